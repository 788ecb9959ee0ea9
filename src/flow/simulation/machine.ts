// Runs the processes of a circuit for as long as nothing is left to chance.
import {
  bounded,
  Crash,
  isKind,
  not,
  NOT_KNOWN,
  OPAQUE,
  RETIRE,
  sizeOf,
  unknown,
  type Action,
  type Message,
  type Reply,
  type Round,
} from '../../releases/behaviour/index.js';
import type { Channel, Circuit, Process } from '../linking/circuit.js';
import type { Move, Packet, Step } from './history.js';
import { Keys } from './keys.js';
import { State } from './state.js';

/** Which of the real runtime's schedules a machine has. */
export interface Schedules {
  /** Whether work takes no time, so that timers fire in order and only when nothing else can move. */
  readonly hasClock: boolean;
  /** How many messages can wait on a channel without blocking the sender of the latest. */
  room(latest: Packet): number;
}

/** The schedules of every day. A failure on one of them is worth a warning. */
export const USUAL: Schedules = { hasClock: true, room: ({ channel }) => channel.holds };

/** These include all that the runtime can ever do, so that a failure on all of them is proof. */
export const ALL: Schedules = { hasClock: false, room: ({ channel }) => channel.holds + channel.mayHold };

/** Each generator function has a prototype of its own, so looking `next` up on a round would be slow. */
const advance: ReturnType<Round>['next'] = (function* () {})().next;

const NONE: readonly never[] = [];
const [YES, NO] = [[true], [false]];
/** How long a timer of unknown duration is taken to last, in nanoseconds. */
const SOME_TIME = 1e9;

export class Machine {
  state: State;
  /** The steps taken in all runs, with a share for large messages. */
  work = 0;
  /** The processes that have ever stood at something other than a plain send or receive. Only they can have moves. */
  readonly choosers = new Set<Process>();
  private known: Keys | undefined;
  /** The live round of each process, and the step that it is at. That is another one after going back in time. */
  private readonly rounds: ReturnType<Round>[] = [];
  private readonly cursors: (Step | undefined)[] = [];

  constructor(
    readonly circuit: Circuit,
    readonly schedules: Schedules,
    from?: State,
  ) {
    this.state = from?.copy() ?? new State(circuit);
    for (const { process } of from?.steps ?? []) this.choosers.add(process);
    if (from) for (const channel of circuit.channels) this.deliver(channel);
    else for (const process of circuit.processes) this.resume(process, NONE, NONE);
  }

  get keys(): Keys {
    return (this.known ??= new Keys());
  }

  /** Takes about so many steps, or fewer if every process is then waiting. */
  settle(limit: number): void {
    const { state } = this;
    const end = this.work + limit;
    const { ready } = state;
    let done = 0;
    while (done < ready.length && this.work < end) this.complete(state.stepOf(ready[done++] as Process));
    if (done === ready.length) ready.length = 0;
    else ready.splice(0, done);
  }

  apply({ step, index }: Move): void {
    const { state } = this;
    const { process, action } = step;
    if (action.kind === 'select') {
      const channel = this.channel(action.channels[index] as number);
      const packet = state.head(channel.id) as Packet;
      state.taken[channel.id] = packet;
      this.deliver(channel);
      this.resume(process, [packet.message, index], [packet]);
    } else if (action.kind === 'decide') {
      const [condition, isNegated] = plainly(action.messages[0] as Message);
      const decision = { condition, key: this.keys.ofMessage(condition), holds: index === 1, step };
      state.decisions = { item: decision, previous: state.decisions };
      this.resume(process, decision.holds === isNegated ? NO : YES, NONE);
    } else {
      this.resume(process, [index], NONE);
    }
  }

  /** Both answers to a `decide`, unless another process has asked the same since this one did. */
  decisionsAt(step: Step): Move[] {
    const answer = this.answerTo(step.action);
    const [, isNegated] = plainly(step.action.messages[0] as Message);
    const indices = answer === undefined ? [0, 1] : [answer === isNegated ? 0 : 1];
    return indices.map((index) => ({ step, index }));
  }

  /** The answer to a `decide`, if the condition is known or has been decided before. */
  private answerTo({ messages }: Action): boolean | undefined {
    if (typeof messages[0] === 'boolean') return messages[0];
    const [condition, isNegated] = plainly(messages[0] as Message);
    const key = condition === OPAQUE ? undefined : this.keys.ofMessage(condition);
    for (let link = this.state.decisions; link; link = link.previous) {
      if (link.item.key === key) return link.item.holds !== isNegated;
    }
    return undefined;
  }

  get sleepers(): Step[] {
    const { state } = this;
    const sleepers: Step[] = [];
    for (const process of this.choosers) {
      const step = state.stepOf(process);
      if (step.action.kind === 'sleep' && state.missing[process.id]) sleepers.push(step);
    }
    return sleepers;
  }

  /** Moves the clock on to the next timers, and fires them. */
  tick(): void {
    const { state, sleepers } = this;
    state.time = sleepers.reduce((earliest, step) => Math.min(earliest, alarmOf(step)), Infinity);
    for (const step of sleepers) if (alarmOf(step) === state.time) this.progress(step.process);
  }

  private channel(id: number): Channel {
    return this.circuit.channels[id] as Channel;
  }

  /** Lets a process go on from an action that waits for nothing more. */
  private complete({ process, action }: Step): void {
    if (action.kind === 'receive') {
      const { taken } = this.state;
      const { channels } = action;
      // Most receive on one channel, and this is the hottest path of all.
      const only = channels.length === 1 ? taken[channels[0] as number] : undefined;
      const packets = only ? [only] : channels.map((id) => taken[id] as Packet);
      this.resume(process, only ? [only.message] : packets.map(messageOf), packets);
    } else if (action.kind === 'decide') {
      this.resume(process, this.answerTo(action) ? YES : NO, NONE);
    } else if (action.kind === 'input') {
      this.resume(process, [unknown('input', [process.id, action.messages[0] as Message])], NONE);
    } else {
      this.resume(process, NONE, NONE);
    }
  }

  private resume(process: Process, reply: Reply, packets: readonly Packet[]): void {
    const { state } = this;
    const { id } = process;
    const last = state.steps[id];
    let action: Action;
    let startsRound = false;
    let carried: Message | undefined;
    let crash: Crash | undefined;
    try {
      let next = last && advance.call(this.roundAt(last), reply);
      if (!next || next.done) {
        startsRound = true;
        carried = next?.value ?? undefined;
        next = advance.call((this.rounds[id] = process.round(process, carried)), NONE);
      }
      action = next.value as Action;
    } catch (thrown) {
      action = RETIRE;
      if (thrown instanceof Crash) crash = thrown;
      else if (thrown === NOT_KNOWN) state.isAbandoned = true;
      else throw thrown;
    }
    let hops = last ? last.hops : Number(process.unit.role === 'source');
    for (let index = 0; index < packets.length; index++) {
      const sent = (packets[index] as Packet).sender.hops;
      if (sent > 0 && sent >= hops) hops = sent + 1;
    }
    const serial = ++state.serial;
    const step: Step = {
      process,
      action,
      previous: last,
      reply,
      packets,
      startsRound,
      carried,
      hops,
      serial,
      time: state.time,
      key: undefined,
    };
    state.steps[id] = this.cursors[id] = step;
    this.work++;
    if (crash) this.record(step, true, crash);
    else this.begin(step);
  }

  private roundAt(step: Step): ReturnType<Round> {
    const { process } = step;
    const { id } = process;
    if (this.cursors[id] === step) return this.rounds[id] as ReturnType<Round>;
    const replies: Reply[] = [];
    let first = step;
    for (; !first.startsRound; first = first.previous as Step) replies.push(first.reply);
    const replayed = (this.rounds[id] = process.round(process, first.carried));
    replayed.next(NONE);
    for (const reply of replies.reverse()) replayed.next(reply);
    this.work += replies.length >> 1;
    return replayed;
  }

  private begin(step: Step): void {
    const { state } = this;
    const { process, action } = step;
    const { kind, channels, messages } = action;
    if (kind === 'receive' || kind === 'send') {
      // One more than its channels, so that it does not count as complete while they are still being told.
      state.missing[process.id] = channels.length + 1;
      for (let index = 0; index < channels.length; index++) {
        const channel = this.channel(channels[index] as number);
        if (kind === 'receive') state.isWanted[channel.id] = true;
        else this.offer(channel, bounded((messages[index] ?? messages[0]) as Message), step);
        this.deliver(channel);
      }
      return this.progress(process);
    }
    state.missing[process.id] = 1;
    if (kind === 'input') state.hasInput = true;
    if (kind === 'output' || kind === 'end') this.record(step, kind === 'end');
    const isInstant =
      kind === 'decide'
        ? this.answerTo(action) !== undefined
        : kind === 'sleep'
          ? !this.schedules.hasClock || alarmOf(step) <= state.time
          : kind === 'input' || kind === 'output' || kind === 'end';
    if (isInstant) this.progress(process);
    else if (kind !== 'retire') this.choosers.add(process);
  }

  private offer(channel: Channel, message: Message, sender: Step): void {
    const { sent, isBlocked } = this.state;
    const previous = sent[channel.id];
    sent[channel.id] = { channel, message, previous, sender, number: previous ? previous.number + 1 : 1 };
    isBlocked[channel.id] = true;
    this.work += sizeOf(message) >> 6;
  }

  /** Hands a waiting message to a waiting receiver, and frees the sender if the channel has room for what is left. */
  private deliver({ id, sender, receiver }: Channel): void {
    const { state } = this;
    const latest = state.sent[id];
    if (!latest) return;
    if (state.isWanted[id] && latest !== state.taken[id]) {
      state.taken[id] = state.head(id);
      state.isWanted[id] = false;
      this.progress(receiver as Process);
    }
    if (state.isBlocked[id] && (latest === state.taken[id] || state.backlog(id) <= this.schedules.room(latest))) {
      state.isBlocked[id] = false;
      this.progress(sender as Process);
    }
  }

  private progress(process: Process): void {
    if (--(this.state.missing[process.id] as number) === 0) this.state.ready.push(process);
  }

  private record(step: Step, isEnding: boolean, crash?: Crash): void {
    const { state } = this;
    state.events = { item: { step, crash }, previous: state.events };
    if (isEnding) state.endedAt ??= step.serial;
    this.work += sizeOf(step.action.messages[0] ?? 0) >> 6;
  }
}

const messageOf = ({ message }: Packet): Message => message;

/** A condition without its `Not`, and whether it had one. */
const plainly = (condition: Message): [Message, boolean] =>
  isKind(condition, 'unknown') && condition.names[0] === 'Not' ? [not(condition), true] : [condition, false];

function alarmOf({ time, action }: Step): number {
  const [duration] = action.messages;
  return time + (typeof duration === 'bigint' ? Number(duration) : SOME_TIME);
}
