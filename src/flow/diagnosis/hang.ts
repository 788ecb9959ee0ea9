// Finds where the trouble starts in a run that has come to a standstill.
//
// In such a run nearly every node waits, most of them only because a channel further on has backed up. So the run is
// played on with room on every channel. What then still lacks messages is the cause; and if nothing does, the cause is
// the lack of room itself.
import type { Channel, Process, Unit } from '../linking/circuit.js';
import { isPrompted, packetsBefore } from '../simulation/history.js';
import type { Schedules } from '../simulation/machine.js';
import { endingsOf } from '../simulation/outcome.js';
import { Search, type Run } from '../simulation/search.js';
import type { State } from '../simulation/state.js';
import type { Fault } from './faults.js';
import { overanswered, wrappedOperand } from './flaws.js';
import { channelsOf, isMidStream, lineageOf, packetsOn, streamEventOf, unitOf } from './lineage.js';
import { Starvation } from './starvation.js';

/** A constant without a trigger would fill any room, so it gets none. */
const ROOMY: Schedules = { hasClock: true, room: (packet) => (isPrompted(packet) ? 500 : packet.channel.holds) };
const ROOMY_BUDGET = 30_000;

/** The processes that one waits for, directly or not, nearest first. It is the first itself. */
export function awaitedProcesses(state: State, starts: readonly Process[]): Process[] {
  const found = new Set(starts);
  for (const process of found) {
    for (const { sender, receiver } of state.awaitedBy(process)) {
      const peer = state.stepOf(process).action.kind === 'send' ? receiver : sender;
      if (peer) found.add(peer);
    }
  }
  return [...found];
}

/** Each node that crashes, or else the one cause of the hang. */
export function causesOfFailure(run: Run, victim: Process): Fault[] {
  const crashes = endingsOf(run.state).flatMap(({ step, crash }): Fault[] => {
    const origins = crash ? step.packets.flatMap((packet) => lineageOf(packet).map(unitOf)) : [];
    return crash ? [{ kind: 'crash', unit: step.process.unit, crash, origins }] : [];
  });
  return crashes.length > 0 ? crashes : [causeOfSilence(run, victim)];
}

export function causeOfSilence({ state, close }: Run, victim: Process): Fault {
  const wrapped = firstOf(state.circuit.units, (unit) => wrappedOperand(state, unit));
  if (wrapped) return wrapped;
  const isEndless = close === 'cycle' || close === 'cut';
  const source = isEndless ? state.circuit.units.find((unit) => overshoots(state, unit)) : undefined;
  if (source) return { kind: 'endless-stream', source };
  return causeOfHang(state, victim) ?? { kind: 'silence', channel: victim.channels[0] as Channel, isEndless };
}

/** A range whose first item is its upper bound has missed that bound. */
function overshoots(state: State, { traits, sockets, node: { form } }: Unit): boolean {
  if (!traits.overshoots) return false;
  if (form.kind === 'range') return form.syntax.from.value === form.syntax.to.value;
  const [from, to] = channelsOf(sockets.in).map(({ id }) => state.taken[id]?.message);
  return from !== undefined && from === to;
}

/** `victim` is the process that should have moved: `:stop`, or an inport or outport of a component. */
export function causeOfHang(state: State, victim: Process): Fault | undefined {
  const waiting = awaitedProcesses(state, [victim]);
  const plain =
    firstOf(waiting, (process) => lostWire(state, process)) ??
    flood(state, waiting) ??
    firstOf(waiting, ({ unit }) => secondJob(state, unit) ?? overanswered(state, unit));
  if (plain) return plain;

  const played = new Search(state.circuit, ROOMY, ROOMY_BUDGET, state).next();
  const roomy = played?.state ?? state;
  const starvation = new Starvation(roomy);
  const [wanted] = state.stepOf(victim).action.kind === 'receive' ? state.awaitedBy(victim) : [];
  const isStillStarved = wanted && roomy.count(wanted) === state.count(wanted);
  const starved = isStillStarved ? starvation.ofChannel(wanted) : undefined;
  const jams = waiting.flatMap((process) => jamAt(state, process) ?? []);
  const ring = fullRing(state, waiting);
  // If the work is still going on, the message may yet come.
  if (starved && (played?.close === 'settled' || jams.length + ring.length === 0)) return starved;
  const suspects = [...jams.map(({ blocked }) => blocked.receiver as Process), ...ring];

  const isImbalance = (fault: Fault | undefined): boolean =>
    fault !== undefined && 'join' in fault && suspects.some(({ unit }) => unit === fault.join);
  const imbalance = suspects.map((process) => starvation.ofProcess(process)).find(isImbalance);
  const awaitsEnd = ({ awaited }: (typeof jams)[number]): boolean =>
    lineageOf(packetsOn(roomy, awaited)[state.count(awaited)]).some((packet) => streamEventOf(roomy, packet)?.closes);
  const jam = jams.find(({ kind }) => kind === 'receive-order') ?? jams.find(awaitsEnd) ?? jams[0];
  // Branches that meet would work if they took turns, but not even then against the order of receiving.
  if (
    jam?.kind === 'receive-order' &&
    imbalance?.kind === 'joined-branches' &&
    jam.blocked.sender?.unit === imbalance.router
  )
    return jam;
  return (
    imbalance ??
    fullLoop(state, ring) ??
    (jam?.kind === 'back-pressure' ? { ...jam, isStream: awaitsEnd(jam) } : jam) ??
    starved
  );
}

function firstOf<Item>(items: readonly Item[], find: (item: Item) => Fault | undefined): Fault | undefined {
  for (const item of items) {
    const fault = find(item);
    if (fault) return fault;
  }
  return undefined;
}

/** A wire or a process that this build has left out, and that a message needs. */
export function lostWire(state: State, process: Process): Fault | undefined {
  const { unit } = process;
  const { kind, channels } = state.stepOf(process).action;
  if (unit.role === 'absent') return { kind: 'absent', unit };
  if (kind === 'send') {
    const channel = state.awaitedBy(process).find(({ receiver }) => !receiver);
    if (channel) return { kind: 'loose-handler', channel };
  }
  if (unit.role !== 'lottery' || kind === 'send') return undefined;
  const channel = channelsOf(unit.sockets.in).find(({ id }) => state.backlog(id) > 0 && !channels.includes(id));
  return channel && { kind: unit.sockets.out.length > 0 ? 'unwired-error' : 'undrained', channel, lottery: unit };
}

/** A fan-in that is offered one message after another by a constant without a trigger. */
function flood(state: State, waiting: readonly Process[]): Fault | undefined {
  return firstOf(waiting, ({ unit: fanIn }) => {
    if (fanIn.traits.shape !== 'fan-in') return undefined;
    const packets = channelsOf(fanIn.sockets.in).map(({ id }) => state.sent[id]);
    const endless = packets.find((packet) => packet && packet.number > 1 && !isPrompted(packet));
    const first = lineageOf(endless).find(({ sender }) => packetsBefore(sender).length === 0);
    return first && { kind: 'flood', constant: unitOf(first), fanIn };
  });
}

function secondJob(state: State, unit: Unit): Fault | undefined {
  const { serves } = unit.traits;
  const [input] = serves ? channelsOf(unit.sockets.in) : [];
  const jobs = input ? packetsOn(state, input).filter((packet) => streamEventOf(state, packet)?.opens ?? true) : [];
  return serves && jobs.length > serves ? { kind: 'second-job', unit } : undefined;
}

/** Processes of which each waits to send to the next, and the last to the first. */
function fullRing(state: State, waiting: readonly Process[]): Process[] {
  const isSending = (process: Process | undefined): boolean =>
    process !== undefined && state.stepOf(process).action.kind === 'send';
  const seen = new Set<Process>();
  for (const start of waiting) {
    const path: Process[] = [];
    let process = isSending(start) ? start : undefined;
    for (
      ;
      process && !seen.has(process);
      process = state
        .awaitedBy(process)
        .map(({ receiver }) => receiver)
        .find(isSending)
    ) {
      seen.add(process);
      path.push(process);
    }
    if (process && path.includes(process)) return path.slice(path.indexOf(process));
  }
  return [];
}

function fullLoop(state: State, ring: readonly Process[]): Fault | undefined {
  const fanIn = ring.find(({ unit }) => unit.traits.shape === 'fan-in')?.unit;
  const isEntry = (channel: Channel): boolean =>
    state.count(channel) > 0 && !ring.some((process) => process === channel.sender);
  return fanIn && { kind: 'full-loop', fanIn, entry: channelsOf(fanIn.sockets.in).find(isEntry) };
}

/** A node at which a sender is stuck, because the node waits on another of its inputs. */
function jamAt(state: State, process: Process): Fault<'back-pressure' | 'receive-order'> | undefined {
  const { unit } = process;
  const { kind, channels } = state.stepOf(process).action;
  const inputs = channelsOf(unit.sockets.in);
  if (kind !== 'receive' || inputs.length < 2) return undefined;
  const isStuck = ({ id }: Channel): boolean => state.isBlocked[id] === true && isPrompted(state.sent[id]);
  const blocked = inputs.find(isStuck);
  const awaited = inputs.find(({ id }) => state.isWanted[id]);
  if (!blocked || !awaited) return undefined;
  const isUnread = !channels.includes(blocked.id) && state.count(blocked) <= state.count(awaited) + 1;
  return isUnread && unit.traits.order && !unit.traits.drains && !isMidStream(state, blocked)
    ? { kind: 'receive-order', join: unit, blocked, awaited }
    : { kind: 'back-pressure', join: unit, blocked, awaited, isStream: false };
}
