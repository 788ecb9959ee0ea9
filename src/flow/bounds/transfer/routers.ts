// Nodes that choose where a message goes, which one goes on, or when.
import { baseName, casesOf, inputOf, isSameOrigin, originOf, type Endpoint } from '../../../semantic/index.js';
import { endsOf, first, merge, messages, SILENT, some, type Traffic } from '../traffic.js';
import { caughtBy, mayMatch } from '../values/comparison.js';
import { boundsOf } from '../values/ints.js';
import { Values, withPayload } from '../values/values.js';
import type { NodeContext } from './node-context.js';

export function fanIn(context: NodeContext): void {
  context.sendAll(context.slots('data').reduce(merge, SILENT));
}

export function condition(context: NodeContext): void {
  const { forwards, condition = '' } = context.traits;
  const { values } = context.input(condition);
  const all = forwards ? first(context.rounds(), context.input('data')) : messages(context.rounds());
  const branch = values.exact === undefined ? some(Infinity, all) : all;
  if (values.mayBe(true)) context.send('then', branch);
  if (values.mayBe(false)) context.send('else', branch);
}

export function race(context: NodeContext): void {
  const [data, cases] = [context.input('data'), context.slots('case')];
  context.sendAll(({ slot }) => some(cases[Number(slot)]?.count ?? Infinity, data));
}

export function select(context: NodeContext): void {
  const triggers = context.slots('if');
  const picked = context.slots('then').filter((_, slot) => triggers[slot]?.count !== 0);
  const count = Math.min(triggers.reduce(merge, SILENT).count, context.rounds(['then']));
  context.sendAll(messages(count, Values.unionOf(picked.map(({ values }) => values))));
}

export function switchCases(context: NodeContext): void {
  const data = first(context.rounds(), context.input('data'));
  if (data.count === 0) return;

  const { release } = context.wiring;
  let rest = data.values;
  const branches = casesOf(context.node).map((to) => {
    const pattern = context.wiring.at(to).values;
    if (!mayMatch(rest, pattern, release)) return SILENT;
    const branch = matched(context, some(Infinity, data, rest), pattern);
    const caught = caughtBy(pattern);
    if (repeatsData(to, data.values)) rest = Values.NONE;
    else if (caught) rest = rest.without(caught);
    return branch;
  });
  const unmatched = rest.isScalar || release.has('tagAwareSwitch') ? rest : Values.ANY;
  const fallback = rest.set.isEmpty() ? SILENT : some(Infinity, data, unmatched);
  context.sendAll(({ slot }) => (typeof slot === 'number' ? (branches[slot] ?? SILENT) : fallback));
}

/** What leaves a `case` outport. A union gives up its payload there. */
function matched(context: NodeContext, data: Traffic, pattern: Values): Traffic {
  if (data.values.isScalar || pattern.isScalar) {
    return messages(data.count, Values.within(data.values.set.intersection(pattern.set)));
  }
  const tag = pattern.bareTag;
  if (tag === undefined || !context.wiring.release.has('tagAwareSwitch')) return messages(data.count);
  if (tag === 'Close' && data.stream && context.hasUnionStreams) return messages(endsOf(data));
  return messages(data.count, data.values.mayBeTagged(tag) ? Values.ANY : data.values.part(withPayload(tag)));
}

/** Whether a pattern is always the very message that it is compared with. A float may be NaN, which equals nothing. */
function repeatsData(pattern: Endpoint, values: Values): boolean {
  const data = inputOf(pattern.node, 'data');
  if (!data || !isSameOrigin(originOf(data), originOf(pattern))) return false;
  const isFloatless = values.isScalar && values.set.floats.length === 0;
  return isFloatless || ['int', 'string', 'bool'].includes(baseName(data.port.type) ?? '');
}

export function gate(context: NodeContext): void {
  if (context.input('if').values.mayBe(true)) context.sendAll(first(context.rounds(), context.input('data')));
}

export function turn(context: NodeContext): void {
  context.sendAll(first(context.input('done').count + 1, context.input('data')));
}

export function waitGroup(context: NodeContext): void {
  const { count, values } = context.input('count');
  const smallest = Number(boundsOf(values).min);
  context.sendAll(messages(smallest > 0 ? Math.min(count, Math.floor(context.input('sig').count / smallest)) : count));
}

export function accumulator(context: NodeContext): void {
  const starts = context.input('init').count;
  if (starts === 0) return;
  context.send('cur', messages(starts + context.rounds(['upd', 'last'])));
  if (context.input('last').values.mayBe(true)) context.send('res', messages(context.rounds()));
}
