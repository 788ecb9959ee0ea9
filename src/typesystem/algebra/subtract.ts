// Moves `-` inside a constructor: `(A, B) - (C, D)` is `(A - C, B) | (A & C, B - D)`.
import { ANY, difference, NEVER, not } from '../builders.js';
import { payloadsIn, unlistedField } from '../constructors.js';
import type { SubtypingOptions } from '../options.js';
import { finderOf, intersectionOf } from '../structure.js';
import type { ArrayType, Field, RecordType, Tag, TaggedUnionType, TupleType, Type } from '../types.js';

export type IsEmpty = (type: Type) => boolean;

/**
 * What is left of `type` without `removed`, which has the same constructor and overlaps it, as types of that
 * constructor. Some may be empty. It is `undefined` if no such types can say it, as for `list<int> - list<0>`.
 */
export function subtractConstructor(
  type: Type,
  removed: Type,
  options: SubtypingOptions,
  isEmpty: IsEmpty,
): Type[] | undefined {
  switch (type.kind) {
    case 'record':
      return subtractRecord(type, removed as RecordType, isEmpty);
    case 'tuple':
      return subtractTuple(type, removed as TupleType, isEmpty);
    case 'tagged-union':
      return subtractTags(type, removed as TaggedUnionType, options);
    case 'array':
      return subtractLengths(type, removed as ArrayType, isEmpty);
    default:
      return undefined;
  }
}

function without(type: Type, removed: Type): Type {
  if (removed.kind === 'any' || removed.kind === 'never') return removed.kind === 'any' ? NEVER : type;
  return type.kind === 'any' ? not(removed) : difference(type, removed);
}

function subtractTuple(tuple: TupleType, removed: TupleType, isEmpty: IsEmpty): Type[] {
  const pieces: Type[] = [];
  const items = [...tuple.items];
  for (const [index, item] of tuple.items.entries()) {
    const other = removed.items[index] ?? ANY;
    const outside = without(item, other);
    if (isEmpty(outside)) continue;
    pieces.push({ kind: 'tuple', items: items.with(index, outside) });
    items[index] = intersectionOf([item, other]);
  }
  return pieces;
}

function subtractRecord(record: RecordType, removed: RecordType, isEmpty: IsEmpty): Type[] | undefined {
  // No record type says "with some further field".
  if (removed.closed && !record.closed) return undefined;
  const findRemoved = finderOf(removed.fields);
  const unlisted = removed.closed ? record.fields.filter(({ name }) => !findRemoved(name)) : [];

  const pieces: Type[] = [];
  const fields = new Map(record.fields.map((field) => [field.name, field]));
  for (const other of [...removed.fields, ...unlisted.map(({ name }) => unlistedField(removed, name))]) {
    const field = fields.get(other.name) ?? unlistedField(record, other.name);
    const outside: Field = {
      ...field,
      type: without(field.type, other.type),
      optional: field.optional && !other.optional,
    };
    if (!outside.optional && isEmpty(outside.type)) continue;
    pieces.push({
      kind: 'record',
      fields: [...new Map(fields).set(field.name, outside).values()],
      closed: record.closed,
    });
    const type = intersectionOf([field.type, other.type]);
    fields.set(field.name, { ...field, type, optional: field.optional && other.optional });
  }
  return pieces;
}

function subtractTags(union: TaggedUnionType, removed: TaggedUnionType, options: SubtypingOptions): Type[] | undefined {
  const find = finderOf(removed.tags);
  const tags: Tag[] = [];
  for (const tag of union.tags) {
    const other = find(tag.name);
    const payloads = other && payloadsIn(other, options);
    if (!tag.payload && other && !other.payload) continue;
    // A bare tag then stands for all payloads too, and no tag stands for some of them and for none.
    if (!tag.payload && payloads && options.payloadFitsBareTag) return undefined;
    tags.push(tag.payload && payloads ? { ...tag, payload: without(tag.payload, payloads) } : tag);
  }
  return [{ kind: 'tagged-union', tags }];
}

/** Only whole lengths can be taken away: `[0]int - [0..0]any` is `[1]int`. */
function subtractLengths(array: ArrayType, removed: ArrayType, isEmpty: IsEmpty): Type[] | undefined {
  const { element, length, maxLength } = array;
  if (removed.maxLength !== 0 && !isEmpty(without(element, removed.element))) return undefined;
  const shorter: Type = { kind: 'array', length, maxLength: removed.length - 1, element };
  if (removed.maxLength === undefined) return [shorter];
  return [shorter, { kind: 'array', length: removed.maxLength + 1, maxLength, element }];
}
