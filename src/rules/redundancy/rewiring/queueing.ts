// Wires hold no message, but each node holds one. So even a node that changes nothing can keep a program from hanging.
import { flowOf } from '../../../flow/index.js';
import {
  componentOf,
  inputsOf,
  isProgram,
  nodesUpstream,
  outputsOf,
  reachable,
  userSearch,
  type Endpoint,
  type Network,
  type Node,
} from '../../../semantic/index.js';

/** A longer way is not followed, and counts as a risk. */
const MAX_NODES = 256;

/**
 * Whether messages from a sender may have to queue, because a node further on waits for another inport that is fed at
 * another rate. That node may lie in a user of the component.
 */
export function mayQueue(network: Network, from: Endpoint): boolean {
  if (isProgram(network) && flowOf(network)?.at(from).count === 1) return false;
  const onward = nodesAfter([from]);
  if (hasUnevenJoin(onward)) return true;
  return onward.has(network.output) && queuesInUser(network.component);
}

const nodesAfter = (senders: readonly Endpoint[]): Set<Node> =>
  reachable(
    senders.map(({ edge }) => edge.to.node),
    (node) => outputsOf(node).map(({ edge }) => edge.to.node),
    MAX_NODES,
  );

/** If every node before a join answers each message once, all its inports are fed in step. */
function hasUnevenJoin(nodes: ReadonlySet<Node>): boolean {
  const mayWait = (node: Node): boolean =>
    !node.isOwn && (node.traits ? inputsOf(node).length > 1 && node.traits.shape !== 'fan-in' : true);
  const before = nodesUpstream([...nodes].filter(mayWait).flatMap(inputsOf), inputsOf, MAX_NODES);
  return nodes.size >= MAX_NODES || [...before].some((node) => !node.isOwn && !keepsStep(node));
}

const keepsStep = (node: Node): boolean => {
  const inner = node.instance && componentOf(node.instance)?.network;
  return node.traits
    ? node.traits.answersAtOnce === true
    : inner !== undefined && inner.nodes.every((part) => part.isOwn || part.traits?.answersAtOnce);
};

const queuesInUser = userSearch(({ owner: { network }, name, parent }) => {
  // A library component asks its handler one question at a time.
  const node = parent ? undefined : network?.declared.get(name);
  if (!network || !node) return parent && !parent.entity?.traits ? 'found' : 'skip';
  const outputs = outputsOf(node);
  if (isProgram(network) && outputs.every((from) => (flowOf(network)?.at(from).count ?? Infinity) <= 1)) return 'skip';
  const onward = nodesAfter(outputs);
  return hasUnevenJoin(onward) ? 'found' : onward.has(network.output) ? 'climb' : 'skip';
});
