import { libraryNodesIn, mayBeSilent, type Flow } from '../../flow/index.js';
import { casesOf, inputOf, type Endpoint, type Network, type Node } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { showReceiver, valueNotes } from '../support/show-flow.js';
import { showEndpoint } from '../support/show.js';
import { listOf } from '../support/words.js';

export default defineRule({
  id: 'unreachable-case',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A case is ruled out by earlier cases, or by the values that can arrive.',
  *check(file) {
    for (const { flow, node } of libraryNodesIn(file, mayHaveSilentCase)) {
      const data = inputOf(node, 'data');
      const cases = data ? unreachableCases(flow, node) : [];
      const [first, ...more] = cases;
      if (!data || !first) continue;
      const names = listOf(cases.map((to) => showEndpoint(flow.network, to)));
      const notes = valueNotes(flow, [data]);
      const subject = more.length > 0 ? `the cases ${names} are` : `the case ${names} is`;
      const them = more.length > 0 ? 'them' : 'it';
      yield {
        span: first.span,
        message: `${subject} never taken: no message that can get so far matches ${them}`,
        hint: `remove ${them}, or correct what reaches ${showReceiver(flow, data)}`,
        labels: more.map(({ span }) => ({ span, message: 'never taken either' })),
        notes,
      };
    }
  },
});

const mayHaveSilentCase = (node: Node, network: Network): boolean =>
  node.traits?.shape === 'switch' && !!node.port('out', 'case')?.uses.some(({ edge }) => mayBeSilent(network, edge));

/** The patterns of the cases that never send, in slot order. One that repeats an earlier is left to `duplicate-case`. */
function unreachableCases(flow: Flow, node: Node): Endpoint[] {
  const silent = new Set(node.port('out', 'case')?.uses.flatMap((from) => (flow.at(from).count > 0 ? [] : from.slot)));
  if (silent.size === 0 || node.inports.some(({ uses }) => uses.some((to) => flow.at(to).count === 0))) return [];
  const seen = new Set<unknown>();
  return casesOf(node).filter((to) => {
    const { exact, bareTag } = flow.at(to).values;
    const key = exact ?? bareTag ?? to;
    const isRepeated = seen.has(key);
    seen.add(key);
    return silent.has(to.slot) && !isRepeated;
  });
}
