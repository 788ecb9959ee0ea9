// The type of one part of a value. Each question fails with a mismatch unless every value of the type has that part.
import { ANY, array, instance, record, taggedUnion, tuple } from '../builders.js';
import { intersectionOf, unionOf } from '../structure.js';
import type { Mismatch, Reason } from '../subtyping/mismatch.js';
import { Subtyping } from '../subtyping/subtyping.js';
import type { Result, Type } from '../types.js';
import { casesOf, tidied, unlessUndecided } from './cases.js';

/** The type of a field. To read an optional one, first narrow the type to `struct { name any }`. */
export function fieldOf(type: Type, name: string, subtyping = new Subtyping()): Result<Type, Mismatch> {
  return project(type, subtyping, {
    expected: () => record({ [name]: ANY }),
    partOf: (piece) => (piece.kind === 'record' ? piece.fields.find((field) => field.name === name)?.type : undefined),
  });
}

/** The type of the payload of a tag. If the type has other tags, first narrow it to `union { Name any }`. */
export function payloadOf(type: Type, name: string, subtyping = new Subtyping()): Result<Type, Mismatch> {
  return project(type, subtyping, {
    expected: () => taggedUnion({ [name]: ANY }),
    partOf: (piece) =>
      piece.kind === 'tagged-union' ? piece.tags.find((tag) => tag.name === name)?.payload : undefined,
  });
}

/** The type of an item of a tuple, counted from 0. */
export function itemOf(type: Type, index: number, subtyping = new Subtyping()): Result<Type, Mismatch> {
  return project(type, subtyping, {
    refusal: { kind: 'missing-item', index },
    expected(pieces) {
      const lengths = pieces.flatMap((piece) =>
        piece.kind === 'tuple' && piece.items[index] ? piece.items.length : [],
      );
      return unionOf([...new Set(lengths)].map((length) => tuple(...Array.from({ length }, () => ANY))));
    },
    partOf: (piece) => (piece.kind === 'tuple' ? piece.items[index] : undefined),
  });
}

/** A type that holds all elements of an array, list or dict. */
export function elementOf(type: Type, subtyping = new Subtyping()): Result<Type, Mismatch> {
  return project(type, subtyping, {
    refusal: { kind: 'no-elements' },
    expected(pieces) {
      const definitions = pieces.flatMap((piece) => (piece.kind === 'instance' ? piece.definition : []));
      const collections = [...new Set(definitions)].filter(({ collection }) => collection);
      return unionOf([array(0, ANY), ...collections.map((definition) => instance(definition, ANY))]);
    },
    partOf(piece) {
      if (piece.kind === 'array') return piece.maxLength === 0 ? undefined : piece.element;
      return piece.kind === 'instance' ? piece.args[0] : undefined;
    },
  });
}

interface Projection {
  /** A type whose values all have the part, and which is as wide as those of `pieces` that have it. */
  expected(pieces: readonly Type[]): Type;
  /** The reason to give where no one type says what is expected. */
  readonly refusal?: Reason;
  partOf(piece: Type): Type | undefined;
}

function project(type: Type, subtyping: Subtyping, { expected, refusal, partOf }: Projection): Result<Type, Mismatch> {
  return unlessUndecided(type, () => {
    const cases = casesOf(type, subtyping);
    const error = subtyping.check(type, expected(cases.flat()));
    if (error)
      return { ok: false, error: refusal && error.reason.kind !== 'limit' ? { ...error, reason: refusal } : error };
    const parts = cases.flatMap((pieces) => {
      const known = pieces.flatMap((piece) => (piece.kind === 'unknown' ? piece : (partOf(piece) ?? [])));
      return known.length > 0 ? intersectionOf(known) : [];
    });
    return { ok: true, value: tidied(unionOf(parts), subtyping) };
  });
}
