// Runs the processes of a circuit for as long as nothing is left to chance.
import {
  bounded,
  Crash,
  isAction,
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
  readonly choosers: Process[] = [];
  private readonly isChooser: boolean[] = [];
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
    for (const { process } of from?.steps ?? []) this.addChooser(process);
    if (from) for (const { id } of circuit.channels) this.release(id);
    else for (const process of circuit.processes) this.resume(process, NONE, NONE);
  }

  get keys(): Keys {
    return (this.known ??= new Keys());
  }

  /** Takes about so many steps, or fewer if every process is then waiting. */
  settle(limit: number): void {
    const { ready, steps } = this.state;
    const end = this.work + limit;
    let done = 0;
    while (done < ready.length && this.work < end) {
      const step = steps[(ready[done++] as Process).id] as Step;
      if (step.endsRound) this.awaitNextRound(step);
      else this.complete(step);
    }
    if (done === ready.length) ready.length = 0;
    else ready.splice(0, done);
  }

  apply({ step, index }: Move): void {
    const { state } = this;
    const { process, action } = step;
    if (action.kind === 'select') {
      const packet = this.take(action.channels[index] as number);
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

  /** Lets a process go on from an action that waits for nothing more. */
  private complete({ process, action }: Step): void {
    if (action.kind === 'receive') {
      const { taken } = this.state;
      const { channels } = action;
      // The hottest path of all, where `map` would cost a call for each item.
      const packets = new Array<Packet>(channels.length);
      const messages = new Array<Message>(channels.length);
      for (let index = 0; index < channels.length; index++)
        messages[index] = (packets[index] = taken[channels[index] as number] as Packet).message;
      this.resume(process, messages, packets);
    } else if (action.kind === 'decide') {
      this.resume(process, this.answerTo(action) ? YES : NO, NONE);
    } else if (action.kind === 'input') {
      this.resume(process, [unknown('input', [process.id, action.messages[0] as Message])], NONE);
    } else {
      this.resume(process, NONE, NONE);
    }
  }

  /** What `resume` would come to after a reaction. Nearly half of all steps are of this kind. */
  private awaitNextRound(previous: Step): void {
    const { state } = this;
    const { process } = previous;
    const step = (state.steps[process.id] = {
      process,
      action: process.next,
      previous,
      reply: NONE,
      packets: NONE,
      startsRound: true,
      endsRound: false,
      carried: undefined,
      hops: previous.hops,
      serial: ++state.serial,
      time: state.time,
      key: undefined,
    });
    this.work++;
    if (step.action.kind === 'receive') this.beginReceiving(step);
    else this.begin(step);
  }

  private resume(process: Process, reply: Reply, packets: readonly Packet[]): void {
    const { state } = this;
    const { id, react } = process;
    const last = state.steps[id];
    let action: Action | undefined;
    let startsRound = false;
    let endsRound = false;
    let carried: Message | undefined;
    let crash: Crash | undefined;
    try {
      let round: ReturnType<Round> | undefined;
      if (last?.startsRound && react) {
        const answer = react(process, reply);
        if (answer && isAction(answer)) action = answer;
        else if (answer) round = this.rounds[id] = answer;
        endsRound = action !== undefined;
      } else if (last) {
        round = this.roundAt(last);
      }
      const next = round && advance.call(round, reply);
      if (next?.done) carried = next.value ?? undefined;
      else if (next) action = next.value;
      if (!action) {
        startsRound = true;
        action = react ? process.next : this.startRound(process, carried);
      }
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
      endsRound,
      carried,
      hops,
      serial,
      time: state.time,
      key: undefined,
    };
    state.steps[id] = this.cursors[id] = step;
    this.work++;
    if (crash) this.record(step, true, crash);
    else if (action.kind === 'send') this.beginSending(step);
    else if (action.kind === 'receive') this.beginReceiving(step);
    else this.begin(step);
  }

  private startRound(process: Process, carried: Message | undefined): Action {
    return advance.call((this.rounds[process.id] = process.round(process, carried)), NONE).value as Action;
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

  private beginSending(sender: Step): void {
    const { state } = this;
    const { sent, isWanted } = state;
    const { channels, messages } = sender.action;
    let missing = 0;
    for (let index = 0; index < channels.length; index++) {
      const id = channels[index] as number;
      const channel = this.circuit.channels[id] as Channel;
      let message = (messages[index] ?? messages[0]) as Message;
      if (typeof message === 'object' || typeof message === 'string') {
        message = bounded(message);
        this.work += sizeOf(message) >> 6;
      }
      const previous = sent[id];
      const packet = (sent[id] = { channel, message, previous, sender, number: previous ? previous.number + 1 : 1 });
      if (isWanted[id]) {
        isWanted[id] = false;
        state.taken[id] = packet;
        this.progress(channel.receiver as Process);
      } else if (state.backlog(id) > this.schedules.room(packet)) {
        state.isBlocked[id] = true;
        missing++;
      }
    }
    this.await(sender.process, missing);
  }

  private beginReceiving({ process, action: { channels } }: Step): void {
    const { sent, taken, isWanted } = this.state;
    let missing = 0;
    for (let index = 0; index < channels.length; index++) {
      const id = channels[index] as number;
      if (sent[id] !== taken[id]) {
        this.take(id);
      } else {
        isWanted[id] = true;
        missing++;
      }
    }
    this.await(process, missing);
  }

  private begin(step: Step): void {
    const { state } = this;
    const { process, action } = step;
    const { kind } = action;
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
    else if (kind !== 'retire') this.addChooser(process);
  }

  private addChooser(process: Process): void {
    if (!this.isChooser[process.id]) this.choosers.push(process);
    this.isChooser[process.id] = true;
  }

  /** The oldest packet that waits on a channel. */
  private take(id: number): Packet {
    const packet = (this.state.taken[id] = this.state.head(id) as Packet);
    this.release(id);
    return packet;
  }

  /** Frees the sender, if the channel has room for what waits on it. */
  private release(id: number): void {
    const { state } = this;
    const latest = state.sent[id] as Packet;
    if (!state.isBlocked[id] || (latest !== state.taken[id] && state.backlog(id) > this.schedules.room(latest))) return;
    state.isBlocked[id] = false;
    this.progress(latest.sender.process);
  }

  private await(process: Process, missing: number): void {
    this.state.missing[process.id] = missing;
    if (missing === 0) this.state.ready.push(process);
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

/** A condition without its `Not`, and whether it had one. */
const plainly = (condition: Message): [Message, boolean] =>
  isKind(condition, 'unknown') && condition.names[0] === 'Not' ? [not(condition), true] : [condition, false];

function alarmOf({ time, action }: Step): number {
  const [duration] = action.messages;
  return time + (typeof duration === 'bigint' ? Number(duration) : SOME_TIME);
}
