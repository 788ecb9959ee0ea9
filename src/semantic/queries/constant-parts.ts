// The compiler builds a constant's message after its analysis, by walking the literal and its type side by side.
import type { ConstExpr, NamedType, TypeExpr } from '../../syntax/index.js';
import type { Type } from '../../typesystem/index.js';
import { baseName, memoize, type ConstEntity, type FileModel } from '../index.js';

/** The names of types that the walk has passed, the last one first. */
interface Trail {
  readonly name: NamedType;
  readonly before: Trail | undefined;
}

/** A written type, as far as the compiler has resolved it. */
export interface WalkedType {
  readonly expr: TypeExpr;
  readonly file: FileModel;
  /** The arguments of the generic type in whose body it stands. */
  readonly args: ReadonlyMap<string, WalkedType>;
  readonly trail: Trail | undefined;
  /**
   * The compiler stops resolving a recursive type where a written name comes round again. In `type Tree struct { kids
   * list<Tree> }` that is the second `list`, and the `Tree` inside it stays a mere name.
   */
  readonly isCutOff: boolean;
}

/** A literal or a name inside a constant, or inside another constant that it names. */
export interface ConstantPart {
  readonly literal: ConstExpr;
  /** The file of `literal`. */
  readonly file: FileModel;
  /** What stands for it in the constant's own text: itself, or the name that leads to it. */
  readonly written: ConstExpr;
  /** Undefined where the type has no such field or payload. */
  readonly type: WalkedType | undefined;
  /** The list, struct or tag that it is directly in. */
  readonly outer: ConstantPart | undefined;
}

function isOnTrail(name: NamedType, trail: Trail | undefined): boolean {
  for (let step = trail; step; step = step.before) if (step.name === name) return true;
  return false;
}

/** Follows aliases and parameters to a base type, a struct or a union. */
function resolveOutermost(start: WalkedType): WalkedType {
  let type = start;
  while (type.expr.kind === 'named' && !type.isCutOff) {
    const { expr, file, args, trail } = type;
    const argument = expr.ref.qualifier ? undefined : args.get(expr.ref.name.text);
    if (argument) {
      type = argument;
      continue;
    }
    if (isOnTrail(expr, trail)) return { ...type, isCutOff: true };
    const entered = { ...type, trail: { name: expr, before: trail } };
    const entity = file.lookUp(expr.ref);
    if (entity.kind !== 'type' || !entity.decl.body) return entered;
    const given = new Map<string, WalkedType>();
    expr.args.forEach((arg, index) =>
      given.set(entity.decl.typeParams[index]?.name.text ?? '', { ...entered, expr: arg }),
    );
    type = { ...entered, expr: entity.decl.body, file: entity.file, args: given };
  }
  return type;
}

/** `any`, `float`, `list` and so on, if that is what the name means. */
export function baseNameOf({ expr, file }: WalkedType): string | undefined {
  const entity = expr.kind === 'named' ? file.lookUp(expr.ref) : undefined;
  return entity?.kind === 'type' && !entity.decl.body ? entity.libraryName : undefined;
}

/** The literals directly inside one, each with its type. There are none where the type does not take the literal. */
function innerLiterals(literal: ConstExpr, type: WalkedType): [ConstExpr, WalkedType | undefined][] {
  const { expr } = type;
  const inner = (part: TypeExpr | undefined): WalkedType | undefined =>
    part && resolveOutermost({ ...type, expr: part });
  if (literal.kind === 'tag' && literal.payload) {
    const tags = expr.kind === 'tagged-union' ? expr.tags : [];
    return [[literal.payload, inner(tags.findLast(({ name }) => name.text === literal.tag.text)?.type)]];
  }
  if (literal.kind !== 'list' && literal.kind !== 'struct') return [];
  // The first argument of any generic type is taken for the type of the items.
  const item = expr.kind === 'named' ? inner(expr.args[0]) : undefined;
  if (literal.kind === 'list') return item ? literal.items.map((value) => [value, item]) : [];
  if (expr.kind !== 'struct') return item ? literal.entries.map(({ value }) => [value, item]) : [];
  const fields = new Map(expr.fields.map((field) => [field.name.text, field.type]));
  const values = new Map(literal.entries.map(({ key, value }) => [key.text, value]));
  return [...values].map(([name, value]) => [value, inner(fields.get(name))]);
}

/** `const sizes list<int> = [1, 2]`: most constants with parts are of this kind, in which nothing can go wrong. */
function isPlainList(value: ConstExpr, type: Type): boolean {
  const item = type.kind === 'instance' ? type.args[0] : undefined;
  const base = item && baseName(item);
  return value.kind === 'list' && value.items.every((part) => 'value' in part && part.kind === base);
}

/** The parts of a constant, the whole first. A scalar, a plain list, an alias or a type that is at fault has none. */
export const partsOfConstant = memoize(({ file, decl, declaredType }: ConstEntity): readonly ConstantPart[] => {
  const { value } = decl;
  if ('value' in value || value.kind === 'const-name' || declaredType.kind === 'unknown') return [];
  if (isPlainList(value, declaredType)) return [];
  const whole = resolveOutermost({ expr: decl.type, file, args: new Map(), trail: undefined, isCutOff: false });
  const parts: ConstantPart[] = [{ literal: value, file, written: value, type: whole, outer: undefined }];
  // Constants that each name the one before twice make a tree of exponential size, so equal visits are made once.
  const visits = new Map<ConstEntity, Set<unknown>>();
  for (const part of parts) {
    const { literal, written, type } = part;
    const named = literal.kind === 'const-name' ? part.file.lookUp(literal.ref) : undefined;
    const origin = named?.kind === 'const' ? named.origin : 'unresolved';
    if (typeof origin !== 'string') {
      const visited = visits.get(origin) ?? new Set();
      const visit = type?.isCutOff ? type.trail : type?.expr;
      if (!visited.has(visit)) parts.push({ ...part, literal: origin.decl.value, file: origin.file });
      visits.set(origin, visited.add(visit));
    }
    for (const [inner, innerType] of type ? innerLiterals(literal, type) : []) {
      const isOwn = written === literal;
      parts.push({ literal: inner, file: part.file, written: isOwn ? inner : written, type: innerType, outer: part });
    }
  }
  return parts;
});
