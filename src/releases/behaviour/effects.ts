// Processes that compute, print, wait, or ask the world outside.
import { errorOf, Failure, type LibraryFunction } from './functions.js';
import { asString, list, NIL, NOT_KNOWN, SIGNAL, unknown, type Message } from './message.js';
import {
  choose,
  decide,
  defineProcess,
  defineReaction,
  input,
  only,
  output,
  receiveAll,
  RETIRE,
  send,
  sendAll,
  sleep,
  type NodeFacts,
  type ProcessDefinition,
  type Reply,
  type Steps,
  type Wiring,
} from './process.js';
import { printed } from './text.js';

/** The result, or undefined if it cannot be told. */
function attempt(compute: LibraryFunction, messages: Reply, node: NodeFacts): Message | Failure | undefined {
  try {
    return compute(messages, node);
  } catch (thrown) {
    if (thrown === NOT_KNOWN) return undefined;
    throw thrown;
  }
}

/** Takes every inport, and sends the result or an error. */
export const computing = (name: string, compute: LibraryFunction): ProcessDefinition =>
  defineReaction('*', 'res err', (wiring, messages) => {
    const result = attempt(compute, messages, wiring.node);
    if (result === undefined) return sendGuess(wiring, unknown(name, messages));
    return result instanceof Failure ? sendFailure(wiring, result) : send(wiring.outs[0], result);
  });

function* sendGuess({ outs }: Wiring, guess: Message): Steps<void> {
  const fails = outs.length > 1 && only(yield decide(unknown('fails', [guess])));
  yield fails ? send(outs[1], unknown('error', [guess])) : send(outs[0], guess);
}

function* sendFailure({ outs, node }: Wiring, { text, crash }: Failure): Steps<void> {
  yield send(outs[1], errorOf(text, node));
  if (crash) throw crash;
}

/** Writing to the console is taken not to fail. */
export function printing(ending: string): ProcessDefinition {
  const write: LibraryFunction = (messages, { release }) => printed(only(messages), release) + ending;
  return defineProcess('data', 'res', function* ({ next, outs, node }) {
    const messages = yield next;
    yield output((attempt(write, messages, node) as Message | undefined) ?? unknown('text', messages));
    yield sendAll(outs, only(messages));
  });
}

const MAX_TEXT = 1e6;

function formatted(messages: Reply, { release }: NodeFacts): Message | Failure {
  const count = messages.length - 1;
  // Every second part is the number of a placeholder.
  const parts = asString(only(messages)).split(/\$(\d+)/);
  const used = new Set<number>();
  let text = parts[0] as string;
  for (let index = 1; index < parts.length; index += 2) {
    const number = Number(parts[index]);
    if (number >= count) return new Failure(`template refers to arg ${number}, but only ${count} args given`);
    used.add(number);
    text += printed(messages[number + 1] as Message, release) + parts[index + 1];
    if (text.length > MAX_TEXT) throw NOT_KNOWN;
  }
  return used.size < count
    ? new Failure(`not all arguments are used in the template: got ${count}, used ${used.size}`)
    : text;
}

export const formatting = defineProcess('*', 'res err', function* (wiring) {
  const { outs, node } = wiring;
  const messages = yield* receiveAll(wiring);
  // A template that is not known is taken to suit its arguments.
  const text = attempt(formatted, messages, node) ?? unknown('text', messages);
  if (text instanceof Failure) return void (yield send(outs[1], errorOf(text.text, node)));
  yield output(text);
  yield send(outs[0], text);
});

/** Takes a duration, and a message if it has an inport for one. */
export const waiting = defineProcess('*', 'res', function* (wiring) {
  const [duration, data = SIGNAL] = (yield* receiveAll(wiring)) as [Message, Message?];
  yield sleep(duration);
  yield sendAll(wiring.outs, data);
});

/**
 * Asks the world outside, whose answer may be anything. It sends on each of `results`, or else it fails in one of the
 * ways that `failures` lists, each as the outports that then send, in order.
 */
export function asking(results = ['res'], failures = [['err']]): ProcessDefinition {
  const names = [...results, 'err'];
  return defineProcess('*', names.join(' '), function* (wiring, serial = 0) {
    const { outs, node } = wiring;
    yield* receiveAll(wiring);
    const answer = only(yield input(serial as number));
    if (node.traits.writes) yield output();
    const fails = outs.length === names.length && only(yield decide(unknown('fails', [answer])));
    const senders = fails ? (failures[only(yield choose(failures.length, 'chance')) as number] ?? []) : results;
    for (const name of senders) yield send(outs[names.indexOf(name)], unknown(`.${name}`, [answer]));
    return (serial as number) + 1;
  });
}

/** It answers once, and puts as many empty items before the arguments as there are. The program's name is one. */
export const paddedArguments = defineProcess('data', 'res', function* ({ next, outs }) {
  yield next;
  const answer = only(yield input(0));
  const length = 1 + (only(yield choose(3, 'sample')) as number);
  const args = Array.from({ length }, (_, index) => unknown(`.${index}`, [answer]));
  yield sendAll(outs, list([...args.map(() => NIL), ...args]));
  yield RETIRE;
});
