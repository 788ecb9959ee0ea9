// A constructor makes values out of other values: a record, tuple, tagged union, array, function or generic base type.
// No two constructors share a value.
import { ANY, NEVER } from './builders.js';
import type { SubtypingOptions } from './options.js';
import type { ArrayType, Field, FunctionType, RecordType, Tag, TupleType, Type } from './types.js';

/** Beside these, instances with arguments are constructors, and so are enums if their order counts. */
export const CONSTRUCTOR_KINDS: ReadonlySet<Type['kind']> = /* @__PURE__ */ new Set([
  'record',
  'tuple',
  'tagged-union',
  'array',
  'function',
] as const);

/** Whether two types are both records, both lists, or the like, so that their parts decide if one fits the other. */
export function haveSameConstructor(first: Type, second: Type): boolean {
  switch (first.kind) {
    case 'instance':
    case 'nominal':
      return second.kind === first.kind && second.definition === first.definition;
    case 'variable':
      return second.kind === first.kind && second.parameter === first.parameter;
    case 'record':
    case 'tuple':
    case 'tagged-union':
    case 'array':
    case 'function':
    case 'enum':
      return second.kind === first.kind;
    default:
      return false;
  }
}

/** Whether a type goes by its name. Unlike a constructor, it may hold values of any form. */
export function isNamed({ kind }: Type): boolean {
  return kind === 'nominal' || kind === 'variable' || kind === 'recursive' || kind === 'reference';
}

/** What a record says of a field that it does not list: an open one allows any value, a closed one none. */
export function unlistedField({ closed }: RecordType, name: string): Field {
  return { name, type: closed ? NEVER : ANY, optional: true };
}

/** The least and the greatest length that all these arrays allow. */
export function commonLengths(arrays: readonly ArrayType[]): [shortest: number, longest: number] {
  return [
    arrays.reduce((least, { length }) => Math.max(least, length), 0),
    arrays.reduce((most, { maxLength = Infinity }) => Math.min(most, maxLength), Infinity),
  ];
}

/** The payloads that values of a tag can have, if any. */
export function payloadsIn({ payload }: Tag, { payloadFitsBareTag }: SubtypingOptions): Type | undefined {
  return payload ?? (payloadFitsBareTag ? ANY : undefined);
}

// A recursive function must lead back to the very same tuple, or its recursion would not be noticed.
const domains = /* @__PURE__ */ new WeakMap<FunctionType, TupleType>();

/** The argument lists that a function accepts. */
export function domainOf(type: FunctionType): TupleType {
  let domain = domains.get(type);
  if (!domain) domains.set(type, (domain = { kind: 'tuple', items: type.parameters }));
  return domain;
}
