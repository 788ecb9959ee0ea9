// The messages of a simulated program. A bigint is an `int` and a number is a `float`.
import type { Release } from '../release.js';

export type Message = boolean | bigint | number | string | Compound;

/**
 * | Kind             | `names`                | `items`                         |
 * | ---------------- | ---------------------- | ------------------------------- |
 * | `list`           |                        | the items                       |
 * | `struct`, `dict` | the fields or keys     | their values                    |
 * | `tag`            | the tag                | the payload, if there is one    |
 * | `bytes`          |                        | the text that they encode       |
 * | `nil`            |                        | none: using it crashes          |
 * | `wrapped`        | `Msg`, `SlotIdx`       | a message, and its fan-in slot  |
 * | `unknown`        | how it was computed    | what it was computed from       |
 *
 * An unknown is a term, such as `Gt(input 1, 5)`, so that a program that asks the same question twice gets one answer.
 */
export class Compound {
  /** About how much room it takes when it is written out. */
  readonly size: number = 1;
  readonly depth: number = 1;

  constructor(
    readonly kind: 'list' | 'struct' | 'dict' | 'tag' | 'bytes' | 'nil' | 'wrapped' | 'unknown',
    readonly names: readonly string[],
    readonly items: readonly Message[],
  ) {
    for (const item of items) {
      this.size += sizeOf(item);
      if (typeof item === 'object' && item.depth >= this.depth) this.depth = item.depth + 1;
    }
  }
}

export const sizeOf = (message: Message): number =>
  typeof message === 'object' ? message.size : typeof message === 'string' ? 1 + (message.length >> 3) : 1;

const NONE: readonly never[] = [];
const WRAPPER_FIELDS = ['Msg', 'SlotIdx'];

/** The empty struct, which `:start` sends. */
export const SIGNAL = new Compound('struct', NONE, NONE);
export const NIL = new Compound('nil', NONE, NONE);
/** An unknown of which not even the origin is known. Two of them need not be equal. */
export const OPAQUE = new Compound('unknown', ['opaque'], NONE);

/** Larger messages become opaque, so that a program which doubles one on every lap stays cheap. */
const MAX_SIZE = 20_000;
const MAX_DEPTH = 64;

export const bounded = (message: Message): Message =>
  sizeOf(message) > MAX_SIZE || (typeof message === 'object' && message.depth > MAX_DEPTH) ? OPAQUE : message;

export const list = (items: readonly Message[]): Compound => new Compound('list', NONE, items);
export const struct = (names: readonly string[], items: readonly Message[]): Compound =>
  new Compound('struct', names, items);
export const tag = (name: string, payload?: Message): Compound =>
  new Compound('tag', [name], payload === undefined ? NONE : [payload]);
export const unknown = (operation: string, operands: readonly Message[]): Compound =>
  operands.includes(OPAQUE) ? OPAQUE : new Compound('unknown', [operation], operands);

export const isKind = (
  message: Message | undefined,
  kind: Compound['kind'],
): message is Compound & { kind: typeof kind } => typeof message === 'object' && message.kind === kind;

export const isUnknown = (message: Message): boolean => typeof message === 'object' && message.kind === 'unknown';

/** As a fan-in sends a message where `fanInWraps`. */
export function wrapped(message: Message, slot: number): Message {
  // A message that goes round a loop unchanged would gather wrappers without end, and only printing shows the inner ones.
  const inner = isKind(message, 'wrapped') && isKind(message.items[0], 'wrapped') ? message.items[0] : message;
  return isUnknown(message) ? message : new Compound('wrapped', WRAPPER_FIELDS, [inner, BigInt(slot)]);
}

export function unwrapped(message: Message): Message {
  return isKind(message, 'wrapped') ? unwrapped(message.items[0] as Message) : message;
}

/** Thrown where the real runtime panics. It is no `Error`, since a stack trace would only cost time. */
export class Crash {
  constructor(
    readonly cause: 'division' | 'index' | 'field' | 'type' | 'argument',
    /** Follows the name of the node: "divides by zero". */
    readonly text: string,
  ) {}
}

/** Thrown by whatever needs to look into an unknown. */
export const NOT_KNOWN = Symbol('not known');

const SCALARS: Readonly<Record<string, string>> = { boolean: 'bool', bigint: 'int', number: 'float' };

export const kindOf = (message: Message): string =>
  typeof message === 'object' ? message.kind : (SCALARS[typeof message] ?? 'string');

const withArticle = (kind: string): string =>
  kind === 'nil' ? 'an empty item' : `${kind === 'int' ? 'an' : 'a'} ${kind === 'tag' ? 'union' : kind}`;

/** The runtime trusts the compiler's types, and crashes on a message of another kind. */
export function expect(kind: string, given: Message | undefined): Message {
  if (given === undefined || isUnknown(given)) throw NOT_KNOWN;
  const message = unwrapped(given);
  const actual = kindOf(message);
  if (actual !== kind) throw new Crash('type', `gets ${withArticle(actual)} where it needs ${withArticle(kind)}`);
  return message;
}

export const asBool = (message?: Message): boolean => expect('bool', message) as boolean;
export const asInt = (message?: Message): bigint => expect('int', message) as bigint;
export const asFloat = (message?: Message): number => expect('float', message) as number;
export const asString = (message?: Message): string => expect('string', message) as string;
export const asList = (message?: Message): readonly Message[] => (expect('list', message) as Compound).items;

export function fieldOf(message: Message, name: string): Message {
  if (isUnknown(message)) return unknown(`.${name}`, [message]);
  const { names, items } = expect('struct', message) as Compound;
  const value = items[names.indexOf(name)];
  if (value === undefined) throw new Crash('field', `gets a struct without the field \`${name}\``);
  return value;
}

export function not(condition: Message): Message {
  if (!isKind(condition, 'unknown')) return !asBool(condition);
  return condition.names[0] === 'Not' ? (condition.items[0] as Message) : unknown('Not', [condition]);
}

/** A bool, or an unknown where the answer depends on one. */
export function equal(left: Message, b: Message, release: Release): Message {
  const a = unwrapped(left);
  if (isKind(b, 'wrapped')) return false;
  if (isUnknown(b) && !isUnknown(a)) return equal(b, a, release);
  if (isUnknown(a)) {
    if (typeof b === 'boolean') return b ? a : not(a);
    return a === b && a !== OPAQUE ? true : unknown('Eq', [a, b]);
  }
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  const byPrefix = a.kind === 'list' && release.has('listsEqualByPrefix');
  if (a.kind !== b.kind || (a.items.length !== b.items.length && !byPrefix)) return false;
  if (a.kind === 'tag' && a.names[0] !== b.names[0]) return false;
  let verdict: Message = true;
  for (const [index, item] of a.items.entries()) {
    const other = b.items[a.names[index] === b.names[index] ? index : b.names.indexOf(a.names[index] as string)];
    if (other === undefined && byPrefix && verdict === true)
      throw new Crash('argument', 'compares a list with a shorter one that it starts with');
    const same = other !== undefined && equal(item, other, release);
    if (same === false) return false;
    if (same !== true) verdict = verdict === true ? same : unknown('And', [verdict, same]);
  }
  return verdict;
}
