// Moves `&` inside a constructor: `(A, B) & (C, D)` is `(A & C, B & D)`.
import { NEVER } from '../builders.js';
import { commonLengths, payloadsIn } from '../constructors.js';
import type { SubtypingOptions } from '../options.js';
import { finderOf, intersectionOf } from '../structure.js';
import type { ArrayType, Field, InstanceType, RecordType, Tag, TaggedUnionType, TupleType, Type } from '../types.js';

/**
 * The intersection of types that have the same constructor, as one such type or `never`. Functions and the caller's own
 * base types cannot be merged, and give `undefined`.
 */
export function intersectConstructors(types: readonly Type[], options: SubtypingOptions): Type | undefined {
  const [first] = types;
  // A record may list a field twice, if it was put together from an intersection.
  if (first?.kind === 'record') return intersectRecords(types as [RecordType]);
  if (types.length === 1) return first;
  switch (first?.kind) {
    case 'tuple':
      return intersectTuples(types as [TupleType]);
    case 'tagged-union':
      return intersectTags(types as [TaggedUnionType], options);
    case 'array':
      return intersectArrays(types as ArrayType[]);
    case 'instance': {
      const elements = (types as InstanceType[]).flatMap(({ args }) => args);
      return (
        first.definition.collection && {
          kind: 'instance',
          definition: first.definition,
          args: [intersectionOf(elements)],
        }
      );
    }
    default:
      return undefined;
  }
}

function intersectRecords(records: readonly [RecordType, ...RecordType[]]): Type {
  const byName = new Map<string, Field>();
  for (const field of records.flatMap(({ fields }) => fields)) {
    const known = byName.get(field.name);
    const both = known && {
      ...known,
      type: intersectionOf([known.type, field.type]),
      optional: known.optional && field.optional,
    };
    byName.set(field.name, both ?? field);
  }
  if (records.length === 1 && byName.size === records[0].fields.length) return records[0];

  const closedOnes = records.filter(({ closed }) => closed).map(({ fields }) => finderOf(fields));
  const isAllowed = ({ name }: Field): boolean => closedOnes.every((find) => find(name));
  const fields = [...byName.values()];
  if (fields.some((field) => !field.optional && !isAllowed(field))) return NEVER;
  return closedOnes.length > 0
    ? { kind: 'record', fields: fields.filter(isAllowed), closed: true }
    : { kind: 'record', fields };
}

function intersectTuples(tuples: readonly [TupleType, ...TupleType[]]): Type {
  const [{ items }] = tuples;
  if (tuples.some((other) => other.items.length !== items.length)) return NEVER;
  return {
    kind: 'tuple',
    items: items.map((_, index) => intersectionOf(tuples.flatMap((tuple) => tuple.items[index] ?? []))),
  };
}

function intersectTags(unions: readonly [TaggedUnionType, ...TaggedUnionType[]], options: SubtypingOptions): Type {
  const finders = unions.map(({ tags }) => finderOf(tags));
  const tags = unions[0].tags.flatMap((tag): Tag[] => {
    const namesakes = finders.flatMap((find) => find(tag.name) ?? []);
    if (namesakes.length < unions.length) return [];
    if (namesakes.every(({ payload }) => !payload)) return [tag];
    const payloads = namesakes.flatMap((namesake) => payloadsIn(namesake, options) ?? []);
    return payloads.length < unions.length ? [] : [{ ...tag, payload: intersectionOf(payloads) }];
  });
  return { kind: 'tagged-union', tags };
}

function intersectArrays(arrays: readonly ArrayType[]): Type {
  const [length, maxLength] = commonLengths(arrays);
  const element = intersectionOf(arrays.map((array) => array.element));
  return { kind: 'array', length, maxLength: maxLength < Infinity ? maxLength : undefined, element };
}
