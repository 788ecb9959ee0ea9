import type { Definition, Interval, Parameter, Scalar, Type } from './types.js';

export interface PrintOptions {
  /** Print the names of aliases in place of their bodies. */
  readonly aliases?: boolean | undefined;
  /** Cut longer text with `…`; a million characters by default. The time taken is bounded by this length. */
  readonly maxLength?: number | undefined;
}

type Piece = string | Type;

/** One line of the notation that `parseType` reads. */
export function printType(type: Type, { aliases = false, maxLength = 1_000_000 }: PrintOptions = {}): string {
  // Lazy pieces on a stack of our own: a type may be too deep to recurse into, and exponentially large as a tree.
  const open = [piecesOf(type, aliases)];
  let text = '';
  for (let pieces = open.at(-1); pieces && text.length <= maxLength; pieces = open.at(-1)) {
    const next = pieces.next();
    if (next.done) open.pop();
    else if (typeof next.value === 'string') text += next.value;
    else open.push(piecesOf(next.value, aliases));
  }
  if (text.length <= maxLength) return text;
  return `${text.slice(0, Math.max(0, maxLength - 1)).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** One line of the notation that `parseDefinitions` reads. */
export function printDefinition({ name, parameters, body, nominal }: Definition): string {
  const list = parameters.length > 0 ? `<${parameters.map(printParameter).join(', ')}>` : '';
  return `${nominal ? 'nominal' : 'type'} ${name}${list}${body ? ` ${printType(body)}` : ''}`;
}

function printParameter({ name, variance, constraint }: Parameter): string {
  return [variance, name, constraint && printType(constraint)].filter(Boolean).join(' ');
}

const OPERATORS = { union: ' | ', difference: ' - ', intersection: ' & ' } as const;

/** An operand needs parentheses unless it binds tighter than its operator. */
const TIGHTNESS: Partial<Record<Type['kind'], number>> = { union: 1, difference: 2, intersection: 3, complement: 4 };
const TIGHTEST = 5;

function* piecesOf(type: Type, aliases: boolean): Generator<Piece, void> {
  const operand = (part: Type, needed: number): Piece[] =>
    (aliases && part.alias) || (TIGHTNESS[part.kind] ?? TIGHTEST) >= needed ? [part] : ['(', part, ')'];

  if (aliases && type.alias) return yield* applied(type.alias.name, type.alias.args);
  switch (type.kind) {
    case 'reference':
      return yield* applied(type.name, type.args);
    case 'instance':
    case 'recursive':
    case 'nominal':
      return yield* applied(type.definition.name, type.args);
    case 'record':
      return yield* braced('struct', type.fields, (field) => [`${field.name} `, field.type]);
    case 'enum':
      return yield* braced('enum', type.members, (member) => [member]);
    case 'tagged-union':
      return yield* braced('union', type.tags, ({ name, payload }) => (payload ? [`${name} `, payload] : [name]));
    case 'array':
      return yield* [`[${type.length}]`, ...operand(type.element, TIGHTEST)];
    case 'union':
    case 'intersection':
    case 'difference': {
      if (type.members.length === 0) return yield type.kind === 'intersection' ? 'any' : 'never';
      const needed = (TIGHTNESS[type.kind] ?? 0) + 1;
      return yield* separated(type.members, OPERATORS[type.kind], (member) => operand(member, needed));
    }
    case 'complement':
      return yield* ['not ', ...operand(type.operand, TIGHTEST - 1)];
    case 'literal':
      return yield printScalar(type.value);
    case 'interval':
      return yield printInterval(type);
    case 'any':
    case 'never':
    case 'unknown':
      return yield type.kind;
  }
}

function* separated<Item>(items: readonly Item[], separator: string, print: (item: Item) => Piece[]): Generator<Piece> {
  for (const [index, item] of items.entries()) {
    if (index > 0) yield separator;
    yield* print(item);
  }
}

function* applied(name: string, args: readonly Type[]): Generator<Piece, void> {
  if (args.length === 0) return yield name;
  yield `${name}<`;
  yield* separated(args, ', ', (argument) => [argument]);
  yield '>';
}

function* braced<Item>(word: string, items: readonly Item[], print: (item: Item) => Piece[]): Generator<Piece, void> {
  if (items.length === 0) return yield `${word} {}`;
  yield `${word} { `;
  yield* separated(items, ', ', print);
  yield ' }';
}

function printInterval({ min, max, excludesMin, excludesMax }: Interval): string {
  const from = min === undefined ? '' : `${printScalar(min)}${excludesMin ? '<' : ''}`;
  const to = max === undefined ? '' : `${excludesMax ? '<' : ''}${printScalar(max)}`;
  return `${from}..${to}`;
}

const ESCAPES: Readonly<Record<string, string>> = { "'": "\\'", '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escape(character: string): string {
  return ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16) ?? ''}}`;
}

/** Floats always show a fraction, and strings hold nothing that a terminal would act on. */
export function printScalar(value: Scalar): string {
  if (typeof value === 'string') return `'${value.replace(/['\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, escape)}'`;
  if (typeof value === 'number') return String(value).replace(/^-?\d+(?=e|$)/, '$&.0');
  return String(value);
}
