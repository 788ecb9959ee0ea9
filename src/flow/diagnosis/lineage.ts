// Where a message of a run came from, and what the units on its way did.
import { eventOf, isStreamMessage, type StreamEvent } from '../../releases/behaviour/index.js';
import type { Channel, Socket, Unit } from '../linking/circuit.js';
import { chainTo, packetsBefore, type Packet } from '../simulation/history.js';
import type { State } from '../simulation/state.js';
import type { Diversion } from './faults.js';

/** A cause is looked for this many channels back. */
const MAX_LINEAGE = 200;

export const unitOf = ({ sender }: Packet): Unit => sender.process.unit;

/**
 * The packets that a packet was made from, nearest first and one for each channel, so that a loop is followed for one
 * lap. The walk does not go back through `barrier`, unless it starts inside that.
 */
export function lineageOf(packet: Packet | undefined, barrier?: Unit): Packet[] {
  const found = new Map(packet && [[packet.channel, packet]]);
  for (const later of found.values()) {
    const isInside = later === packet && !later.channel.first.edge;
    if ((unitOf(later) === barrier && !isInside) || found.size > MAX_LINEAGE) continue;
    for (const earlier of packetsBefore(later.sender))
      if (!found.has(earlier.channel) && !earlier.channel.isAcknowledgement) found.set(earlier.channel, earlier);
  }
  return [...found.values()];
}

/** The packets from this one back to the first unit that is not a plain link of a chain. */
export function chainBehind(packet: Packet): Packet[] {
  const chain = [packet];
  for (const later of chain) {
    const earlier = packetsBefore(later.sender);
    if (earlier.length === 1 && unitOf(later).traits.isOneForOne && chain.length < MAX_LINEAGE) chain.push(...earlier);
  }
  return chain;
}

export function channelsOf(sockets: readonly Socket[] = []): Channel[] {
  const channels: Channel[] = [];
  for (const { wires } of sockets) for (const { channel } of wires) if (channel) channels.push(channel);
  return channels;
}

export const packetsOn = (state: State, { id }: Channel): Packet[] => chainTo(state.sent[id]);

export const streamEventOf = ({ circuit: { release } }: State, { message }: Packet): StreamEvent | undefined =>
  isStreamMessage(message, release) ? eventOf(message, release) : undefined;

/** Whether a stream has begun on a channel, and not ended. */
export function isMidStream(state: State, { id }: Channel): boolean {
  const last = state.sent[id];
  return last !== undefined && streamEventOf(state, last)?.closes === false;
}

export const isErrorChannel = ({ first }: Channel): boolean => first.edge?.from.port.name === 'err';

/** If the sender of a channel sends some of its messages another way, or drops them. */
export function diversionAt(state: State, missed: Channel): Diversion | undefined {
  const router = missed.sender?.unit;
  if (!router) return undefined;
  const { shape, isRouter } = router.traits;
  if (shape === 'wrapper' && state.count(channelsOf(router.sockets.in)[0] as Channel) > 0 && isErrorChannel(missed))
    return { router, missed, taken: channelsOf(router.sockets.out)[0] };
  const drops = shape === 'gate' || shape === 'filter';
  if (!isRouter && !drops && shape !== 'split' && shape !== 'tap' && router.role !== 'stand-in') return undefined;
  const others = channelsOf(drops ? [] : router.sockets.out).filter(
    (other) => other !== missed && state.count(other) > 0,
  );
  const serialOf = ({ id }: Channel): number => state.sent[id]?.sender.serial ?? 0;
  const [taken] = others.sort((a, b) => serialOf(b) - serialOf(a));
  const rounds = state.taken[channelsOf(router.sockets.in).at(-1)?.id ?? -1]?.number ?? 0;
  return taken || (drops && rounds > state.count(missed)) ? { router, missed, taken } : undefined;
}

/** How often a unit has called its handler, and how often that has answered. */
export function callsOf(state: State, { handler }: Unit): { asked: number; answered: number } {
  const question = channelsOf(handler?.in).at(-1);
  const answered = channelsOf(handler?.out).reduce((sum, channel) => sum + state.count(channel), 0);
  return { asked: question ? state.count(question) : 0, answered };
}
