// Processes that move messages without looking into them.
import { asInt, Crash, isUnknown, SIGNAL, wrapped, type Message } from './message.js';
import {
  choose,
  defineProcess,
  defineReaction,
  end,
  only,
  peek,
  receive,
  RETIRE,
  select,
  send,
  sendAll,
  type Action,
  type Channel,
  type Ending,
  type ProcessDefinition,
  type Reaction,
  type Wiring,
} from './process.js';

const forward: Reaction = ({ outs }, messages) => sendAll(outs, only(messages));

/** Offers each message to several channels at once, and takes the next when all have it. */
export const copy = (from: string, to: string): ProcessDefinition => defineReaction(from, to, forward);

/** Lets one message through for each signal. */
export const lock = (data: string, signal: string, to: string): ProcessDefinition =>
  defineReaction(`${data} ${signal}`, to, forward);

export const drop = (from: string): ProcessDefinition => defineReaction(from, '', () => undefined);

/** Forwards whatever comes on any of several channels. */
export const merge = (from: string, to: string): ProcessDefinition => defineReaction(from, to, forward, select);

export const fanIn = defineReaction(
  'data',
  'res',
  ({ outs, node }, reply) =>
    sendAll(outs, node.release.has('fanInWraps') ? wrapped(only(reply), reply[1] as number) : only(reply)),
  select,
);

const sendSetting = ({ outs, node }: Wiring): Action => sendAll(outs, node.setting ?? SIGNAL);

const TRIGGERED = [defineReaction('*', 'res', sendSetting)];
const ENDLESS = [
  defineProcess('', 'res', function* (wiring) {
    yield sendSetting(wiring);
  }),
];

/** Sends its setting for each signal, or without end if it has no inport. */
export const constant = (slots: number): readonly ProcessDefinition[] => (slots > 0 ? TRIGGERED : ENDLESS);

/** Has wires, and never uses them. */
export const idle = defineProcess('*', '*', function* () {
  yield RETIRE;
});

/** What `:start` does. */
export const start = defineProcess('', 'res', function* ({ outs }) {
  yield sendAll(outs, SIGNAL);
  yield RETIRE;
});

export const ender = (ending: Ending, from = 'data'): ProcessDefinition =>
  defineProcess(from, '', function* ({ next }) {
    const message = only(yield next);
    if (ending === 'exit' && !isUnknown(message) && asInt(message) < 0n)
      throw new Crash('argument', 'gets a negative status');
    yield end(ending, message);
    yield RETIRE;
  });

/** The first message needs nothing else. Each later one needs a message on `done`. */
export const turn = (done: string, to: string): ProcessDefinition =>
  defineProcess(`data ${done}`, to, function* ({ ins, next, outs, node }, isLater) {
    const readsBoth = isLater && node.release.has('turnReadsAhead');
    if (isLater && !readsBoth) yield receive(ins.slice(1));
    yield sendAll(outs, only(yield readsBoth ? next : receive(ins.slice(0, 1))));
    return true;
  });

/** Carries over how many signals are still due. */
export const waitGroup = defineProcess('count sig', 'res', function* ({ ins, outs }, carried) {
  const reply = yield receive(carried === undefined ? ins.slice(0, 1) : ins.slice(1));
  const due = carried === undefined ? asInt(only(reply)) : asInt(carried) - 1n;
  if (due > 0n) return due;
  yield sendAll(outs, SIGNAL);
});

/**
 * Stands where the compiler leads several senders to one receiver without a fan-in. It keeps one of the wires, at
 * random, and the other senders block for good. The choice is put off until a sender has something to send, so that
 * builds which differ in nothing that happens are searched once.
 */
export const lottery = defineProcess('data', 'res', function* ({ ins, outs }, carried) {
  let winner = carried as Channel | undefined;
  for (let left = ins; winner === undefined;) {
    const sender = left[only(yield peek(left)) as number] as Channel;
    if (left.length === 1 || only(yield choose(2, 'build')) === 0) winner = sender;
    left = left.filter((other) => other !== sender);
  }
  const message: Message = only(yield receive([winner]));
  yield send(outs[0], message);
  return winner;
});
