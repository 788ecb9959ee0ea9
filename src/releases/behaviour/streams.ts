// Processes that make, combine and collect streams, in both conventions for them.
import type { Release } from '../release.js';
import {
  asBool,
  asInt,
  asList,
  asString,
  Compound,
  expect,
  fieldOf,
  isKind,
  isUnknown,
  list,
  OPAQUE,
  struct,
  tag,
  unknown,
  unwrapped,
  type Message,
} from './message.js';
import {
  choose,
  defineProcess,
  only,
  receive,
  receiveAll,
  RETIRE,
  send,
  sendAll,
  type Channel,
  type NodeFacts,
  type ProcessDefinition,
  type Reply,
  type Steps,
} from './process.js';

export const OPEN = tag('Open');
export const CLOSE = tag('Close');
const ITEM_FIELDS = ['data', 'idx', 'last'];

/** What one message of a stream says. Where items carry a `last` flag, an item can also open or close the stream. */
export interface StreamEvent {
  readonly item: Message | undefined;
  readonly opens: boolean;
  readonly closes: boolean;
}

export function eventOf(message: Message, release: Release): StreamEvent {
  if (!release.has('unionStreams')) {
    const opens = unwrapped(fieldOf(message, 'idx')) === 0n;
    return { item: fieldOf(message, 'data'), opens, closes: asBool(fieldOf(message, 'last')) };
  }
  if (isStray(message, release)) return { item: undefined, opens: false, closes: false };
  const { names, items } = expect('tag', message) as Compound;
  return { item: items[0], opens: names[0] === 'Open', closes: names[0] === 'Close' };
}

/** Whether a message looks like part of a stream. */
export function isStreamMessage(given: Message, release: Release): boolean {
  const message = unwrapped(given);
  if (release.has('unionStreams')) return isKind(message, 'tag') && /^(Open|Data|Close)$/.test(message.names[0] ?? '');
  const isItem = isKind(message, 'struct') && ITEM_FIELDS.every((name) => message.names.includes(name));
  return isItem && typeof unwrapped(fieldOf(message, 'last')) === 'boolean';
}

/** A message that is no part of a union stream. Its reader skips it. */
export const isStray = (message: Message, release: Release): boolean =>
  release.has('unionStreams') && !isUnknown(message) && !isStreamMessage(message, release);

export const itemOf = (item: Message, index: Message, isLast: Message, release: Release): Message =>
  release.has('unionStreams') ? tag('Data', item) : struct(ITEM_FIELDS, [item, index, isLast]);

/** Items by their index, so that a vast range costs nothing until it is sent. */
interface Items {
  readonly length: number;
  at(index: number): Message | undefined;
  /** How many items in a row have the same `idx`. */
  readonly stride?: number;
}

export function* sendStream(to: Channel | undefined, items: Items, release: Release): Steps<void> {
  if (release.has('unionStreams')) yield send(to, OPEN);
  for (let index = 0; index < items.length; index++) {
    yield send(
      to,
      itemOf(
        items.at(index) as Message,
        BigInt(Math.floor(index / (items.stride ?? 1))),
        index === items.length - 1,
        release,
      ),
    );
  }
  if (release.has('unionStreams')) yield send(to, CLOSE);
}

function* receiveStream(from: Channel | undefined, release: Release, first?: Message): Steps<Message[]> {
  const next = receive([from as Channel]);
  const items: Message[] = [];
  for (let message = first ?? only(yield next); ; message = only(yield next)) {
    const { item, opens, closes } = eventOf(message, release);
    if (opens && item === undefined) items.length = 0;
    if (item !== undefined) items.push(item);
    if (closes) return items;
  }
}

/** The lengths that are tried for a stream of unknown length: a usual one, and one that no few nodes can hold. */
const SAMPLE_LENGTHS = [3, 12];

export function* sampleOf(source: Message): Steps<Message[]> {
  const length = SAMPLE_LENGTHS[only(yield choose(SAMPLE_LENGTHS.length, 'sample')) as number] as number;
  return Array.from({ length }, (_, index) => unknown(`.${index}`, [source]));
}

/** Takes its inports, and sends a whole stream. */
const source = (from: string, itemsOf: (messages: Reply, node: NodeFacts) => Items): ProcessDefinition =>
  defineProcess(from, 'res', function* (wiring) {
    const { outs, node } = wiring;
    const messages = yield* receiveAll(wiring);
    const open = messages.find((message, index) => isUnknown(message) && node.inports[index] !== 'sig');
    yield* sendStream(outs[0], open === undefined ? itemsOf(messages, node) : yield* sampleOf(open), node.release);
  });

export const fromList = (from: string): ProcessDefinition => source(from, ([items]) => asList(items));
export const fromString = source('*', ([text]) => [...asString(text)]);

export const range = source('*', (messages, { setting, traits }) => {
  const [from, to] = (setting ? asList(setting) : messages.slice(0, 2)).map(asInt) as [bigint, bigint];
  const step = from < to ? 1n : -1n;
  const length = from === to && traits.overshoots ? Infinity : Number((to - from) * step);
  return { length, at: (index) => from + BigInt(index) * step };
});

export const just = defineProcess('data', 'res', function* ({ next, outs, node }) {
  yield* sendStream(outs[0], yield next, node.release);
});

const ENTRY_FIELDS = ['key', 'value'];

/** The entries come in any order. */
export const fromDict = defineProcess('data', 'res', function* ({ next, outs: [res], node: { release } }) {
  const dict = only(yield next);
  if (isUnknown(dict)) return yield* sendStream(res, yield* sampleOf(dict), release);
  const { names, items } = expect('dict', dict) as Compound;
  const left = items.map((item, index) => struct(ENTRY_FIELDS, [names[index] as string, item]));
  const entries: Message[] = [];
  while (left.length > 0) entries.push(...left.splice(only(yield choose(left.length, 'chance')) as number, 1));
  yield* sendStream(res, entries, release);
});

export const fromArray = defineProcess('data', 'res', function* ({ ins, next, outs, node: { release } }) {
  if (!release.has('unionStreams')) {
    for (const [index, slot] of ins.entries()) {
      yield sendAll(outs, itemOf(only(yield receive([slot])), BigInt(index), index === ins.length - 1, release));
    }
    return;
  }
  yield sendAll(outs, OPEN);
  for (const item of yield next) yield sendAll(outs, tag('Data', item));
  yield sendAll(outs, CLOSE);
});

export const enumerate = defineProcess('data', 'res', function* ({ next, outs, node }, index = 0n) {
  const message = only(yield next);
  const { item, opens } = eventOf(message, node.release);
  yield sendAll(outs, item === undefined ? message : tag('Data', struct(['idx', 'item'], [index, item])));
  return item !== undefined ? asInt(index) + 1n : opens ? 0n : index;
});

/** Sends once when a stream ends. */
export const collector = (finish: (items: Message[]) => Message, from = 'data', to = 'res'): ProcessDefinition =>
  defineProcess(from, to, function* ({ ins, outs, node }) {
    yield sendAll(outs, finish(yield* receiveStream(ins[0], node.release)));
  });

export function dictOf(entries: Message[]): Message {
  const pairs = entries.map((entry) => ENTRY_FIELDS.map((name) => fieldOf(entry, name)) as [Message, Message]);
  if (pairs.some(([key]) => isUnknown(key))) return unknown('dict', entries);
  const dict = new Map(pairs.map(([key, value]) => [asString(key), value]));
  return new Compound('dict', [...dict.keys()], [...dict.values()]);
}

export const streamEnd = defineProcess('data', 'res', function* ({ next, outs, node: { release } }) {
  const message = only(yield next);
  if (!eventOf(message, release).closes) return;
  yield sendAll(outs, release.has('unionStreams') ? CLOSE : true);
});

/** It takes `sep` with the first message of each stream, and puts none after items that leave the text empty. */
export const joining = defineProcess('*', 'res', function* (wiring) {
  const { ins, outs, node } = wiring;
  const [first, separator] = (yield* receiveAll(wiring)) as [Message, Message];
  const { item, closes } = eventOf(first, node.release);
  if (item === '' && !closes && node.release.has('joinRereadsSeparator')) return;
  const items = yield* receiveStream(ins[0], node.release, first);
  const parts = [separator, ...items];
  if (parts.some(isUnknown) || items.length * asString(separator).length > 1e6)
    yield sendAll(outs, unknown('Join', parts));
  else
    yield sendAll(
      outs,
      items.map(asString).reduce((text, item) => (text && text + asString(separator)) + item, ''),
    );
});

/** Takes two streams in step, ends with the shorter one, and drops the rest of the other. */
export const zipInStep = defineProcess('*', 'res', function* (wiring, index = 0n) {
  const { ins, outs, node } = wiring;
  const { release, inports, traits } = node;
  const events = (yield* receiveAll(wiring)).map((message) => eventOf(message, release));
  const items = events.flatMap(({ item }) => item ?? []);
  const closes = events.some((event) => event.closes);
  yield sendAll(
    outs,
    items.length === 2 ? itemOf(struct(inports, items), index, closes, release) : closes ? CLOSE : OPEN,
  );
  if (!closes) return asInt(index) + 1n;
  for (const [side, event] of events.entries()) if (!event.closes) yield* receiveStream(ins[side], release);
  if (traits.serves) yield RETIRE;
});

const rowsOf = (columns: readonly (readonly Message[])[]): Message[][] =>
  Array.from({ length: Math.min(...columns.map(({ length }) => length)) }, (_, index) =>
    columns.map((column) => column[index] as Message),
  );

/** Reads one stream to its end, then the other, and only then sends. */
export const zipInTurn = defineProcess('*', 'res', function* ({ ins, outs, node: { release, inports } }) {
  const columns: Message[][] = [];
  for (const side of ins) columns.push(yield* receiveStream(side, release));
  yield* sendStream(
    outs[0],
    rowsOf(columns).map((row) => struct(inports, row)),
    release,
  );
});

/** Reads all its streams to their ends, side by side, and only then sends. */
const combiner =
  (combine: (columns: (readonly Message[])[], node: NodeFacts) => Items) =>
  (count: number): ProcessDefinition[] => {
    const lists = Array.from({ length: count }, (_, index) => `#list${index}`);
    const writer = defineProcess(lists.join(' '), 'res', function* ({ next, outs, node }) {
      yield* sendStream(outs[0], combine((yield next).map(asList), node), node.release);
      if (node.traits.serves) yield RETIRE;
    });
    return [...lists.map((name, index) => collector(list, `@${index}`, name)), writer];
  };

export const zipMany = combiner((columns) => rowsOf(columns).map(list));

export const product = combiner(([first = [], second = []], { inports, release }) => ({
  length: first.length * second.length,
  stride: release.has('productCountsItems') ? 1 : second.length,
  at: (index) =>
    struct(inports, [first[Math.floor(index / second.length)], second[index % second.length]] as Message[]),
}));

/** Sends an error for each pixel outside the picture, and the picture when the stream ends. */
export const painting = defineProcess('data', 'res err', function* ({ next, outs: [res, err], node }) {
  const { item, closes } = eventOf(only(yield next), node.release);
  const place = item === undefined ? [] : [fieldOf(item, 'x'), fieldOf(item, 'y')];
  if (place.some((value) => typeof value === 'bigint' && value < 0n)) yield send(err, unknown('error', place));
  if (closes) yield send(res, OPAQUE);
});
