// The language in which library components are described: small processes on channels without buffers.
import type { Release } from '../release.js';
import type { Traits } from '../traits/index.js';
import { asBool, isUnknown, unwrapped, type Message } from './message.js';

/** A channel, by its number. It has one sender and one receiver. */
export type Channel = number;

/** What a process does next. The functions below say what each kind means. */
export interface Action {
  readonly kind:
    'receive' | 'send' | 'select' | 'peek' | 'choose' | 'decide' | 'input' | 'sleep' | 'output' | 'end' | 'retire';
  readonly channels: readonly Channel[];
  readonly messages: readonly Message[];
}

const action = (kind: Action['kind'], channels: Action['channels'], messages: Action['messages']): Action => ({
  kind,
  channels,
  messages,
});

const NONE: readonly never[] = [];

/** Takes one message from each channel, in any order. The reply holds them. */
export const receive = (channels: readonly Channel[]): Action => action('receive', channels, NONE);
/** Without a channel, the message is dropped. */
export const send = (channel: Channel | undefined, message: Message): Action =>
  action('send', channel === undefined ? NONE : [channel], [message]);
/** Offers each channel its message, all at once, and waits until all are taken. */
export const sendEach = (channels: readonly Channel[], messages: readonly Message[]): Action =>
  action('send', channels, messages);
export const sendAll = (channels: readonly Channel[], message: Message): Action => action('send', channels, [message]);
/** Takes one message from any of the channels. The reply is the message and the index of its channel. */
export const select = (channels: readonly Channel[]): Action => action('select', channels, NONE);
/** Waits until one of the channels has a message, and leaves it there. The reply is the index of that channel. */
export const peek = (channels: readonly Channel[]): Action => action('peek', channels, NONE);

/**
 * Why a run can go several ways at a `choose`.
 * - `build`: the compiler picks at random.
 * - `chance`: the runtime does.
 * - `sample`: these are examples of what may come from outside, and there are more.
 */
export type Freedom = 'build' | 'chance' | 'sample';

/** The reply is any number from 0 up to `count`. */
export const choose = (count: number, freedom: Freedom): Action => action('choose', NONE, [count, freedom]);
/** The reply is a bool. For an unknown condition, either. */
export const decide = (condition: Message): Action =>
  action('decide', NONE, [isUnknown(condition) ? condition : asBool(condition)]);
/** The reply is a new unknown from outside the program. `serial` counts the inputs of this process. */
export const input = (serial: number): Action => action('input', NONE, [serial]);
export const sleep = (nanoseconds: Message): Action => action('sleep', NONE, [unwrapped(nanoseconds)]);
/** Prints a text. Without one, it changes something else that outlasts the program. */
export const output = (text?: Message): Action => action('output', NONE, text === undefined ? NONE : [text]);

export type Ending = 'stop' | 'panic' | 'exit';

export const end = (ending: Ending, message: Message): Action => action('end', NONE, [ending, message]);
/** The process never does anything again. */
export const RETIRE = action('retire', NONE, NONE);

export type Reply = readonly Message[];
export type Steps<Result> = Generator<Action, Result, Reply>;

/** What the processes of a node know of it. */
export interface NodeFacts {
  readonly release: Release;
  readonly traits: Traits;
  /** What the compiler hands the node: a constant, or the path of a selector. */
  readonly setting: Message | undefined;
  /** The base type of the first inport, if it has one: `int`. */
  readonly operand: string | undefined;
  /** In the order of their declaration. */
  readonly inports: readonly string[];
}

/** The channels of one process, in the order in which it names them. An array port gives one for each slot. */
export interface Wiring {
  readonly node: NodeFacts;
  readonly ins: readonly Channel[];
  readonly outs: readonly Channel[];
  /** Receives on all of `ins`, or on any one if the process is defined so. */
  readonly next: Action;
  /** The same in stages, if it reads all inports and the release has a fixed order for them. */
  readonly stages: readonly Action[] | undefined;
}

/**
 * One round of a process; the next begins when it returns, and is given what it returned. A round must depend on
 * nothing but that and its replies, because the search replays it to go back in time.
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most rounds carry nothing over
export type Round = (wiring: Wiring, carried: Message | undefined) => Steps<Message | void>;

/** The rest of a round that has taken its messages and carries nothing over: mostly one send, or nothing. */
export type Reaction = (wiring: Wiring, messages: Reply) => Action | Steps<void> | undefined;

export const isAction = (answer: Action | Steps<unknown>): answer is Action => 'kind' in answer;

/**
 * It names the channels that it reads and writes:
 *
 * | Name                         | Channels                                                  |
 * | ---------------------------- | --------------------------------------------------------- |
 * | that of a port               | the wires on that port, if the node has it                |
 * | `data`, `res`                | also the first inport and the first outport, by any name  |
 * | `*`                          | those of all inports, or of all outports                  |
 * | `@0`                         | the first wire into the node                              |
 * | `handler`, `handler:left`    | the wire on a port of the injected handler                |
 * | `#held`                      | a private one, between two processes of the node          |
 * | `!done`                      | a private one whose messages only say that it may go on   |
 */
export interface ProcessDefinition {
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  readonly round: Round;
  /** What `Wiring.next` is made with. */
  readonly take: typeof receive | typeof select;
  /** If `round` is no more than this, the simulator can do without a generator, which is most of the cost of a step. */
  readonly react: Reaction | undefined;
}

const namesIn = (text: string): string[] => (text === '' ? [] : text.split(' '));

/** The names have blanks between them. */
export const defineProcess = (reads: string, writes: string, round: Round): ProcessDefinition => ({
  reads: namesIn(reads),
  writes: namesIn(writes),
  round,
  take: receive,
  react: undefined,
});

/** A process whose every round starts by taking a message from each channel, or with `select` from any one. */
export function defineReaction(reads: string, writes: string, react: Reaction, take = receive): ProcessDefinition {
  const round: Round = function* (wiring) {
    const answer = react(wiring, yield* receiveAll(wiring));
    if (answer && isAction(answer)) yield answer;
    else if (answer) yield* answer;
  };
  return { ...defineProcess(reads, writes, round), take, react };
}

/** How a library component behaves. */
export interface Behaviour {
  /** They run side by side. `slots` is the number of wires into the node. */
  readonly processes: readonly ProcessDefinition[] | ((slots: number) => readonly ProcessDefinition[]);
  /** How many messages can wait on a channel without blocking its sender, by its name. `>` marks one that goes out. */
  readonly holds?: Readonly<Record<string, number>>;
  /** The same for room that is there on some schedules only. */
  readonly mayHold?: (slots: number) => Readonly<Record<string, number>>;
  /** Channels that are one and the same wire, from the incoming to the outgoing. */
  readonly wires?: Readonly<Record<string, string>>;
}

/** Takes a message from each channel, in the order that the release has for the component. */
export function* receiveAll({ ins, next, stages }: Wiring): Steps<Reply> {
  if (!stages) return yield next;
  const messages: Message[] = [];
  for (const stage of stages) {
    const reply = yield stage;
    for (let index = 0; index < reply.length; index++)
      messages[ins.indexOf(stage.channels[index] as Channel)] = reply[index] as Message;
  }
  return messages;
}

/** The one message of a reply. */
export const only = (reply: Reply): Message => reply[0] as Message;
