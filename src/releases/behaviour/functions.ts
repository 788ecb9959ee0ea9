// What the library's functions compute. Each gets a message for every inport, in the order of their declaration.
import type { Release } from '../release.js';
import {
  asBool,
  asFloat,
  asInt,
  asList,
  asString,
  Compound,
  Crash,
  equal,
  expect,
  fieldOf,
  isUnknown,
  kindOf,
  list,
  not,
  NOT_KNOWN,
  struct,
  tag,
  unwrapped,
  type Message,
} from './message.js';
import { only, type NodeFacts, type Reply } from './process.js';
import { compareText, formatFloat, parseDecimal, parseInteger, type ParseFailure } from './text.js';

/** A result that leaves on `err`. */
export class Failure {
  constructor(
    readonly text: Message,
    /** What happens once the error has been taken. */
    readonly crash?: Crash,
  ) {}
}

/** It throws `NOT_KNOWN` if it cannot tell, and a `Crash` where the runtime panics. */
export type LibraryFunction = (messages: Reply, node: NodeFacts) => Message | Failure;

export const errorOf = (text: Message, { release }: NodeFacts): Message =>
  release.has('errorsWithChild') ? struct(['text', 'child'], [text, tag('None')]) : struct(['text'], [text]);

const int64 = (value: bigint): bigint => BigInt.asIntN(64, value);

interface Operator {
  readonly int?: (a: bigint, b: bigint) => bigint | boolean;
  readonly float?: (a: number, b: number) => Message;
  readonly string?: (a: string, b: string, release: Release) => Message;
}

const operator =
  (cases: Operator): LibraryFunction =>
  (messages, { operand, release }) => {
    const left = unwrapped(only(messages));
    const right = unwrapped(messages[1] ?? left);
    // An expression has no declared type, and nor has an operator with a union for its type argument.
    const type = operand ?? (kindOf(left) === kindOf(right) ? kindOf(left) : undefined);
    if (type === 'float' && cases.float) return cases.float(asFloat(left), asFloat(right));
    if (type === 'string' && cases.string) return cases.string(asString(left), asString(right), release);
    if (type !== 'int' || !cases.int) throw NOT_KNOWN;
    const result = cases.int(asInt(left), asInt(right));
    return typeof result === 'bigint' ? int64(result) : result;
  };

function divider(cases: Operator): LibraryFunction {
  const divide = operator(cases);
  return (messages, node) => {
    if (unwrapped(messages[1] as Message) === 0n && node.operand !== 'float')
      throw new Crash('division', 'divides by zero');
    return divide(messages, node);
  };
}

const comparison = (holds: <Value>(a: Value, b: Value) => boolean): LibraryFunction =>
  operator({ int: holds, float: holds, string: (a, b) => holds(compareText(a, b), 0) });

function power(base: bigint, exponent: bigint): bigint {
  if (exponent <= 0n) return 1n;
  return int64(power(int64(base * base), exponent / 2n) * (exponent % 2n === 1n ? base : 1n));
}

function shiftCount(count: bigint): bigint {
  if (count < 0n) throw new Crash('argument', 'shifts by a negative count');
  return count < 64n ? count : 64n;
}

/** `decisive` settles the result even if the other operand is unknown. */
const logic =
  (decisive: boolean): LibraryFunction =>
  (operands) => {
    const messages = operands.map(unwrapped);
    if (messages.includes(decisive)) return decisive;
    const open = messages.filter((message) => isUnknown(message) || asBool(message) === decisive);
    if (open.length > 1) throw NOT_KNOWN;
    return open[0] ?? !decisive;
  };

/** A negative index counts from the end. */
function at([items, position]: Reply, { release }: NodeFacts): Message | Failure {
  const [all, index] = [asList(items), asInt(position)];
  const item = all.at(Number(index));
  if (item !== undefined) return item;
  const crash = new Crash('index', `is asked for item ${index} of a list of ${all.length}`);
  return new Failure('index out of bounds', release.has('survivesBadIndex') ? undefined : crash);
}

const isText = (message: Message | undefined): boolean =>
  message !== undefined && typeof unwrapped(message) === 'string';

function slice([data, from, to]: Reply): Message {
  const [start, end] = [Number(asInt(from)), Number(asInt(to))];
  return isText(data) ? [...asString(data)].slice(start, end).join('') : list(asList(data).slice(start, end));
}

function get([dict, key]: Reply): Message | Failure {
  const { names, items } = expect('dict', dict) as Compound;
  return items[names.indexOf(asString(key))] ?? new Failure('Key not found in dictionary');
}

/** `source` is the Go function that the error names, in the releases that do not cut that name off. */
function parsed(result: Message | ParseFailure, text: Message | undefined, source = ''): Message | Failure {
  if (typeof result !== 'string') return result;
  // Go quotes other characters in its own way.
  if (!/^[ -~]*$/.test(asString(text))) throw NOT_KNOWN;
  return new Failure(`${source}parsing ${JSON.stringify(asString(text))}: ${result}`);
}

const atoi: LibraryFunction = ([text]) => parsed(parseInteger(asString(text), 10, 64), text);

function parseBool([text]: Reply): Message | Failure {
  const word = asString(text);
  const isTrue = /^(1|t|T|true|True|TRUE)$/.test(word);
  return parsed(isTrue || (/^(0|f|F|false|False|FALSE)$/.test(word) ? false : 'invalid syntax'), text);
}

function formatInt([value, base]: Reply): Message {
  const radix = Number(asInt(base));
  if (radix < 2 || radix > 36) throw new Crash('argument', `gets the base ${radix}, which must be from 2 to 36`);
  return asInt(value).toString(radix);
}

function intOf([value]: Reply): Message {
  const number = asFloat(value);
  // Past the range of an int, the result depends on the processor.
  if (!(Math.abs(number) < 2 ** 63)) throw NOT_KNOWN;
  return BigInt(Math.trunc(number));
}

function character([value]: Reply): Message {
  const point = Number(asInt(value));
  return point < 0 || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? '\ufffd' : String.fromCodePoint(point);
}

/** Go maps each character to one character, so `ß` stays as it is, and `İ` loses its dot. */
const recased =
  (change: (text: string) => string): LibraryFunction =>
  ([text]) =>
    Array.from(asString(text), (sign) =>
      [...change(sign)].length === 1 ? change(sign) : sign === 'İ' ? 'i' : sign,
    ).join('');

/** An empty list that is printed as `null`. */
const NO_MATCH = new Compound('list', ['null'], []);

/** Only for the part of the syntax that means the same in JavaScript, and that cannot backtrack for long. */
function submatch([pattern, text]: Reply, { release }: NodeFacts): Message {
  const [source, subject] = [asString(pattern), asString(text)];
  const isPlain = /^(?:[\w ^$.*+()[\]|@:,=/-]|\\[dws.])*$/.test(source) && !/\)[*+]|\[[:\]]|\[\^]/.test(source);
  const repeats = source.match(/[*+|]/g)?.length ?? 0;
  if (!isPlain || !/^[ -~]*$/.test(subject) || (subject.length + 1) ** (repeats + 1) > 1e7) throw NOT_KNOWN;
  let match: RegExpExecArray | null;
  try {
    match = new RegExp(source).exec(subject);
  } catch {
    throw NOT_KNOWN;
  }
  return !match && release.has('packedLists') ? NO_MATCH : list(Array.from(match ?? [], (group) => group ?? ''));
}

const append: LibraryFunction = ([items, item]) => list([...asList(items), item as Message]);
const pathOf = ({ setting }: NodeFacts): string[] => asList(setting).map(asString);
const tagName = (message: Message | undefined): string => (expect('tag', message) as Compound).names[0] as string;

/** By library name. */
export const FUNCTIONS: Readonly<Record<string, LibraryFunction>> = {
  Add: operator({
    int: (a, b) => a + b,
    float: (a, b) => a + b,
    string: (a, b, release) => (release.has('addsStringsBackwards') ? b + a : a + b),
  }),
  Sub: operator({ int: (a, b) => a - b, float: (a, b) => a - b }),
  Mul: operator({ int: (a, b) => a * b, float: (a, b) => a * b }),
  Div: divider({ int: (a, b) => a / b, float: (a, b) => a / b }),
  Mod: divider({ int: (a, b) => a % b }),
  Pow: operator({ int: power }),
  Inc: operator({ int: (a) => a + 1n }),
  Dec: operator({ int: (a) => a - 1n }),
  Neg: operator({ int: (a) => -a, float: (a) => -a }),
  BitAnd: operator({ int: (a, b) => a & b }),
  BitOr: operator({ int: (a, b) => a | b }),
  BitXor: operator({ int: (a, b) => a ^ b }),
  BitLsh: operator({ int: (a, b) => a << shiftCount(b) }),
  BitRsh: operator({ int: (a, b) => a >> shiftCount(b) }),
  Gt: comparison((a, b) => a > b),
  Ge: comparison((a, b) => a >= b),
  Lt: comparison((a, b) => a < b),
  Le: comparison((a, b) => a <= b),
  Eq: ([a, b], { release }) => equal(a as Message, b as Message, release),
  Ne: ([a, b], { release }) => not(equal(a as Message, b as Message, release)),
  Not: (messages) => not(only(messages)),
  And: logic(false),
  Or: logic(true),
  Ternary: ([condition, then, otherwise]) => (asBool(condition) ? then : otherwise) as Message,

  Lock: ([, data]) => data as Message,
  Struct: (messages, { inports }) => struct(inports, messages),
  Field: (messages, node) => pathOf(node).reduce(fieldOf, only(messages)),
  Union: ([data, name]) => tag(tagName(name), data),
  UnionWrapV1: ([data], { setting }) => tag(asString(setting), data),
  UnionWrapV2: ([data], { setting }) => tag(asString(setting), data),
  Int: intOf,
  Float: ([value]) => Number(asInt(value)),
  String: character,
  'errors.New': (messages, node) => errorOf(unwrapped(only(messages)), node),

  Len: ([data]) => BigInt(isText(data) ? [...asString(data)].length : asList(data).length),
  Slice: slice,
  Get: get,
  Push: append,
  'lists.Push': append,
  'lists.Append': append,
  'lists.Prepend': ([items, item]) => list([item as Message, ...asList(items)]),
  'lists.Concat': ([left, right]) => list([...asList(left), ...asList(right)]),
  'lists.FromArray': list,
  'lists.At': at,

  'strings.Join': ([items, glue = '']) => {
    const [parts, separator] = [asList(items).map(asString), asString(glue)];
    if (parts.length * separator.length > 1e6) throw NOT_KNOWN;
    return parts.join(separator);
  },
  'strings.Split': ([text, mark]) =>
    list(asString(mark) === '' ? [...asString(text)] : asString(text).split(asString(mark))),
  'strings.ToLower': recased((text) => text.toLowerCase()),
  'strings.ToUpper': recased((text) => text.toUpperCase()),
  'strings.FromBytes': ([data]) => (expect('bytes', data) as Compound).items[0] as Message,
  'bytes.FromString': ([text]) => new Compound('bytes', [], [asString(text)]),
  'regexp.Submatch': submatch,

  'strconv.Atoi': atoi,
  'strconv.ParseNum': atoi,
  'strconv.ParseBool': parseBool,
  'strconv.ParseInt': ([text, base, bits]) =>
    parsed(parseInteger(asString(text), Number(asInt(base)), Number(asInt(bits))), text, 'strconv.ParseInt: '),
  'strconv.ParseFloat': ([text, bits]) => parsed(parseDecimal(asString(text), Number(asInt(bits))), text),
  'strconv.Itoa': ([value]) => String(asInt(value)),
  'strconv.FormatBool': ([value]) => String(asBool(value)),
  'strconv.FormatInt': formatInt,
  'strconv.FormatFloat': ([value, format, precision, bits]) =>
    formatFloat(asFloat(value), asString(format).slice(0, 1), Number(asInt(precision)), Number(asInt(bits))),
};
