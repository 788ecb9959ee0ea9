// A node that holds a message on one input and waits in vain on another.
import type { Channel, Process, Unit } from '../linking/circuit.js';
import { isPrompted, type Packet } from '../simulation/history.js';
import type { State } from '../simulation/state.js';
import type { Diversion, Fault, Feed, Imbalance } from './faults.js';
import { chainBehind, channelsOf, diversionAt, lineageOf, packetsOn, streamEventOf, unitOf } from './lineage.js';

export type ImbalanceFault = Fault<
  'back-pressure' | 'one-shot' | 'skipped-rounds' | 'doubled-rounds' | 'joined-branches' | 'exclusive-branches'
>;

type Feeds = Omit<Imbalance, 'round'>;

/** Undefined unless the process pairs up messages, and has more on one input than on the one that it waits for. */
export function unevenFeedsAt(state: State, process: Process, awaited?: Channel): Feeds | undefined {
  const { unit } = process;
  const { isJoin, shape } = unit.traits;
  const pairs = isJoin || ['turn', 'race', 'select', 'accumulator', 'source'].includes(shape);
  if (!pairs || state.stepOf(process).action.kind !== 'receive') return undefined;
  const feedOf = (channel: Channel): Feed => ({ channel, count: state.count(channel) });
  const scarce = feedOf(awaited ?? (state.awaitedBy(process)[0] as Channel));
  // A turn lets its first message through for nothing, and a constant without a trigger never runs out.
  const due = scarce.count + (shape === 'turn' ? 1 : 0);
  const [plenty] = channelsOf(unit.sockets.in)
    .filter((channel) => channel.receiver === process && isPrompted(state.sent[channel.id]))
    .map(feedOf)
    .filter(({ count }) => count > due)
    .sort((a, b) => b.count - a.count);
  return plenty && { join: unit, plenty, scarce };
}

/** The same, and what a round is there. */
export function imbalanceAt(state: State, process: Process, awaited?: Channel): Imbalance | undefined {
  const feeds = unevenFeedsAt(state, process, awaited);
  if (!feeds) return undefined;
  const { unit } = process;
  const behind = lineageOf(state.sent[feeds.plenty.channel.id], unit);
  const isStreamed = behind.some((packet) => streamEventOf(state, packet));
  const isLap = !isStreamed && behind.some((packet) => unitOf(packet) === unit || comesRound(packet));
  return { ...feeds, round: isStreamed ? 'item' : isLap ? 'lap' : 'message' };
}

/** Whether a fan-in made this packet from one that it sent before. */
const comesRound = (packet: Packet): boolean =>
  unitOf(packet).traits.shape === 'fan-in' &&
  lineageOf(packet.sender.packets[0], unitOf(packet)).some((earlier) => unitOf(earlier) === unitOf(packet));

/** The nearest router that keeps messages from the scarce input, and not from the plentiful one. */
export function diversionBehind(state: State, { join, plenty, scarce }: Feeds): Diversion | undefined {
  const shared = new Set(lineageOf(state.sent[plenty.channel.id], join).map(({ channel }) => channel));
  for (const { channel } of lineageOf(state.sent[scarce.channel.id], join)) {
    const diversion = shared.has(channel) ? undefined : diversionAt(state, channel);
    if (diversion) return diversion;
  }
  return undefined;
}

/** `silencer` is the router that never fed the scarce input, if that got nothing at all. */
export function explainImbalance(state: State, imbalance: Imbalance, silencer?: Diversion): ImbalanceFault | undefined {
  const { join, plenty, scarce } = imbalance;
  if (join.traits.shape === 'turn' && !silencer) return { kind: 'one-shot', ...imbalance, isConstant: false };
  if (awaitsOwnEnd(state, imbalance))
    return { kind: 'back-pressure', join, blocked: plenty.channel, awaited: scarce.channel, isStream: true };
  const diversion = scarce.count === 0 ? silencer : diversionBehind(state, imbalance);
  const fanIn = doublerBehind(state, plenty, scarce);
  if (fanIn) return { kind: 'doubled-rounds', ...imbalance, fanIn };
  const behind = lineageOf(state.sent[plenty.channel.id], join);
  const isRival = (packet: Packet): boolean =>
    unitOf(packet) === diversion?.router && packet.channel !== diversion.missed;
  if (diversion && behind.some(isRival)) {
    const isOnce = scarce.count === 0 && plenty.count === 1;
    return { kind: isOnce ? 'exclusive-branches' : 'joined-branches', ...imbalance, router: diversion.router };
  }
  if (scarce.count === 0)
    return plenty.count > 1 && diversion ? { kind: 'skipped-rounds', ...imbalance, diversion } : undefined;
  if (diversion) return { kind: 'skipped-rounds', ...imbalance, diversion };
  const sender = scarce.channel.sender?.unit;
  return {
    kind: 'one-shot',
    ...imbalance,
    isConstant: sender?.traits.shape === 'constant' && sender.scope === join.scope,
  };
}

/** Whether the scarce input's first message follows from the end of the stream that the plentiful one is made of. */
function awaitsOwnEnd(state: State, { join, plenty, scarce }: Imbalance): boolean {
  const [item, first] = [plenty, scarce].map(({ channel }) => lineageOf(packetsOn(state, channel)[0], join)) as [
    Packet[],
    Packet[],
  ];
  // Where the end is also an item, it is awaited as the end only by a node that collects.
  const isEnd = (packet: Packet): boolean => {
    const event = streamEventOf(state, packet);
    return (
      event?.closes === true &&
      (event.item === undefined || first.some((later) => unitOf(later).traits.awaitsStreamEnd))
    );
  };
  return first.some(
    (end) => isEnd(end) && item.some((packet) => packet.channel === end.channel && packet.number < end.number),
  );
}

/** A fan-in right before the plentiful input, of whose senders one alone keeps up with the scarce input. */
function doublerBehind(state: State, plenty: Feed, scarce: Feed): Unit | undefined {
  const fanIn = unitOf(chainBehind(state.sent[plenty.channel.id] as Packet).at(-1) as Packet);
  if (fanIn.traits.shape !== 'fan-in' || scarce.count < 2) return undefined;
  const repeating = channelsOf(fanIn.sockets.in).filter((channel) => state.count(channel) > 1);
  return repeating.length > 1 && repeating.some((channel) => state.count(channel) >= scarce.count) ? fanIn : undefined;
}

/**
 * Whether the one message that is left over is what a finished loop leaves behind: the last total of a sum, say, or the
 * value that made it exit.
 */
export function isRemainder(state: State, imbalance: Imbalance): boolean {
  const { join, plenty, scarce } = imbalance;
  if (plenty.count !== scarce.count + 1 || scarce.count === 0) return false;
  const isFedBack = lineageOf(state.sent[plenty.channel.id], join).some((packet) => unitOf(packet) === join);
  const behind = lineageOf(state.sent[scarce.channel.id], join);
  const hasRunOut = behind.some(
    (packet) => streamEventOf(state, packet) || (unitOf(packet).role === 'source' && packet.number > 1),
  );
  return isFedBack && (hasRunOut || diversionBehind(state, imbalance) !== undefined);
}
