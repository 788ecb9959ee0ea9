// Walks a network backwards, from receivers to the senders that they depend on.
import { reachable } from '../lists.js';
import { inputsOf, type Endpoint, type Node } from '../network/graph.js';

/** The inputs of a node that a walk goes on through. With none, it ends at that node. */
type Follow = (node: Node) => readonly Endpoint[];

/** The senders behind some receivers, nearest first. The walk ends once it has `limit` of them. */
export function upstream(ends: readonly Endpoint[], follow: Follow = inputsOf, limit?: number): Set<Endpoint> {
  const entered = new Set<Node>();
  const senderOf = ({ edge }: Endpoint): Endpoint => edge.from;
  const sendersBefore = ({ node }: Endpoint): Endpoint[] => {
    if (entered.has(node)) return [];
    entered.add(node);
    return follow(node).map(senderOf);
  };
  return reachable(ends.map(senderOf), sendersBefore, limit);
}

export const nodesUpstream = (ends: readonly Endpoint[], follow?: Follow, limit?: number): Set<Node> =>
  new Set([...upstream(ends, follow, limit)].map(({ node }) => node));

/** Keeps a rule linear on a long chain. */
const MAX_SENDERS = 64;

/** Whether each message to a receiver needs one from a node first. */
export const alwaysWaitsFor = (to: Endpoint, node: Node): boolean =>
  nodesUpstream([to], (behind) => (behind.traits?.isOneForOne ? inputsOf(behind) : []), MAX_SENDERS).has(node);
