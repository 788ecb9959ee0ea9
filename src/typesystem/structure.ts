// Walks over the nodes of types. Nothing here knows what values a type holds.
import { ANY, NEVER } from './builders.js';
import type { Definition, Type } from './types.js';

/** Looks through a `recursive` type; any other type is returned as it is. */
export function unfold(type: Type): Type {
  return type.kind === 'recursive' ? type.unfold() : type;
}

const NO_PARTS: readonly Type[] = [];

/** The types written directly inside a type. Recursive types, nominal types and variables are names, so they have none. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'reference':
    case 'instance':
      return type.args;
    case 'record':
      return type.fields.map((field) => field.type);
    case 'tagged-union':
      return type.tags.flatMap((tag) => tag.payload ?? []);
    case 'array':
      return [type.element];
    case 'tuple':
      return type.items;
    case 'function':
      return [...type.parameters, type.result];
    case 'union':
    case 'intersection':
    case 'difference':
      return type.members;
    case 'complement':
      return [type.operand];
    default:
      return NO_PARTS;
  }
}

/** The types that a definition has written in it: its constraints and its body. */
export function typesIn({ parameters, body }: Definition): Type[] {
  return [...parameters.map(({ constraint }) => constraint), body].filter((type) => type !== undefined);
}

/** The parts of a type, or what it stands for if it is a name. */
export function partsBehindNames(type: Type): readonly Type[] {
  if (type.kind === 'nominal') return [type.body, ...type.args];
  if (type.kind === 'variable') return [type.constraint];
  return type.kind === 'recursive' ? [type.unfold()] : partsOf(type);
}

/** A type with each of its parts replaced, or the same object if none of them changes. */
export function mapParts(type: Type, replace: (part: Type) => Type): Type {
  const before = partsOf(type);
  if (before.length === 0) return type;
  const after = before.map((part) => replace(part));
  return after.every((part, index) => part === before[index]) ? type : withParts(type, after);
}

function withParts(type: Type, parts: readonly Type[]): Type {
  let taken = 0;
  const next = (old: Type): Type => parts[taken++] ?? old;
  switch (type.kind) {
    case 'reference':
    case 'instance':
      return { ...type, args: parts };
    case 'record':
      return { ...type, fields: type.fields.map((field) => ({ ...field, type: next(field.type) })) };
    case 'tagged-union':
      return { ...type, tags: type.tags.map((tag) => ({ ...tag, payload: tag.payload && next(tag.payload) })) };
    case 'array':
      return { ...type, element: next(type.element) };
    case 'tuple':
      return { ...type, items: parts };
    case 'function':
      return { ...type, parameters: type.parameters.map(next), result: next(type.result) };
    case 'union':
    case 'intersection':
    case 'difference':
      return { ...type, members: parts };
    case 'complement':
      return { ...type, operand: next(type.operand) };
    default:
      return type;
  }
}

/** A type and everything written inside it, in written order and each object once. Uses no recursion. */
export function descendantsOf(root: Type, partsToVisit: (type: Type) => readonly Type[] = partsOf): Set<Type> {
  const found = new Set<Type>();
  const pending = [root];
  for (let type = pending.pop(); type; type = pending.pop()) {
    if (found.has(type)) continue;
    found.add(type);
    for (const part of partsToVisit(type).toReversed()) pending.push(part);
  }
  return found;
}

/** The members of a union, with those of the unions among them in their place, unless `keep` holds for those. */
export function alternativesOf(type: Type, keep: (nested: Type) => boolean = () => false): Type[] {
  const isOpened = (part: Type): boolean => part.kind === 'union' && (part === type || !keep(part));
  const nested = descendantsOf(type, (part) => (isOpened(part) ? partsOf(part) : NO_PARTS));
  return [...nested].filter((member) => !isOpened(member));
}

/** Whether a type is made with `|`, `&`, `-` or `not`. */
export function isOperation({ kind }: Type): boolean {
  return kind === 'union' || kind === 'intersection' || kind === 'difference' || kind === 'complement';
}

/** Unlike the builder `union`, it drops repeats and `never`, and a lone member stands for itself. */
export function unionOf(types: readonly Type[]): Type {
  return joined('union', types);
}

/** Unlike the builder `intersection`, it drops repeats and `any`, and a lone member stands for itself. */
export function intersectionOf(types: readonly Type[]): Type {
  return joined('intersection', types);
}

function joined(kind: 'union' | 'intersection', types: readonly Type[]): Type {
  const neutral = kind === 'union' ? NEVER : ANY;
  const members = [...new Set(types)].filter((type) => type.kind !== neutral.kind);
  return members.length > 1 ? { kind, members } : (members[0] ?? neutral);
}

/** Finds fields or tags by name, in constant time when there are many. */
export function finderOf<Item extends { readonly name: string }>(
  items: readonly Item[],
): (name: string) => Item | undefined {
  if (items.length <= 16) return (name) => items.find((item) => item.name === name);
  const byName = new Map(items.map((item) => [item.name, item]));
  return (name) => byName.get(name);
}
