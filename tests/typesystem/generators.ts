// Random written types, within what the model covers.
import fc from 'fast-check';
import { test } from 'uvu';
import {
  alias,
  ANY,
  array,
  closedRecord,
  difference,
  enumOf,
  func,
  intersection,
  interval,
  literal,
  NEVER,
  not,
  optional,
  record,
  ref,
  taggedUnion,
  tuple,
  union,
} from '../../src/typesystem/index.js';

/** For a longer search than the tests make: `SEED=2 EFFORT=20 node scripts/test.js typesystem`. */
const SEED = Number(process.env.SEED ?? 7);
const EFFORT = Number(process.env.EFFORT ?? 1);

export function property(name, arbitraries, check, runs = 300) {
  const holds = fc.property(fc.tuple(...arbitraries), (args) => void check(...args));
  test(name, () => fc.assert(holds, { seed: SEED, numRuns: runs * EFFORT }));
}

const endsOf = (end) =>
  fc
    .record({ min: end, max: end, excludesMin: fc.boolean(), excludesMax: fc.boolean() })
    .chain((ends) => fc.constantFrom(ends, { ...ends, min: undefined }, { ...ends, max: undefined }));

const [int, float, string] = [fc.bigInt(-2n, 2n), fc.constantFrom(-1, 0, 1), fc.constantFrom('a', 'b', 'c')];
const names = (...list) => fc.constantFrom(...list.map((name) => ref(name)));

const scalarLeaf = fc.oneof(
  names('int', 'float', 'string', 'bool', 'bytes'),
  fc.constantFrom(ANY, NEVER),
  fc.oneof(int, float, string, fc.boolean()).map(literal),
  fc.oneof(endsOf(int), endsOf(float)).map(interval),
  endsOf(string).map(interval),
  fc.shuffledSubarray(['A', 'B']).map((members) => enumOf(...members)),
);

/** Few values, so that the types around them often overlap and cover each other. */
const smallLeaf = fc.constantFrom(
  ...[0n, 1n, 2n].map(literal),
  ...[interval({ min: 0n, max: 1n }), interval({ min: 1n, max: 2n }), interval({ min: 0n, max: 2n })],
  ...[ANY, ANY, NEVER],
);

const several = (part, maxLength = 3) => fc.array(part, { minLength: 2, maxLength });
const unions = (part, most?) => several(part, most).map((members) => union(...members));
const operations = (part) => [
  unions(part),
  several(part).map((members) => intersection(...members)),
  several(part).map(([first, ...rest]) => difference(first, ...rest)),
  part.map(not),
];

const maybe = (part) => fc.option(part, { nil: undefined, freq: 3 });
const fieldsOf = (part) => {
  const field = fc.oneof(part, part, part.map(optional));
  return fc.record({ a: field, b: field }, { requiredKeys: [] });
};

export const CONSTRUCTORS = {
  records: (part) => fc.oneof(fieldsOf(part).map(record), fieldsOf(part).map(record), fieldsOf(part).map(closedRecord)),
  tuples: (part) => fc.oneof(fc.tuple(part, part), fc.array(part, { maxLength: 2 })).map((items) => tuple(...items)),
  tags: (part) => fc.record({ A: maybe(part), B: maybe(part) }, { requiredKeys: [] }).map(taggedUnion),
  arrays: (part) => fc.tuple(fc.nat(3), maybe(fc.nat(3)), part).map(([min, max, type]) => array({ min, max }, type)),
  collections: (part) => fc.tuple(fc.constantFrom('list', 'list', 'dict'), part).map((args) => ref(...args)),
  functions: (part) =>
    fc
      .tuple(fc.oneof({ weight: 6, arbitrary: fc.tuple(part) }, fc.array(part, { maxLength: 2 })), part)
      .map((args) => func(...args)),
};

export const constructors = (part) => Object.values(CONSTRUCTORS).map((make) => make(part));

export const nested = (leaf, grow, depth) =>
  depth === 0 ? leaf : fc.oneof(leaf, ...grow(nested(leaf, grow, depth - 1)));

export const scalarTypes = nested(scalarLeaf, operations, 3);

/** `T` and `U` are type variables. */
export const DEFINITIONS = `
  type bytes
  nominal Small 0..2
  nominal Named struct { a int }
  type Nest int | list<Nest>
  type Chain union { A, B (0..1, Chain) }
`;
export const VARIABLES = 'type Generic<T, U 0..1 | (any, any)>';

const anyLeaf = fc.oneof(scalarLeaf, smallLeaf, names('Small', 'Named', 'Nest', 'Chain', 'T', 'U'));
export const allTypes = nested(anyLeaf, (part) => [...operations(part), ...constructors(part)], 3);

/** Operations on one constructor. The model takes only few functions at once, so those get fewer. */
export const typesOf = (make) =>
  make === CONSTRUCTORS.functions
    ? nested(make(fc.oneof({ weight: 5, arbitrary: smallLeaf }, make(smallLeaf))), operations, 1)
    : nested(make(nested(smallLeaf, (part) => [make(part)], 1)), operations, 2);

/** An intersection and a union of one constructor, where one member alone seldom decides. */
export const coversOf = (make) =>
  fc.tuple(
    fc.array(make(smallLeaf), { minLength: 1, maxLength: 3 }).map((members) => intersection(...members)),
    unions(make(smallLeaf), 6),
  );

/** Definitions of `P` and `Q`, which refer to each other through one constructor, and two types that use them. */
export const recursiveCases = fc.constantFrom(...Object.values(CONSTRUCTORS)).chain((make) => {
  const use = nested(names('P', 'Q'), operations, 1);
  const guarded = make(fc.oneof(use, use, smallLeaf));
  const body = fc.oneof(
    nested(guarded, operations, 1),
    fc.tuple(smallLeaf, guarded).map((members) => union(...members)),
  );
  const definitions = fc.tuple(body, body).map(([p, q]) => [alias('P', p), alias('Q', q)]);
  return fc.tuple(definitions, fc.oneof(use, guarded), fc.oneof(use, guarded));
});
