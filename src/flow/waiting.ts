// What an edge waits for.
import type { Endpoint, Node } from '../semantic/index.js';
import { inputsOf, needsOf } from './firing.js';
import type { Flow } from './flow.js';
import { innerEnds, outerEnds } from './solving/boundary.js';

/** The inputs of a node that its first message on an outport may wait for. */
export function awaitedInputs(flow: Flow, from: Endpoint): readonly Endpoint[] {
  const firing = flow.firingOf(from.node);
  if (firing && firing.shape !== 'unknown') return needsOf(from, firing).flat();
  const inner = firing ? undefined : flow.inner.get(from.node);
  if (!inner) return inputsOf(from.node);
  const senders = upstream(innerEnds(inner.network, from), ({ node }) => inputsOf(node));
  return [...senders].flatMap((sender) => (sender.node.isOwn ? outerEnds(from.node, sender) : []));
}

/** Every node whose work a message to a receiver may wait for. The receiver surely waits for no other. */
export function awaitedNodes(flow: Flow, to: Endpoint): Set<Node> {
  // Later messages of a library node may wait for any of its inputs.
  const inputs = (from: Endpoint): readonly Endpoint[] =>
    from.node.builtin ? inputsOf(from.node) : awaitedInputs(flow, from);
  return new Set([...upstream([to], inputs)].map(({ node }) => node));
}

/** The senders that are reached by going back from some receivers. */
export function upstream(ends: readonly Endpoint[], inputs: (from: Endpoint) => readonly Endpoint[]): Set<Endpoint> {
  const senders = new Set(ends.map(({ edge }) => edge.from));
  for (const from of senders) for (const to of inputs(from)) senders.add(to.edge.from);
  return senders;
}
