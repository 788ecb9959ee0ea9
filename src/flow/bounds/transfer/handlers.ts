// Higher-order nodes: what they ask their handler, and what they make of its answers.
import { endsOf, first, messages, SILENT, some, UNBOUNDED, unended, type Traffic } from '../traffic.js';
import { FINAL, Values } from '../values/values.js';
import type { NodeContext } from './node-context.js';
import { itemsIn } from './stream-items.js';

/** What the handler gets on every inport. A second question asks about the last item of a stream alone. */
export function questionsOf(context: NodeContext): Traffic[] {
  const data = context.input('data');
  const { shape } = context.traits;
  if (shape === 'tap' || shape === 'wrapper') return [data];
  const items = itemsIn(context, data);
  if (shape === 'reduce') return [items.count === 0 ? SILENT : UNBOUNDED];
  const final = data.values.part(FINAL);
  const decidesEnd = (shape === 'split' || shape === 'filter') && !context.hasUnionStreams && final !== Values.ANY;
  return decidesEnd ? [items, messages(items.count, final)] : [items];
}

/** How many messages the handler lets go on. */
function released({ answer: { result, error }, traits }: NodeContext): number {
  return result.count + (traits.survivesErrors ? error.count : 0);
}

/** The part of a stream that gets past the handler. `Open` and `Close` need no answer, but do not overtake an item. */
function handled(context: NodeContext): Traffic {
  const data = context.input('data');
  const answers = released(context);
  if (!context.hasUnionStreams) return first(answers, data);
  return answers < (data.stream?.lead ?? 0) - 1 ? first(answers + 1, data) : data;
}

export function tap(context: NodeContext): void {
  const data = context.input('data');
  const count = released(context);
  context.send('res', context.traits.survivesErrors ? first(count, data) : some(count, data));
  context.send('err', context.answer.error);
}

export function wrapper(context: NodeContext): void {
  context.send('res', context.answer.result);
}

export function forEach(context: NodeContext): void {
  context.send('res', handled(context));
  context.send('err', context.answer.error);
}

export function map(context: NodeContext): void {
  const passed = handled(context);
  const answers = context.answer.result.count;
  // With union streams every answer goes out, even one that nothing asked for.
  const hasSurplus =
    context.hasUnionStreams && answers > 0 && !(context.answer.isMemoryless && answers <= passed.count);
  const stream = { ends: endsOf(passed), lead: hasSurplus ? 0 : (passed.stream?.lead ?? 0) };
  const mapped = messages(passed.count + (hasSurplus ? answers : 0), Values.ANY, stream);
  context.sendAll(stream.ends === 0 ? unended(mapped) : mapped);
}

/** The messages that go one way by the handler's verdict. */
function side(context: NodeContext, verdict: boolean): Traffic {
  const passed = some(Infinity, handled(context));
  if (context.hasUnionStreams) return passed;
  if (!context.answer.result.values.mayBe(verdict)) return SILENT;
  const onFinal = context.answers[1];
  return onFinal?.isMemoryless && !onFinal.result.values.mayBe(verdict) ? unended(passed) : passed;
}

export function split(context: NodeContext): void {
  context.send('then', side(context, true));
  context.send('else', side(context, false));
}

export function filter(context: NodeContext): void {
  const kept = side(context, true);
  // Without union streams it collects the items first, so that it can mark the last of them.
  if (context.hasUnionStreams || endsOf(kept) > 0) context.sendAll(kept);
}

export function reduce(context: NodeContext): void {
  const answers = context.hasUnionStreams ? Infinity : context.answer.result.count;
  context.sendAll(messages(Math.min(endsOf(context.input('data')), context.rounds(), answers)));
}
