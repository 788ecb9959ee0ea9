// What an edge waits for.
import { remembered, type Endpoint, type Node } from '../semantic/index.js';
import { inputsOf, needsOf } from './firing.js';
import type { Flow } from './flow.js';
import { innerEnds, outerEnds } from './solving/boundary.js';

/** The inputs of a node that its first message on an outport may wait for. */
export function awaitedInputs(flow: Flow, from: Endpoint): readonly Endpoint[] {
  const firing = flow.firingOf(from.node);
  if (firing && firing.shape !== 'unknown') return needsOf(from, firing).flat();
  const inner = firing ? undefined : flow.inner.get(from.node);
  if (!inner) return inputsOf(from.node);
  return innerEnds(inner.network, from).flatMap((end) =>
    entriesBehind(end).flatMap((entry) => outerEnds(from.node, entry)),
  );
}

/** The uses of own inports from which a way leads to a receiver. */
const entriesBehind = remembered((to: Endpoint): readonly Endpoint[] =>
  [...upstream(to, ({ node }) => inputsOf(node))].filter(({ node }) => node.isOwn),
);

/** Every node whose work a message to a receiver may wait for. The receiver surely waits for no other. */
export function awaitedNodes(flow: Flow, to: Endpoint): Set<Node> {
  // Later messages of a library node may wait for any of its inputs.
  const inputs = (from: Endpoint): readonly Endpoint[] =>
    from.node.builtin ? inputsOf(from.node) : awaitedInputs(flow, from);
  return new Set([...upstream(to, inputs)].map(({ node }) => node));
}

/** The senders that are reached by going back from a receiver, nearest first, until there are `limit` of them. */
export function upstream(
  end: Endpoint,
  inputs: (from: Endpoint) => readonly Endpoint[],
  limit = Infinity,
): Set<Endpoint> {
  const senders = new Set([end.edge.from]);
  for (const from of senders) if (senders.size < limit) for (const to of inputs(from)) senders.add(to.edge.from);
  return senders;
}
