import type { ArrayType, Definition, Field, Interval, Parameter, Scalar, Type } from '../types.js';
import { isName, KEYWORDS, VARIANCES } from './names.js';

export interface PrintOptions {
  /** Print the names of aliases in place of their bodies. */
  readonly aliases?: boolean | undefined;
  /** Cut longer text with `…`; a million characters by default. The time taken is bounded by this length. */
  readonly maxLength?: number | undefined;
}

/** Text, or a node that is still to be printed. */
export type Fragment<Node> = string | Node;

/** Prints a tree without recursion and only as far as it is shown: it may be very deep, or exponentially large. */
export function printTree<Node extends object>(
  root: Node,
  fragmentsOf: (node: Node) => Iterator<Fragment<Node>>,
  maxLength = 1_000_000,
): string {
  const open = [fragmentsOf(root)];
  let text = '';
  for (let fragments = open.at(-1); fragments && text.length <= maxLength; fragments = open.at(-1)) {
    const next = fragments.next();
    if (next.done) open.pop();
    else if (typeof next.value === 'string') text += next.value;
    else open.push(fragmentsOf(next.value));
  }
  if (text.length <= maxLength) return text;
  return `${text.slice(0, Math.max(0, maxLength - 1)).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** One line of the notation that `parseType` reads. */
export function printType(type: Type, { aliases = false, maxLength }: PrintOptions = {}): string {
  return printTree(type, (part) => fragmentsOf(part, aliases), maxLength);
}

/** One line of the notation that `parseDefinitions` reads. */
export function printDefinition({ name, parameters, body, nominal }: Definition): string {
  const list = parameters.length > 0 ? `<${parameters.map(printParameter).join(', ')}>` : '';
  return `${nominal ? 'nominal' : 'type'} ${printTypeName(name)}${list}${body ? ` ${printType(body)}` : ''}`;
}

function printParameter({ name, variance, constraint }: Parameter): string {
  // Unquoted, the parameter `in` with the constraint `T` would be the contravariant parameter `T`.
  const printed = constraint && VARIANCES.has(name) ? quote(name, '`') : printTypeName(name);
  return [variance, printed, constraint && printType(constraint)].filter(Boolean).join(' ');
}

const OPERATORS = { union: ' | ', difference: ' - ', intersection: ' & ' } as const;

/** An operand needs parentheses unless its precedence is higher than that of its operator. */
const PRECEDENCE: Partial<Record<Type['kind'], number>> = {
  function: 0,
  union: 1,
  difference: 2,
  intersection: 3,
  complement: 4,
};
const HIGHEST = 5;

function* fragmentsOf(type: Type, aliases: boolean): Generator<Fragment<Type>, void> {
  const operand = (part: Type, needed: number): Fragment<Type>[] =>
    (aliases && part.alias) || (PRECEDENCE[part.kind] ?? HIGHEST) >= needed ? [part] : ['(', part, ')'];

  if (aliases && type.alias) return yield* applied(type.alias.name, type.alias.args);
  switch (type.kind) {
    case 'reference':
      return yield* applied(type.name, type.args);
    case 'instance':
    case 'recursive':
    case 'nominal':
      return yield* applied(type.definition.name, type.args);
    case 'variable':
      return yield printTypeName(type.parameter.name);
    case 'record':
      return yield* braced(
        type.closed ? 'struct {|' : 'struct {',
        type.fields,
        fragmentsOfField,
        type.closed ? '|}' : '}',
      );
    case 'enum':
      return yield* braced<string, Type>('enum {', type.members, (member) => [printLabel(member)], '}');
    case 'tagged-union':
      return yield* braced(
        'union {',
        type.tags,
        ({ name, payload }) => [printLabel(name), ...(payload ? [' ', payload] : [])],
        '}',
      );
    case 'tuple':
      return yield* enclosed('(', type.items, type.items.length === 1 ? ',)' : ')');
    case 'function':
      yield* enclosed('(', type.parameters, ') -> ');
      return yield type.result;
    case 'array':
      return yield* [printLengths(type), ...operand(type.element, HIGHEST)];
    case 'union':
    case 'intersection':
    case 'difference': {
      if (type.members.length === 0) return yield type.kind === 'intersection' ? 'any' : 'never';
      const needed = (PRECEDENCE[type.kind] ?? 0) + 1;
      return yield* separated(type.members, OPERATORS[type.kind], (member) => operand(member, needed));
    }
    case 'complement':
      return yield* ['not ', ...operand(type.operand, HIGHEST - 1)];
    case 'literal':
      return yield printScalar(type.value);
    case 'interval':
    case 'string-interval':
      return yield printInterval(type);
    case 'any':
    case 'never':
    case 'unknown':
      return yield type.kind;
  }
}

function fragmentsOfField({ name, type, optional }: Field): Fragment<Type>[] {
  return [`${printLabel(name)}${optional ? '?' : ''} `, type];
}

function* applied(name: string, args: readonly Type[]): Generator<Fragment<Type>, void> {
  yield printTypeName(name);
  if (args.length > 0) yield* enclosed('<', args, '>');
}

function* separated<Item, Node>(
  items: readonly Item[],
  separator: string,
  print: (item: Item, index: number) => Iterable<Fragment<Node>>,
): Generator<Fragment<Node>, void> {
  for (const [index, item] of items.entries()) {
    if (index > 0) yield separator;
    yield* print(item, index);
  }
}

/** As in `(a, b)`. */
export function* enclosed<Node>(open: string, nodes: readonly Node[], close: string): Generator<Fragment<Node>, void> {
  yield open;
  yield* separated<Node, Node>(nodes, ', ', (node) => [node]);
  yield close;
}

/** As in `{ a, b }`, with spaces inside unless there are no items. */
export function* braced<Item, Node>(
  open: string,
  items: readonly Item[],
  print: (item: Item, index: number) => Iterable<Fragment<Node>>,
  close: string,
): Generator<Fragment<Node>, void> {
  const space = items.length > 0 ? ' ' : '';
  yield open + space;
  yield* separated(items, ', ', print);
  yield space + close;
}

function printLengths({ length, maxLength }: ArrayType): string {
  return maxLength === undefined ? `[${length}]` : `[${length}..${maxLength}]`;
}

function printInterval({ min, max, excludesMin, excludesMax }: Interval<Scalar>): string {
  const from = min === undefined ? '' : `${printScalar(min)}${excludesMin ? '<' : ''}`;
  const to = max === undefined ? '' : `${excludesMax ? '<' : ''}${printScalar(max)}`;
  return `${from}..${to}`;
}

/** The name of a field, a tag or a member of an enum. */
export function printLabel(name: string): string {
  return isName(name) ? name : quote(name, "'");
}

/** In single quotes it would be a string literal, so the name of a type is quoted with backticks. */
export function printTypeName(name: string): string {
  const segments = name.split('.');
  return segments.every(isName) && !KEYWORDS.has(segments[0] ?? '') ? name : quote(name, '`');
}

/** Floats always show a fraction, and strings hold nothing that a terminal would act on. */
export function printScalar(value: Scalar): string {
  if (typeof value === 'string') return quote(value, "'");
  if (typeof value === 'number') return String(value).replace(/^-?\d+(?=e|$)/, '$&.0');
  return String(value);
}

const ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function quote(text: string, mark: "'" | '`'): string {
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16) ?? ''}}`;
  const escaped = text.replace(/[\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escape);
  return mark + escaped.replaceAll(mark, `\\${mark}`) + mark;
}
