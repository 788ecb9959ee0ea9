// What spoils the result of a run, although the program ends.
import { isKind, unwrapped, type Message } from '../../releases/behaviour/index.js';
import type { Channel, Process, Scope, Unit } from '../linking/circuit.js';
import { chainTo, isPrompted, pastOf, type Packet, type Step } from '../simulation/history.js';
import { Keys } from '../simulation/keys.js';
import type { Run } from '../simulation/search.js';
import type { State } from '../simulation/state.js';
import type { Fault, Imbalance } from './faults.js';
import { diversionBehind, imbalanceAt, unevenFeedsAt } from './imbalance.js';
import { callsOf, channelsOf, isErrorChannel, lineageOf, packetsOn, streamEventOf, unitOf } from './lineage.js';

/** Output that `:stop` does not wait for. */
export function pendingOutput(state: State, stop: Step): Fault | undefined {
  // If it waits for the last output of a process, it waits for all.
  const lastOutputs = new Map<Process, Step>();
  let horizon = stop.serial;
  for (let link = state.events; link; link = link.previous) {
    const { step } = link.item;
    if (step.action.kind !== 'output' || step.time < stop.time || lastOutputs.has(step.process)) continue;
    lastOutputs.set(step.process, step);
    horizon = Math.min(horizon, step.serial - 1);
  }
  const past = pastOf(stop, state.steps.length, horizon);
  const writers = new Set<Unit>();
  for (const { process, serial } of lastOutputs.values())
    if (serial > (past[process.id] as number)) writers.add(process.unit);
  if (writers.size === 0) return undefined;
  const [last] = stop.packets as [Packet];
  const behind = lineageOf(last);
  // Whoever stops on an error means to give up the rest.
  if (behind.some(({ channel }) => isErrorChannel(channel))) return undefined;
  const message = behind.find((packet) => streamEventOf(state, packet));
  if (message && !streamEventOf(state, message)?.closes) {
    const origin = lineageOf(message).find((packet) => unitOf(packet).traits.startsStreams) ?? message;
    return { kind: 'cut-stream', stream: origin.channel, stop: last.channel };
  }
  const inOrder = [...writers].reverse();
  const host = hostOf(inOrder[0] as Unit);
  const answers = channelsOf(host?.handler?.out).flatMap(({ id }) => lineageOf(state.sent[id], host));
  const isRepeated = behind.some((packet) => unitOf(packet) === inOrder[0]);
  const isAwaitedByHost = answers.some((packet) => unitOf(packet) === inOrder[0]);
  return { kind: 'pending-output', writers: inOrder, stop: last.channel, host, isAwaitedByHost, isRepeated };
}

/** The nearest node that calls a unit's component for each item of a stream. */
function hostOf(unit: Unit): Unit | undefined {
  for (let at: Scope['placement'] = unit; at; at = at.host ?? at.scope.placement) {
    if (at.host && at.host.traits.shape !== 'tap' && at.host.traits.shape !== 'wrapper') return at.host;
  }
  return undefined;
}

export const mayShowFlaw = ({ traits, sockets }: Unit): boolean =>
  traits.isJoin ? sockets.in.length > 1 : !!(traits.awaitsStreamEnd || traits.hasHandler);

/** The flaws that show at one unit that `mayShowFlaw`. */
export function flawAt(state: State, unit: Unit): Fault | undefined {
  const { shape, isJoin } = unit.traits;
  if (isJoin) return wrappedOperand(state, unit) ?? staleMessage(state, unit);
  if (lacksFirstItem(state, unit)) return { kind: 'missing-first-item', unit };
  const hasGrace = shape === 'reduce' && !state.circuit.release.has('reduceAwaitsLastAnswer');
  return overanswered(state, unit) ?? overtakenItems(state, unit) ?? (hasGrace ? hastyReducer(state, unit) : undefined);
}

/** Where items carry their index, a `ForEach` starts with the first. */
export function lacksFirstItem(state: State, { traits, sockets }: Unit): boolean {
  if (traits.shape !== 'for-each' || state.circuit.release.has('unionStreams')) return false;
  const packets = packetsOn(state, channelsOf(sockets.in)[0] as Channel);
  return packets.length > 0 && !packets.some((packet) => streamEventOf(state, packet)?.opens);
}

/** A handler for the items of a stream, which has answered more often than it was called. */
export function overanswered(state: State, host: Unit): Fault | undefined {
  if (!['map', 'split', 'filter'].includes(host.traits.shape)) return undefined;
  const { asked, answered } = callsOf(state, host);
  const [answer] = channelsOf(host.handler?.out);
  // A constant without a trigger is always one answer ahead, and that does no harm.
  return answer && answered > asked && isPrompted(state.sent[answer.id])
    ? { kind: 'overanswered', host, asked, answered }
    : undefined;
}

function overtakenItems(state: State, unit: Unit): Fault | undefined {
  const [consumer] = channelsOf(unit.sockets.in) as [Channel];
  for (let packet = state.sent[consumer.id]; packet?.previous; packet = packet.previous) {
    if (!streamEventOf(state, packet.previous)?.closes || streamEventOf(state, packet)?.opens !== false) continue;
    const fanIn = lineageOf(packet)
      .map(unitOf)
      .find(({ traits }) => traits.shape === 'fan-in');
    if (fanIn) return { kind: 'overtaken-items', fanIn, consumer };
  }
  return undefined;
}

function hastyReducer(state: State, host: Unit): Fault | undefined {
  const { asked, answered } = callsOf(state, host);
  const [answer] = channelsOf(host.handler?.out);
  const behind = lineageOf(answer && state.sent[answer.id], host);
  const [left, right] = channelsOf(host.handler?.in);
  const isFrom = (input: Channel | undefined): boolean => behind.some(({ channel }) => channel === input);
  if (answered > asked && isFrom(left) && !isFrom(right)) return { kind: 'spinning-reducer', host };
  // A fan-in polls, and so competes for the processor in the millisecond that `Reduce` allows.
  const culprit = behind
    .map(unitOf)
    .find((unit) => isInHandler(unit, host) && (unit.traits.waits || unit.traits.takesAnyOf));
  return culprit && { kind: 'slow-reducer', host, culprit };
}

function isInHandler(unit: Unit, host: Unit): boolean {
  for (let at: Scope['placement'] = unit; at; at = at.host ?? at.scope.placement) if (at.host === host) return true;
  return false;
}

function isSame(one: Message, other: Message): boolean {
  const keys = new Keys();
  return keys.ofMessage(unwrapped(one)) === keys.ofMessage(unwrapped(other));
}

/** Where `fanInWraps`: a comparison that fails only because one of its messages has passed a fan-in. */
export function wrappedOperand(state: State, unit: Unit): Fault | undefined {
  if (!state.circuit.release.has('fanInWraps')) return undefined;
  const { operation, shape } = unit.traits;
  const compares = operation === '==' || operation === '!=' || operation === 'match' || shape === 'switch';
  if (!compares) return undefined;
  const [subject, patterns] = unit.sockets.in.map((socket) => channelsOf([socket])) as [[Channel], Channel[]];
  const messages = packetsOn(state, subject[0]);
  for (const channel of patterns) {
    for (const pattern of packetsOn(state, channel)) {
      const message = messages[pattern.number - 1];
      if (!message) break;
      const [left, right] = [unwrapped(message.message), unwrapped(pattern.message)];
      const missesTag =
        operation === undefined &&
        isKind(message.message, 'wrapped') &&
        isKind(left, 'tag') &&
        isKind(right, 'tag') &&
        left.names[0] === right.names[0] &&
        left.items.length > right.items.length;
      const culprit = missesTag
        ? message
        : isKind(pattern.message, 'wrapped') && isSame(left, right)
          ? pattern
          : undefined;
      const fanIn = lineageOf(culprit)
        .map(unitOf)
        .find(({ traits }) => traits.shape === 'fan-in');
      if (culprit && fanIn) return { kind: 'wrapped-operand', unit, channel: culprit.channel, fanIn };
    }
  }
  return undefined;
}

function isBalanced(state: State, { ins }: Process): boolean {
  const first = state.sent[ins[0] as number]?.number;
  for (const id of ins) if (state.sent[id]?.number !== first) return false;
  return true;
}

/** A message that is left over from one round, and is paired with a message of a later one. */
function staleMessage(state: State, join: Unit): Fault | undefined {
  const process = join.processes.at(-1);
  if (!process || isBalanced(state, process)) return undefined;
  const feeds = unevenFeedsAt(state, process);
  if (!feeds || feeds.scarce.count === 0) return undefined;
  const { plenty, scarce } = feeds;
  // The value of a signal does not matter.
  if (join.sockets.in.some(({ name, wires }) => name === 'sig' && wires[0]?.channel === plenty.channel))
    return undefined;
  const sent = packetsOn(state, plenty.channel);
  const old = sent[scarce.count - 1] as Packet;
  const rounds = new Map(lineageOf(state.sent[scarce.channel.id], join).map((packet) => [packet.channel, packet]));
  for (const packet of lineageOf(old, join)) {
    const fresh = rounds.get(packet.channel);
    const { shape } = unitOf(packet).traits;
    if (fresh) {
      const due = sent[old.number - 1 + fresh.number - packet.number] ?? fresh;
      const isStale = fresh.number > packet.number && !isSame(old.message, due.message);
      const diversion = isStale ? diversionBehind(state, feeds) : undefined;
      return diversion && { kind: 'stale-message', ...(imbalanceAt(state, process) as Imbalance), diversion };
    }
    // A fan-in shifts the rounds on purpose, as a seed does, and a constant is the same in all of them.
    if (shape === 'fan-in' || unitOf(packet) === join || (packet === old && shape === 'constant')) return undefined;
  }
  return undefined;
}

/**
 * A message that has this many more nodes to pass than another does not overtake it in practice. In theory any can, but
 * then most loops with two seeds would be suspect.
 */
const SAFE_LEAD = 4;

/** A fan-in whose order decides what the program prints. */
export function race({ state, rival }: Run): Fault | undefined {
  const fanIn = rival?.move.step.process.unit;
  if (!rival || fanIn?.traits.shape !== 'fan-in' || state.decisions || rival.state.decisions) return undefined;
  const { step } = rival.move;
  const [early, late] = [state, rival.state].map(
    (one) => chainTo(one.stepOf(step.process)).find(({ previous }) => previous === step)?.packets[0],
  );
  if (!early || !late || early.sender.hops - late.sender.hops >= SAFE_LEAD) return undefined;
  return {
    kind: 'race',
    fanIn,
    early: early.channel,
    late: late.channel,
    printed: [rival.state.printed, state.printed],
  };
}
