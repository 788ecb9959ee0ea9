// Builds the nodes that take more than an object literal in the grammar.
import { quote } from '../faults/wording.js';
import { remove, safeFix } from '../edits.js';
import type { Token } from '../lexer/tokens.js';
import type { Span } from '../source.js';
import type * as Tree from '../tree.js';
import type { ParseState } from './state.js';

type Mutable<T> = { -readonly [K in keyof T]: T[K] };

export const NONE: readonly never[] = Object.freeze([]);

const LARGEST_INT = 2n ** 63n - 1n;
const LITERALS = new Set(['bool', 'int', 'float', 'string', 'list', 'struct', 'tag']);

/** Copies an array: one that grew by `push` has room for sixteen more items, which would double a tree's size. */
export const compact = <T>(items: readonly T[]): readonly T[] => (items.length === 0 ? NONE : items.slice());

/** Adds what stands before a declaration's keyword. */
export function declare(
  state: ParseState,
  entity: Mutable<Tree.EntityDecl>,
  directives: readonly Tree.Directive[],
  pub: Token | undefined,
): Tree.EntityDecl {
  const [directive] = directives;
  entity.start = (directive ?? pub ?? entity).start;
  entity.pub = pub;
  if (!directive) return entity;
  if (entity.kind === 'component') {
    entity.directives = directives;
    return state.addConstruct(entity);
  }
  state.faults.push({
    span: directive,
    message: `${entity.kind === 'interface' ? 'an' : 'a'} \`${entity.kind}\` takes no directive`,
    hint: 'remove it: directives stand only above a `def` or a node',
    fix: safeFix('Remove the directive', directives.map(remove)),
  });
  return entity;
}

export function namedType(name: Tree.Name): Tree.NamedType {
  const { start, end } = name;
  return { kind: 'named', start, end, ref: { start, end, qualifier: undefined, name }, args: NONE };
}

/** A port that is written as a type alone. */
export function portWithoutName(state: ParseState, type: Tree.TypeExpr): Tree.PortDecl {
  const { start, end } = type;
  const port = { start, end, name: undefined, isArray: false, type };
  if (state.allows('unnamedPorts')) return port;
  if (type.kind !== 'named' || type.ref.qualifier || type.args.length > 0) return state.addConstruct(port);
  return { start, end, name: type.ref.name, isArray: false, type: undefined };
}

export function directiveOf(
  { start, end }: Span,
  name: Tree.Name,
  argument: Tree.Name[][] | Tree.TypeExpr | null,
): Tree.Directive {
  if (!Array.isArray(argument)) return { start, end, name, args: NONE, type: argument ?? undefined };
  const [word, ...others] = argument.flat();
  return name.text === 'bind_type' && word && others.length === 0
    ? { start, end, name, args: NONE, type: namedType(word) }
    : { start, end, name, args: argument, type: undefined };
}

export function address(
  state: ParseState,
  start: number,
  end: number,
  node: Tree.Name | undefined,
  port: Tree.Name | undefined,
  slot: Tree.Address['slot'] | null,
): Tree.Address {
  const built = { kind: 'address', start, end, node, port, slot: slot ?? undefined } as const;
  return slot ? state.addConstruct(built) : built;
}

/** The tokens from `first` up to `next` as one name, without blanks. */
export function joined({ tokens }: ParseState, first: number, next: number): Tree.Name {
  if (next === first + 1) return tokens.at(first);
  const parts = tokens.list.slice(first, next).map(({ text }) => text);
  return { start: tokens.at(first).start, end: tokens.at(next - 1).end, text: parts.join('') };
}

/** The compiler reads the digits before the minus, so it refuses the smallest `int`, except as a range's bound. */
export function integer(state: ParseState, start: number, digits: Token, isBound: boolean): Tree.Primitive {
  const isNegative = start < digits.start;
  // BigInt is quadratic in the number of digits, and twenty are too many already.
  const size = BigInt(digits.text.length > 20 ? digits.text.replace(/^0+/, '').slice(0, 20) : digits.text);
  const literal = { kind: 'int', start, end: digits.end, value: isNegative ? -size : size } as const;
  if (size > LARGEST_INT && !(isBound && isNegative && size === LARGEST_INT + 1n)) {
    state.faults.push({
      span: literal,
      message: `${quote(state.tokens.source, literal)} is too large for an \`int\` literal`,
      hint: `the digits may be at most ${LARGEST_INT}; for more, write a \`float\` by adding \`.0\``,
    });
  }
  return literal;
}

/** `Type::Tag(payload)` in a constant, or in a network, where the payload may be any sender. */
export function tagged(
  state: ParseState,
  type: Tree.NamedType,
  tag: Tree.Name,
  payload: Tree.Sender | undefined,
  end: number,
): Tree.TagLiteral | Tree.UnionSender {
  const { start } = type;
  return payload && !LITERALS.has(payload.kind)
    ? state.addConstruct({ kind: 'union-sender', start, end, type, tag, payload })
    : state.addConstruct({ kind: 'tag', start, end, type, tag, payload: payload as Tree.ConstExpr | undefined });
}

export function switchBlock(
  state: ParseState,
  keyword: Token,
  branches: readonly Tree.Chain[],
  end: number,
): Tree.SwitchBlock {
  const isFallback = ({ stages: [first] }: Tree.Chain): boolean =>
    first?.kind === 'address' && first.node?.text === '_' && first.end === first.node.end;
  const cases = branches.filter((branch) => !isFallback(branch));
  const last = branches.findLast(isFallback);
  const early = branches.slice(0, -1).find(isFallback);
  if (early) {
    const message = 'the `_` case must be the last of its `switch`';
    state.faults.push({ span: early, message, hint: 'keep one `_` case, below all others' });
  } else if (cases.length === 0) {
    const message = 'a `switch` needs a case besides `_`';
    state.faults.push({ span: keyword, message, hint: 'add a case such as `1 -> one`, or connect without a `switch`' });
  }
  for (const { start } of branches.filter(isFallback)) state.fallbacks.add(start);
  const fallback = last && { start: last.start, end: last.end, stages: last.stages.slice(1) };
  return state.addConstruct({ kind: 'switch', start: keyword.start, end, keyword, cases, fallback });
}
