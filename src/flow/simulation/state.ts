import type { Message } from '../../releases/behaviour/index.js';
import type { Channel, Circuit, Process } from '../linking/circuit.js';
import { itemsOf, type Event, type ListNode, type Move, type Packet, type Step } from './history.js';

/** The answer that a run gave to a question about an unknown. */
export interface Decision {
  readonly condition: Message;
  /** The condition's number in the search's `Keys`. */
  readonly key: number;
  readonly holds: boolean;
  readonly step: Step;
}

/** A moment in a run. Arrays are indexed by the id of a process or channel. */
export class State {
  readonly steps: Step[];
  /** How many channels of its action each process still waits for. */
  readonly missing: number[];
  /** The processes whose action is complete, in the order in which they go on. */
  readonly ready: Process[];
  /** The latest packet that was put on each channel, and the latest that was taken from it. */
  readonly sent: (Packet | undefined)[];
  readonly taken: (Packet | undefined)[];
  /** Whether the receiver of each channel waits on it, and whether its sender does. */
  readonly isWanted: boolean[];
  readonly isBlocked: boolean[];

  /** The serial of the latest step. */
  serial: number;
  time: number;
  events: ListNode<Event> | undefined;
  decisions: ListNode<Decision> | undefined;
  /** The moves in which it departs from the fair run. */
  choices: ListNode<Move> | undefined;
  /** The serial at which the program ended. The run goes on for a little, to show what was still under way. */
  endedAt: number | undefined;
  hasInput: boolean;
  /** Set when a process needs to know more of an unknown than a yes or no. The run then tells nothing. */
  isAbandoned: boolean;

  /** The moment before the first step, or a copy of `from`. */
  constructor(
    readonly circuit: Circuit,
    from?: State,
  ) {
    const { processes, channels } = circuit;
    this.steps = from?.steps.slice() ?? [];
    this.missing = from?.missing.slice() ?? processes.map(() => 0);
    this.ready = from?.ready.slice() ?? [];
    this.sent = from?.sent.slice() ?? channels.map(() => undefined);
    this.taken = (from?.taken ?? this.sent).slice();
    this.isWanted = from?.isWanted.slice() ?? channels.map(() => false);
    this.isBlocked = (from?.isBlocked ?? this.isWanted).slice();
    this.serial = from?.serial ?? 0;
    this.time = from?.time ?? 0;
    this.events = from?.events;
    this.decisions = from?.decisions;
    this.choices = from?.choices;
    this.endedAt = from?.endedAt;
    this.hasInput = from?.hasInput ?? false;
    this.isAbandoned = from?.isAbandoned ?? false;
  }

  copy(): State {
    return new State(this.circuit, this);
  }

  stepOf({ id }: Process): Step {
    return this.steps[id] as Step;
  }

  /** How many messages have been put on a channel. */
  count({ id }: Channel): number {
    return this.sent[id]?.number ?? 0;
  }

  /** How many of them have not been taken. */
  backlog(id: number): number {
    return (this.sent[id]?.number ?? 0) - (this.taken[id]?.number ?? 0);
  }

  /** The oldest packet that waits on a channel. */
  head(id: number): Packet | undefined {
    const taken = this.taken[id];
    let packet = this.sent[id];
    if (packet === taken) return undefined;
    while (packet && packet.previous !== taken) packet = packet.previous;
    return packet;
  }

  /** The channels on which a process is stuck, to send or to receive. */
  awaitedBy(process: Process): Channel[] {
    const { kind, channels } = this.stepOf(process).action;
    const flags = kind === 'send' ? this.isBlocked : kind === 'receive' ? this.isWanted : undefined;
    return channels.filter((id) => flags?.[id] ?? true).map((id) => this.circuit.channels[id] as Channel);
  }

  /** The standard output up to the first text that is not known. */
  get printed(): string {
    return this.textOf(this.allEvents);
  }

  textOf(events: readonly Event[]): string {
    const texts = events.flatMap(({ step: { action } }) => (action.kind === 'output' ? action.messages : []));
    const unknown = texts.findIndex((text) => typeof text !== 'string');
    return texts.slice(0, unknown < 0 ? undefined : unknown).join('');
  }

  /** In the order in which they happened. */
  get allEvents(): Event[] {
    return itemsOf(this.events);
  }
}
