import {
  boundsOf,
  deadLoopsIn,
  libraryNodesIn,
  loopingFlowsIn,
  mayBeSilent,
  type LibraryNode,
} from '../../flow/index.js';
import { inputOf, outputsOf, type Network, type Node } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { showNode, showReceiver } from '../support/show-flow.js';
import { counted } from '../support/words.js';
import { describeLoop } from './causes/dead-loop.js';

export default defineRule({
  id: 'dead-node',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node can never fire, although its component still answers.',
  *check(file) {
    for (const flow of loopingFlowsIn(file)) {
      for (const loop of deadLoopsIn(flow)) {
        const { entry, message, ...rest } = describeLoop(loop.map((to) => ({ network: flow.network, to })));
        yield { span: entry.to.span, message: `this loop never runs: ${message}`, ...rest };
      }
    }
    for (const group of libraryNodesIn(file, mayBeShortGroup)) yield* shortGroup(group);
  },
});

const mayBeShortGroup = (node: Node, network: Network): boolean =>
  node.traits?.shape === 'wait-group' && outputsOf(node).every(({ edge }) => mayBeSilent(network, edge));

function shortGroup({ flow, node }: LibraryNode): Report[] {
  const [count, sig] = [inputOf(node, 'count'), inputOf(node, 'sig')];
  if (!count || !sig || flow.at(count).count === 0 || flow.at(sig).count === 0) return [];
  if (outputsOf(node).some((from) => flow.at(from).count > 0)) return [];
  const wanted = counted(Number(boundsOf(flow.at(count).values).min), 'signal');
  return [
    {
      span: count.span,
      message: `this wait group never sends: ${showNode(flow, node)} waits for ${wanted}, but at most ${flow.at(sig).count} can come`,
      hint: `lower the count, or connect the missing senders to ${showReceiver(flow, sig)}`,
    },
  ];
}
