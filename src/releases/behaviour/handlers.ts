// Components that call an injected handler. The library writes them in Neva; here each is described by what it does,
// and by how many messages it can hold while the handler or a receiver is busy.
import { equal, fieldOf, list, SIGNAL, tag, type Message } from './message.js';
import { copy, ender, lock, merge, turn } from './plumbing.js';
import {
  decide,
  defineProcess,
  only,
  receive,
  select,
  send,
  sendAll,
  sendEach,
  sleep,
  type Behaviour,
  type ProcessDefinition,
  type Reply,
} from './process.js';
import { branch, firstSlot, race } from './routers.js';
import { collector, eventOf, fromList, isStray, itemOf } from './streams.js';

// One message at a time

export const MUST: Behaviour = {
  processes: [ender('panic', 'handler:err')],
  wires: { data: 'handler', handler: 'res' },
};
export const LIFT: Behaviour = { processes: [copy('data', 'handler')], wires: { handler: 'res' } };

/** Calls the handler with each message, and keeps the message. */
const call = (from: string): ProcessDefinition => copy(from, 'handler #kept');
const REPORT_ERRORS = copy('handler:err', '#failed err');
/** An error counts as an answer too. */
const ANSWER_OR_ERROR = [REPORT_ERRORS, merge('handler #failed', '#answered')];
/** Lets the next message in when the one before is ready to leave. */
const ONE_AT_A_TIME = turn('!done', '#next');

export const PLAIN_TAP: Behaviour = { processes: [call('data'), lock('#kept', 'handler', 'res')] };
export const FORGIVING_TAP: Behaviour = {
  processes: [call('data'), ...ANSWER_OR_ERROR, lock('#kept', '#answered', 'res')],
};
export const TAP: Behaviour = {
  processes: [call('data'), REPORT_ERRORS, firstSlot('handler #failed'), race('#kept', 'res')],
};
export const SYNC: Behaviour = {
  processes: [ONE_AT_A_TIME, call('#next'), ...ANSWER_OR_ERROR, lock('#kept', '#answered', '!done res')],
};

/** Calls the handler with its own answer until that equals a message on `to`, which it needs anew on every lap. */
const repeat = defineProcess('#value to', 'res handler', function* ({ next, outs, node }) {
  const [value, limit] = (yield next) as [Message, Message];
  yield send(outs[only(yield decide(equal(value, limit, node.release))) ? 0 : 1], value);
});

export const WHILE: Behaviour = {
  processes: [merge('from handler', '#value'), repeat],
  wires: { 'handler:err': 'err' },
};

// Streams of `Open`, `Data` and `Close`

/** Sends the item of a message the first way, and a marker the second. A third way gets every message whole. */
const unpack = (from: string, ways: string): ProcessDefinition =>
  defineProcess(from, ways, function* ({ next, outs, node: { release } }) {
    const message = only(yield next);
    if (isStray(message, release)) return;
    const { item } = eventOf(message, release);
    yield sendEach([outs[item === undefined ? 1 : 0] as number, ...outs.slice(2)], [item ?? message, message]);
  });

const packAnswers = defineProcess('handler #marker', '!done res', function* ({ ins, outs }) {
  const [message, index] = (yield select(ins)) as [Message, number];
  yield sendAll(outs, index === 0 ? tag('Data', message) : message);
});

export const MAP: Behaviour = {
  processes: [ONE_AT_A_TIME, unpack('#next', 'handler #marker'), packAnswers],
  // Unless the handler answers more often than it is called, this holds just the one result that waits to leave.
  holds: { '#next': 1, handler: 3, '#marker': 2 },
};

export const FOR_EACH: Behaviour = {
  processes: [
    ONE_AT_A_TIME,
    unpack('#next', 'handler #marker #kept'),
    REPORT_ERRORS,
    merge('handler #failed #marker', '#answered'),
    lock('#kept', '#answered', '!done res'),
  ],
};

/** Markers go to both sides. Without an `else` outport, what would go there is dropped. */
const sort = defineProcess('#next handler', 'handler !done *', function* ({ ins, outs, node: { release } }) {
  const message = only(yield receive(ins.slice(0, 1)));
  if (isStray(message, release)) return;
  const { item } = eventOf(message, release);
  if (item === undefined) return void (yield sendAll(outs.slice(1), message));
  yield send(outs[0], item);
  yield send(outs[only(yield decide(only(yield receive(ins.slice(1))))) ? 2 : 3], message);
  yield send(outs[1], SIGNAL);
});

export const SPLIT: Behaviour = {
  processes: [ONE_AT_A_TIME, sort],
  holds: { '>*': 2 },
  mayHold: () => ({ '>*': 9, '#next': 2, handler: 2 }),
};

/** Feeds the reducer's `right`, and tells when the stream has closed. */
const feedReducer = defineProcess('data', 'handler:right #closed', function* ({ next, outs, node: { release } }) {
  const { item, closes } = eventOf(only(yield next), release);
  if (item !== undefined) yield send(outs[0], item);
  else if (closes) yield send(outs[1], SIGNAL);
});

/** How long `Reduce` waits for its reducer once the stream has closed: a millisecond. */
const GRACE = 1_000_000n;

const graceTimer = defineProcess('#closed', '#over', function* ({ next, outs }) {
  yield next;
  yield sleep(GRACE);
  yield sendAll(outs, SIGNAL);
});

/** Hands each total back to the reducer's `left`, the last one too, and carries it over. */
const accumulateUntilTimeout = defineProcess(
  'init handler #over',
  'handler:left res',
  function* ({ ins, outs }, total) {
    const reply: Reply = yield total === undefined ? receive(ins.slice(0, 1)) : select(ins.slice(1));
    if (reply[1] === 1) return void (yield send(outs[1], total as Message));
    yield send(outs[0], only(reply));
    return only(reply);
  },
);

export const REDUCE: Behaviour = {
  processes: [feedReducer, graceTimer, accumulateUntilTimeout],
  holds: { data: 1, '#closed': 1 },
};

// Streams whose items carry `idx` and `last`

/** Sends one field of each item to the first channel, and another or the whole item to the second. */
const unpackFields = (ways: string, second?: string): ProcessDefinition =>
  defineProcess('data', ways, function* ({ next, outs }) {
    const message = only(yield next);
    yield sendEach(outs, [fieldOf(message, 'data'), second === undefined ? message : fieldOf(message, second)]);
  });

const rebuild = defineProcess('#kept handler', 'res', function* ({ next, outs, node }) {
  const [message, answer] = (yield next) as [Message, Message];
  yield sendAll(outs, itemOf(answer, fieldOf(message, 'idx'), fieldOf(message, 'last'), node.release));
});

export const FLAGGED_MAP: Behaviour = {
  processes: [unpackFields('handler #kept'), rebuild],
  holds: { '>handler': 1, '#kept': 1 },
};

/** An item with index 0 earns a permit to call the handler, and so does each answer. */
const permitFirst = defineProcess('#seen', '#first', function* ({ next, outs, node }) {
  if (eventOf(only(yield next), node.release).opens) yield sendAll(outs, SIGNAL);
});

const callWithPermit = defineProcess('#queued !permit', 'handler', function* ({ next, outs }) {
  yield sendAll(outs, fieldOf(only(yield next), 'data'));
});

export const FLAGGED_FOR_EACH: Behaviour = {
  processes: [
    copy('data', '#queued #kept #seen'),
    permitFirst,
    merge('#first !again', '!permit'),
    callWithPermit,
    copy('handler', '!again #answered'),
    lock('#kept', '#answered', 'res'),
  ],
  // Each stream leaves a permit over, and there is room for only a few.
  holds: { '>handler': 1, '#seen': 1, '!permit': 1 },
  mayHold: () => ({ '!permit': 2 }),
  wires: { 'handler:err': 'err' },
};

export const FLAGGED_SPLIT: Behaviour = {
  processes: [unpackFields('handler #kept'), branch('#kept handler', 'then else')],
  holds: { '>handler': 1 },
};

/** It numbers the items anew, and so sends nothing until the one marked `last` has been accepted. */
export const FLAGGED_FILTER: Behaviour = {
  processes: [
    unpackFields('handler #kept'),
    branch('#kept handler', '#accepted'),
    collector(list, '#accepted', '#all'),
    fromList('#all'),
  ],
  holds: { '>handler': 1 },
};

/** Sends the total after `init` and after each update, and `res` after the update that comes with a true `last`. */
export const accumulator = (updateAndLast: string, total: string): ProcessDefinition =>
  defineProcess(`init ${updateAndLast}`, `${total} res`, function* ({ ins, outs }, isRunning) {
    const [value, isLast] = (yield receive(isRunning ? ins.slice(1) : ins.slice(0, 1))) as [Message, Message?];
    yield send(outs[0], value);
    if (isLast === undefined || !only(yield decide(isLast))) return true;
    yield send(outs[1], value);
  });

export const FLAGGED_REDUCE: Behaviour = {
  processes: [unpackFields('handler:right #last', 'last'), accumulator('handler #last', 'handler:left')],
  holds: { '>handler:right': 1, '#last': 1 },
};
