// Why an edge stays silent: the chain of waiting behind it, and what is at its end.
import { getOrInsert } from '../project/index.js';
import { inputOf, inputsOf, reachable, type Endpoint, type Network } from '../semantic/index.js';
import type { Flow } from './flow.js';
import { MessagePath } from './message-path.js';
import { innerEnds } from './solving/boundary.js';
import { awaitedInputs, requiredInputs } from './waiting.js';

/** A receiver that waits in vain. */
export interface Wait {
  readonly flow: Flow;
  readonly to: Endpoint;
}

export interface Stall {
  /** Each waits for the next. It may lead into other components, and never leads out again. */
  readonly chain: readonly Wait[];
  /** The one in the chain that the last waits for in turn. Without it, the sender of the last has all it needs. */
  readonly loop: Wait | undefined;
}

/** A chain is followed through this many nested components. */
const MAX_DEPTH = 64;

/** The silent inputs that keep a sender from its first message. */
function starvedInputs(flow: Flow, from: Endpoint): readonly Endpoint[] {
  const isSilent = (to: Endpoint): boolean => flow.at(to).count === 0;
  const traits = from.node.traits;
  if (!traits) return awaitedInputs(flow, from).filter(isSilent);
  // A wait group with a count of 0 needs no signal, but then it is not silent.
  if (traits.shape === 'wait-group') return inputsOf(from.node).filter(isSilent);
  return requiredInputs(from, traits).flatMap((group) => (group.every(isSilent) ? group : []));
}

/** Undefined if the chain leads into a network for which `isExplained` holds. */
export function stallOf(start: Wait, isExplained: (network: Network) => boolean): Stall | undefined {
  let chain: Wait[] = [];
  for (let wait = start, depth = 0; ; depth++) {
    const { flow } = wait;
    const stall = stallWithin(wait);
    chain = chain.concat(stall.chain);
    if (!stall.loop) chain = chain.concat(waitsForItem(chain.at(-1) as Wait));
    const next = stall.loop || depth === MAX_DEPTH ? undefined : waitInside(flow, (chain.at(-1) as Wait).to.edge.from);
    if (!next) return { chain, loop: stall.loop };
    if (isExplained(next.flow.network)) return undefined;
    wait = next;
  }
}

/** Prefers any other cause to a loop, because a loop may be silent only for want of its first message. */
function stallWithin({ flow, to: start }: Wait): Stall {
  const waiters = new Map<Endpoint, Endpoint | undefined>([[start, undefined]]);
  for (const to of waiters.keys()) {
    const inputs = starvedInputs(flow, to.edge.from);
    for (const input of inputs) if (!waiters.has(input)) waiters.set(input, to);
    if (inputs.length > 0) continue;
    const chain: Wait[] = [];
    for (let link: Endpoint | undefined = to; link; link = waiters.get(link)) chain.push({ flow, to: link });
    return { chain: chain.reverse(), loop: undefined };
  }
  return loopBehind(flow, start, new Set());
}

/** Follows silent inputs until they repeat. It finds no loop if it meets one of `visited`, to which it adds its own. */
function loopBehind(flow: Flow, start: Endpoint, visited: Set<Endpoint>): Stall {
  const chain: Wait[] = [];
  let to: Endpoint | undefined = start;
  for (; to && !visited.has(to); to = starvedInputs(flow, to.edge.from)[0]) {
    visited.add(to);
    chain.push({ flow, to });
  }
  return { chain, loop: chain.find((wait) => wait.to === to) };
}

/** For a collector: the way back to a handler that never answers, and so holds up the end of its stream. */
function waitsForItem({ flow, to }: Wait): Wait[] {
  const { node } = to.edge.from;
  const data = node.traits?.awaitsStreamEnd ? inputOf(node, 'data') : undefined;
  const senders = data ? new MessagePath(flow, data).senders : [];
  const stalled = senders.findIndex((from) => from.node.builtin && waitInside(flow, from));
  return senders.slice(0, stalled + 1).map(({ edge }) => ({ flow, to: edge.to }));
}

/** The silent outport of the component or handler that runs in a node. */
function waitInside(outer: Flow, from: Endpoint): Wait | undefined {
  const flow = outer.inner.get(from.node);
  if (!flow) return undefined;
  const isWanted = ({ port }: Endpoint): boolean => (port.name === 'err') === (from.port.name === 'err');
  const ends = from.node.builtin ? inputsOf(flow.network.output).filter(isWanted) : innerEnds(flow.network, from);
  const [to] = ends;
  const isAsked = !from.node.builtin || flow.network.input.outports.every((port) => flow.through(port).count > 0);
  return to && isAsked && ends.every((end) => flow.at(end).count === 0) ? { flow, to } : undefined;
}

/** One stall for each loop that nothing seeds, and for each sender that has all it needs and yet stays silent. */
export function stallsIn(flow: Flow): Stall[] {
  const { edges } = flow.network;
  if (flow.traffic.size === edges.length) return [];
  const waiters = new Map<Endpoint, Endpoint[]>();
  const roots: Endpoint[] = [];
  const silent = edges.flatMap(({ to }) => (flow.at(to).count === 0 ? to : []));
  for (const to of silent) {
    const inputs = starvedInputs(flow, to.edge.from);
    if (inputs.length === 0) roots.push(to);
    for (const input of inputs) getOrInsert(waiters, input, () => []).push(to);
  }
  const explained = reachable(roots, (to) => waiters.get(to) ?? []);
  const loops = silent.map((to) => loopBehind(flow, to, explained)).filter(({ loop }) => loop);
  return [...roots.map((to) => ({ chain: [{ flow, to }], loop: undefined })), ...loops];
}
