// Nodes that choose where a message goes, or which one goes on.
import { baseName, inputOf, type Endpoint } from '../../semantic/index.js';
import { originOf } from '../origin.js';
import { endsOf, first, merge, messages, SILENT, some, type Traffic } from '../traffic.js';
import { caughtBy, mayMatch } from '../values/comparison.js';
import { loaded, Values } from '../values/values.js';
import type { Site } from './site.js';

export function fanIn(site: Site): void {
  site.sendAll(site.slots('data').reduce(merge, SILENT));
}

export function condition(site: Site): void {
  const { forwards } = site.firing;
  const { values } = site.input(forwards ? 'if' : 'data');
  const all = forwards ? first(site.rounds(), site.input('data')) : messages(site.rounds());
  const branch = values.exact === undefined ? some(Infinity, all) : all;
  if (values.mayBe(true)) site.send('then', branch);
  if (values.mayBe(false)) site.send('else', branch);
}

export function race(site: Site): void {
  const [data, cases] = [site.input('data'), site.slots('case')];
  site.sendAll(({ slot }) => some(cases[Number(slot)]?.count ?? Infinity, data));
}

export function select(site: Site): void {
  const triggers = site.slots('if');
  const picked = site.slots('then').filter((_, slot) => triggers[slot]?.count !== 0);
  const count = Math.min(triggers.reduce(merge, SILENT).count, site.rounds(['then']));
  site.sendAll(messages(count, Values.unionOf(picked.map(({ values }) => values))));
}

export function switchCases(site: Site): void {
  const data = first(site.rounds(), site.input('data'));
  if (data.count === 0) return;
  const patterns = site.node.port('in', 'case')?.uses.toSorted((a, b) => Number(a.slot) - Number(b.slot)) ?? [];
  const { release } = site.wiring;
  let rest = data.values;
  const branches = patterns.map((to) => {
    const pattern = site.wiring.at(to).values;
    if (!mayMatch(rest, pattern, release)) return SILENT;
    const branch = matched(site, some(Infinity, data, rest), pattern);
    const caught = caughtBy(pattern);
    if (repeatsData(to, data.values)) rest = Values.NONE;
    else if (caught) rest = rest.without(caught);
    return branch;
  });
  const unmatched = rest.isScalar || release.has('tagAwareSwitch') ? rest : Values.ANY;
  const fallback = rest.set.isEmpty() ? SILENT : some(Infinity, data, unmatched);
  site.sendAll(({ slot }) => (typeof slot === 'number' ? (branches[slot] ?? SILENT) : fallback));
}

/** What leaves a `case` outport. A union gives up its payload there. */
function matched(site: Site, data: Traffic, pattern: Values): Traffic {
  if (data.values.isScalar || pattern.isScalar) {
    return messages(data.count, Values.within(data.values.set.intersection(pattern.set)));
  }
  const tag = pattern.bareTag;
  if (tag === undefined || !site.wiring.release.has('tagAwareSwitch')) return messages(data.count);
  if (tag === 'Close' && data.stream && site.hasUnionStreams) return messages(endsOf(data));
  return messages(data.count, data.values.mayBeTagged(tag) ? Values.ANY : data.values.part(loaded(tag)));
}

/** Whether a pattern is always the very message that it is compared with. A float may be NaN, which equals nothing. */
function repeatsData(pattern: Endpoint, values: Values): boolean {
  const data = inputOf(pattern.node, 'data');
  if (!data || originOf(data) !== originOf(pattern)) return false;
  const isFloatless = values.isScalar && values.set.floats.length === 0;
  return isFloatless || ['int', 'string', 'bool'].includes(baseName(data.port.type) ?? '');
}
