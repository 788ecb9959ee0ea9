// What an edge waits for.
import type { Traits } from '../releases/index.js';
import { inputsOf, memoize, reachable, upstream, type Endpoint, type Node } from '../semantic/index.js';
import type { Flow } from './flow.js';
import { innerEnds, outerEnds } from './solving/boundary.js';

/** The inputs of a node that its first message on an outport may wait for. */
export function awaitedInputs(flow: Flow, from: Endpoint): readonly Endpoint[] {
  const traits = from.node.traits;
  if (traits && traits.shape !== 'unknown') return requiredInputs(from, traits).flat();
  const inner = traits ? undefined : flow.inner.get(from.node);
  if (!inner) return inputsOf(from.node);
  return innerEnds(inner.network, from).flatMap((end) =>
    entriesBehind(end).flatMap((entry) => outerEnds(from.node, entry)),
  );
}

/** The uses of own inports from which a way leads to a receiver. */
const entriesBehind = memoize((to: Endpoint): readonly Endpoint[] =>
  [...upstream([to])].filter(({ node }) => node.isOwn),
);

/** Every node whose work a message to a receiver may wait for. The receiver surely waits for no other. */
export function awaitedNodes(flow: Flow, to: Endpoint): Set<Node> {
  // Later messages of a library node may wait for any of its inputs.
  const inputs = (from: Endpoint): readonly Endpoint[] =>
    from.node.builtin ? inputsOf(from.node) : awaitedInputs(flow, from);
  const senders = reachable([to.edge.from], (from) => inputs(from).map(({ edge }) => edge.from));
  return new Set([...senders].map(({ node }) => node));
}

/** What a library node needs before its first message on an outport: a message on one input of each group. */
export function requiredInputs({ node, port, slot }: Endpoint, { shape, needs }: Traits): (readonly Endpoint[])[] {
  const names = needs?.[port.name];
  if (shape === 'unknown') return [];
  return node.inports.flatMap(({ name, uses }) => {
    if (names && !names.includes(name)) return [];
    if (shape === 'fan-in' || (shape === 'select' && name === 'if')) return [uses];
    const only = shape === 'array-stream' ? 0 : shape === 'race' && name === 'case' ? slot : undefined;
    return uses.filter((use) => only === undefined || use.slot === only || use.slot === '*').map((use) => [use]);
  });
}
