// What has happened in a run. Nothing here is ever changed, so runs that branch off each other share their past.
import type { Action, Crash, Message, Reply } from '../../releases/behaviour/index.js';
import type { Channel, Process } from '../linking/circuit.js';

/** Where a process stands: the action that it is at, and how it got there. */
export interface Step {
  readonly process: Process;
  readonly action: Action;
  readonly previous: Step | undefined;
  /** The outcome of the previous action, and the packets that it took. */
  readonly reply: Reply;
  readonly packets: readonly Packet[];
  readonly startsRound: boolean;
  /** Whether its action is known to be the last of its round, as that of a `Reaction` is. */
  readonly endsRound: boolean;
  /** What the previous round handed on, if this step starts one. */
  readonly carried: Message | undefined;
  /** How many messages, one after the other, lead from `:start` to it. 0 if it does not follow from `:start`. */
  readonly hops: number;
  /** Its place in the order of the run. */
  readonly serial: number;
  /** Nanoseconds on the simulated clock. */
  readonly time: number;
  /** Equal for steps from which the process goes on alike. Worked out only if the search needs it. */
  key: number | undefined;
}

/** A message on a channel. */
export interface Packet {
  readonly channel: Channel;
  readonly message: Message;
  readonly previous: Packet | undefined;
  readonly sender: Step;
  /** 1 for the first on its channel. */
  readonly number: number;
}

/** Whether a message follows from `:start`. What a constant without a trigger sends does not. */
export const isPrompted = (packet: Packet | undefined): boolean => packet !== undefined && packet.sender.hops > 0;

/** A list that grows at its head. */
export interface ListNode<Item> {
  readonly item: Item;
  readonly previous: ListNode<Item> | undefined;
}

/** Oldest first. */
export function chainTo<Item extends { readonly previous: Item | undefined }>(last: Item | undefined): Item[] {
  const items: Item[] = [];
  for (let item = last; item; item = item.previous) items.push(item);
  return items.reverse();
}

export const itemsOf = <Item>(last: ListNode<Item> | undefined): Item[] => chainTo(last).map(({ item }) => item);

/** Something that shows outside the program: output, an ending, or a crash. */
export interface Event {
  readonly step: Step;
  readonly crash?: Crash;
}

/** One of the ways in which a run can go on: the process at `step` gets the reply with this index. */
export interface Move {
  readonly step: Step;
  readonly index: number;
}

/** The packets that a process took in a round, up to this step. */
export function packetsBefore(last: Step): Packet[] {
  const packets: Packet[] = [];
  for (let step: Step | undefined = last; step && !step.startsRound; step = step.previous)
    packets.push(...step.packets);
  return packets;
}

/**
 * By process id, the serial of its latest step that must come before this one on every schedule. It does not look back
 * past the serial `horizon`, which stands for any earlier step.
 */
export function pastOf(last: Step, processes: number, horizon: number): number[] {
  const latest = new Array<number>(processes).fill(horizon);
  const open = [last];
  for (let next = open.pop(); next; next = open.pop()) {
    const known = latest[next.process.id] as number;
    if (next.serial <= known) continue;
    latest[next.process.id] = next.serial;
    for (let step: Step | undefined = next; step && step.serial > known; step = step.previous) {
      for (const { sender } of step.packets)
        if (sender.serial > (latest[sender.process.id] as number)) open.push(sender);
    }
  }
  return latest;
}
