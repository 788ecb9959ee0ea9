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
  steps: Step[] = [];
  /** How many channels of its action each process still waits for. */
  missing: number[];
  /** The processes whose action is complete, in the order in which they go on. */
  ready: Process[] = [];
  /** The latest packet that was put on each channel, and the latest that was taken from it. */
  sent: (Packet | undefined)[];
  taken: (Packet | undefined)[];
  /** Whether the receiver of each channel waits on it, and whether its sender does. */
  isWanted: boolean[];
  isBlocked: boolean[];

  /** The serial of the latest step. */
  serial = 0;
  time = 0;
  events: ListNode<Event> | undefined = undefined;
  decisions: ListNode<Decision> | undefined = undefined;
  /** The moves in which it departs from the fair run. */
  choices: ListNode<Move> | undefined = undefined;
  /** The serial at which the program ended. The run goes on for a little, to show what was still under way. */
  endedAt: number | undefined = undefined;
  hasInput = false;
  /** Set when a process needs to know more of an unknown than a yes or no. The run then tells nothing. */
  isAbandoned = false;

  constructor(readonly circuit: Circuit) {
    const { length } = circuit.channels;
    this.missing = new Array<number>(circuit.processes.length).fill(0);
    this.sent = new Array<undefined>(length).fill(undefined);
    this.taken = this.sent.slice();
    this.isWanted = new Array<boolean>(length).fill(false);
    this.isBlocked = this.isWanted.slice();
  }

  copy(): State {
    const copy = Object.assign(new State(this.circuit), this);
    copy.steps = this.steps.slice();
    copy.missing = this.missing.slice();
    copy.ready = this.ready.slice();
    copy.sent = this.sent.slice();
    copy.taken = this.taken.slice();
    copy.isWanted = this.isWanted.slice();
    copy.isBlocked = this.isBlocked.slice();
    return copy;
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
