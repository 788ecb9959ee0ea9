// Most networks are straight-line code: each node feeds only those written after it. They need no flow analysis.
import { MemoTable, receiversOf, type Endpoint, type Network, type Node } from '../../semantic/index.js';
import { isComparison } from './values/comparison.js';

/** Components inside components are looked into this far. */
const MAX_DEPTH = 8;

const verdicts = new MemoTable<Network, boolean>();

/** Whether a network has no loop, stream, router or condition, and every failure ends the work. */
export function isStraightLine(network: Network, depth = 0): boolean {
  let verdict = verdicts.get(network);
  if (verdict === undefined) {
    verdict =
      depth < MAX_DEPTH && network.nodes.every((node) => node.isOwn || isStraightLineNode(network, node, depth));
    verdicts.set(network, verdict);
  }
  return verdict;
}

function isStraightLineNode(network: Network, node: Node, depth: number): boolean {
  if (!leadsForward(node) || !node.outports.every(({ name, uses }) => name !== 'err' || uses.every(isFatal)))
    return false;
  const traits = node.traits;
  if (!traits) {
    const callee = node.instance?.callee;
    const inner = callee?.kind === 'component' && node.instance?.dependencies.length === 0 ? callee.network : undefined;
    return inner !== undefined && isStraightLine(inner, depth + 1);
  }
  switch (traits.shape) {
    case 'all':
      return (
        !traits.serves &&
        !isComparison(node.traits?.operation) &&
        !traits.condition &&
        traits.operation !== '&&' &&
        traits.operation !== '||'
      );
    case 'either':
      return node.port('out', 'err') !== undefined;
    default:
      return ['constant', 'fan-out', 'fan-in', 'sink', 'panic'].includes(traits.shape);
  }
}

/** Whether all its receivers are written after its own inports. If that holds for every node, there is no loop. */
function leadsForward({ inports, outports }: Node): boolean {
  let latest = -1;
  for (const { uses } of inports) for (const { span } of uses) latest = Math.max(latest, span.start);
  for (const { uses } of outports) {
    for (const { edge } of uses)
      if (edge.to.span.start <= latest && !edge.to.node.isOwn && edge.to.node.outports.length > 0) return false;
  }
  return true;
}

/** Whether an error goes nowhere but to a panic or the own `err`. */
function isFatal(from: Endpoint): boolean {
  const isEnd = ({ node, port }: Endpoint): boolean =>
    node.isOwn ? port.name === 'err' : node.traits?.shape === 'panic';
  return isEnd(from.edge.to) || receiversOf(from).every(isEnd);
}
