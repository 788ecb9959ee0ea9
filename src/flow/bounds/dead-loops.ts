// Loops that nothing seeds, as the bounds show them.
import type { Traits } from '../../releases/index.js';
import { groupBy, inputsOf, memoize, upstream, type Edge, type Endpoint, type Node } from '../../semantic/index.js';
import type { Flow } from './flow.js';
import { innerEnds, outerEnds } from './solving/boundary.js';

/** Takes away the nodes that no remaining one feeds. What is left then lies on a loop or behind one. */
export function hasLoop(edges: readonly Edge[]): boolean {
  const feeders = new Map<Node, number>();
  for (const { to } of edges) feeders.set(to.node, (feeders.get(to.node) ?? 0) + 1);
  const outgoing = groupBy(edges, ({ from }) => from.node);
  const taken = edges.filter(({ from }) => !feeders.has(from.node));
  for (const { to } of taken) {
    const left = (feeders.get(to.node) as number) - 1;
    feeders.set(to.node, left);
    if (left === 0) for (const edge of outgoing.get(to.node) ?? []) taken.push(edge);
  }
  return taken.length < edges.length;
}

/** The receivers of each loop, of which each waits for the next, and the last for the first. */
export function deadLoopsIn(flow: Flow): Endpoint[][] {
  const { edges } = flow.network;
  if (flow.traffic.size === edges.length) return [];
  const silent = edges.flatMap(({ to }) => (flow.at(to).count === 0 ? to : []));
  const waiters = new Map<Endpoint, Endpoint[]>();
  // A loop is to blame only if nothing else is: its seed may be what fails to come.
  const explained = new Set<Endpoint>();
  for (const to of silent) {
    const inputs = starvedInputs(flow, to.edge.from);
    if (inputs.length === 0) explained.add(to);
    for (const input of inputs) {
      if (!waiters.has(input)) waiters.set(input, []);
      waiters.get(input)?.push(to);
    }
  }
  for (const to of explained) for (const waiter of waiters.get(to) ?? []) explained.add(waiter);
  return silent.map((to) => loopBehind(flow, to, explained)).filter((loop) => loop.length > 0);
}

/** Follows silent inputs until they repeat. It finds no loop if it meets one of `visited`, to which it adds its own. */
function loopBehind(flow: Flow, start: Endpoint, visited: Set<Endpoint>): Endpoint[] {
  const chain: Endpoint[] = [];
  let to: Endpoint | undefined = start;
  for (; to && !visited.has(to); to = starvedInputs(flow, to.edge.from)[0]) {
    visited.add(to);
    chain.push(to);
  }
  return to && chain.includes(to) ? chain.slice(chain.indexOf(to)) : [];
}

/** The silent inputs that keep a sender from its first message. */
function starvedInputs(flow: Flow, from: Endpoint): readonly Endpoint[] {
  const isSilent = (to: Endpoint): boolean => flow.at(to).count === 0;
  const traits = from.node.traits;
  if (!traits) return awaitedInputs(flow, from).filter(isSilent);
  // A wait group with a count of 0 needs no signal, but then it is not silent.
  if (traits.shape === 'wait-group') return inputsOf(from.node).filter(isSilent);
  return requiredInputs(from, traits).flatMap((group) => (group.every(isSilent) ? group : []));
}

/** The inputs of a user's component that its first message on an outport may wait for. */
function awaitedInputs(flow: Flow, from: Endpoint): readonly Endpoint[] {
  const inner = flow.inner.get(from.node);
  if (!inner) return inputsOf(from.node);
  return innerEnds(inner.network, from).flatMap((end) =>
    entriesBehind(end).flatMap((entry) => outerEnds(from.node, entry)),
  );
}

/** The uses of own inports from which a way leads to a receiver. */
const entriesBehind = memoize((to: Endpoint): readonly Endpoint[] =>
  [...upstream([to])].filter(({ node }) => node.isOwn),
);

/** What a library node needs before its first message on an outport: a message on one input of each group. */
function requiredInputs({ node, port, slot }: Endpoint, { shape, needs }: Traits): (readonly Endpoint[])[] {
  const names = needs?.[port.name];
  if (shape === 'unknown') return [];
  return node.inports.flatMap(({ name, uses }) => {
    if (names && !names.includes(name)) return [];
    if (shape === 'fan-in' || (shape === 'select' && name === 'if')) return [uses];
    const only = shape === 'array-stream' ? 0 : shape === 'race' && name === 'case' ? slot : undefined;
    return uses.filter((use) => only === undefined || use.slot === only || use.slot === '*').map((use) => [use]);
  });
}
