// Higher-order nodes: what they ask their handler, and what they make of its answers.
import type { Shape } from '../../releases/index.js';
import { endsOf, first, messages, SILENT, some, UNBOUNDED, unended, type Traffic } from '../traffic.js';
import { FINAL, Values } from '../values/values.js';
import type { Site } from './site.js';
import { itemsIn } from './stream-items.js';

const HIGHER_ORDER = new Set<Shape>(['tap', 'wrapper', 'map', 'for-each', 'split', 'filter', 'reduce']);

export const hasHandler = (shape: Shape): boolean => HIGHER_ORDER.has(shape);

/** What the handler gets on every inport. A second question asks about the last item of a stream alone. */
export function questionsOf(site: Site): Traffic[] {
  const data = site.input('data');
  const { shape } = site.firing;
  if (shape === 'tap' || shape === 'wrapper') return [data];
  const items = itemsIn(site, data);
  if (shape === 'reduce') return [items.count === 0 ? SILENT : UNBOUNDED];
  const final = data.values.part(FINAL);
  const decidesEnd = (shape === 'split' || shape === 'filter') && !site.hasUnionStreams && final !== Values.ANY;
  return decidesEnd ? [items, messages(items.count, final)] : [items];
}

/** How many messages the handler lets go on. */
function released({ answer: { result, error }, firing }: Site): number {
  return result.count + (firing.survivesErrors ? error.count : 0);
}

/** The part of a stream that gets past the handler. `Open` and `Close` need no answer, but do not overtake an item. */
function handled(site: Site): Traffic {
  const data = site.input('data');
  const answers = released(site);
  if (!site.hasUnionStreams) return first(answers, data);
  return answers < (data.stream?.lead ?? 0) - 1 ? first(answers + 1, data) : data;
}

export function tap(site: Site): void {
  const data = site.input('data');
  const count = released(site);
  site.send('res', site.firing.survivesErrors ? first(count, data) : some(count, data));
  site.send('err', site.answer.error);
}

export function wrapper(site: Site): void {
  site.send('res', site.answer.result);
}

export function forEach(site: Site): void {
  site.send('res', handled(site));
  site.send('err', site.answer.error);
}

export function map(site: Site): void {
  const passed = handled(site);
  const answers = site.answer.result.count;
  // With union streams every answer goes out, even one that nothing asked for.
  const hasSurplus = site.hasUnionStreams && answers > 0 && !(site.answer.isMemoryless && answers <= passed.count);
  const stream = { ends: endsOf(passed), lead: hasSurplus ? 0 : (passed.stream?.lead ?? 0) };
  const mapped = messages(passed.count + (hasSurplus ? answers : 0), Values.ANY, stream);
  site.sendAll(stream.ends === 0 ? unended(mapped) : mapped);
}

/** The messages that go one way by the handler's verdict. */
function side(site: Site, verdict: boolean): Traffic {
  const passed = some(Infinity, handled(site));
  if (site.hasUnionStreams) return passed;
  if (!site.answer.result.values.mayBe(verdict)) return SILENT;
  const onFinal = site.answers[1];
  return onFinal?.isMemoryless && !onFinal.result.values.mayBe(verdict) ? unended(passed) : passed;
}

export function split(site: Site): void {
  site.send('then', side(site, true));
  site.send('else', side(site, false));
}

export function filter(site: Site): void {
  const kept = side(site, true);
  // Without union streams it collects the items first, so that it can mark the last of them.
  if (site.hasUnionStreams || endsOf(kept) > 0) site.sendAll(kept);
}

export function reduce(site: Site): void {
  const answers = site.hasUnionStreams ? Infinity : site.answer.result.count;
  site.sendAll(messages(Math.min(endsOf(site.input('data')), site.rounds(), answers)));
}
