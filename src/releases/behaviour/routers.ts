// Processes that send a message one of several ways, or pick one of several messages.
import type { Release } from '../release.js';
import { Crash, equal, isKind, isUnknown, NIL, SIGNAL, unknown, type Message } from './message.js';
import {
  decide,
  defineProcess,
  defineReaction,
  only,
  receive,
  receiveAll,
  select,
  send,
  sendAll,
  type Action,
  type ProcessDefinition,
  type Reply,
  type Steps,
  type Wiring,
} from './process.js';

/** Sends its first message the first way if its last is true, and else the second way. */
export const branch = (from: string, ways: string): ProcessDefinition =>
  defineProcess(from, ways, function* ({ next, outs }) {
    const messages = yield next;
    yield send(outs[only(yield decide(messages.at(-1) as Message)) ? 0 : 1], only(messages));
  });

/** A pattern that is a tag without a payload matches any payload. */
function matches(message: Message, pattern: Message, release: Release): Message {
  if (!isKind(pattern, 'tag') || isKind(message, 'wrapped')) return equal(message, pattern, release);
  const [wanted] = pattern.items;
  if (isUnknown(message)) return unknown(wanted === undefined ? 'Is' : 'Eq', [message, pattern]);
  if (!isKind(message, 'tag')) return false;
  const [payload] = message.items;
  const isSameTag = message.names[0] === pattern.names[0];
  if (release.has('tagAwareSwitch'))
    return isSameTag && (wanted === undefined || (payload !== undefined && equal(payload, wanted, release)));
  if (payload === undefined && wanted === undefined) throw new Crash('type', 'compares two tags without a payload');
  return payload === undefined || wanted === undefined ? isSameTag : equal(payload, wanted, release);
}

/** The index of the first pattern that matches, or -1. */
function* firstMatch(message: Message, patterns: Reply, release: Release): Steps<number> {
  for (let index = 0; index < patterns.length; index++) {
    const verdict = matches(message, patterns[index] as Message, release);
    if (verdict === true || (verdict !== false && only(yield decide(verdict)))) return index;
  }
  return -1;
}

function payloadOf(message: Message, release: Release): Message {
  if (!isKind(message, 'tag')) return message;
  return message.items[0] ?? (release.has('tagAwareSwitch') ? message : NIL);
}

/** Sends the first of `messages` the way of the pattern with this index among the rest, or with -1 the last way. */
function sendCase({ outs, node: { release } }: Wiring, messages: Reply, index: number): Action {
  const data = only(messages);
  if (index < 0) return send(outs.at(-1), release.has('tagAwareSwitch') ? data : payloadOf(data, release));
  if (!isUnknown(data)) return send(outs[index], payloadOf(data, release));
  const pattern = messages[index + 1] as Message;
  return send(outs[index], isKind(pattern, 'tag') ? unknown(`.${pattern.names[0]}`, [data]) : pattern);
}

function* routeUnknown(wiring: Wiring, messages: Reply): Steps<void> {
  yield sendCase(wiring, messages, yield* firstMatch(only(messages), messages.slice(1), wiring.node.release));
}

export const router = defineReaction('data case', 'case else', (wiring, messages) => {
  for (let index = 1; index < messages.length; index++) {
    const verdict = matches(only(messages), messages[index] as Message, wiring.node.release);
    if (verdict !== false)
      return verdict === true ? sendCase(wiring, messages, index - 1) : routeUnknown(wiring, messages);
  }
  return sendCase(wiring, messages, -1);
});

export const matcher = defineProcess('*', 'res', function* (wiring) {
  const [data, ...rest] = (yield* receiveAll(wiring)) as [Message, ...Message[]];
  const [count, { release }] = [(rest.length - 1) / 2, wiring.node];
  const index = yield* firstMatch(data, rest.slice(0, count), release);
  yield sendAll(wiring.outs, payloadOf(rest.at(index < 0 ? -1 : count + index) as Message, release));
});

/** Tells `#slot` which of some channels is the first to have a message, once for each round of its node. */
export const firstSlot = (from: string): ProcessDefinition =>
  defineProcess(`!again ${from}`, '#slot', function* ({ ins, outs }) {
    yield sendAll(outs, (yield select(ins.slice(1)))[1] as Message);
    yield receive(ins.slice(0, 1));
  });

/** Sends `data` the way of the first slot. A slot without a way drops it. */
export const race = (data: string, ways: string): ProcessDefinition =>
  defineProcess(`#slot ${data}`, `!again ${ways}`, function* ({ next, outs }) {
    const [slot, message] = (yield next) as [number, Message];
    yield send(outs[slot + 1], message);
    yield send(outs[0], SIGNAL);
  });

/** Takes every `then`, and sends that of the first slot. */
export const selector = defineProcess('#slot then', '!again res', function* ({ ins, next, outs, node }) {
  const messages = node.traits.order
    ? [only(yield receive(ins.slice(0, 1))), ...(yield receive(ins.slice(1)))]
    : yield next;
  yield send(outs[1], messages[(only(messages) as number) + 1] as Message);
  yield send(outs[0], SIGNAL);
});

export const unwrap = defineProcess('data', 'some none', function* ({ next, outs: [some, none] }) {
  const data = only(yield next);
  const isEmpty = isUnknown(data) ? only(yield decide(unknown('Eq', [data, NIL]))) : data === NIL;
  yield isEmpty ? send(none, SIGNAL) : send(some, data);
});
