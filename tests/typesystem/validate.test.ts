import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  alias,
  ANY,
  array,
  baseType,
  explainError,
  interval,
  literal,
  parseDefinitions,
  parseType,
  union,
  validate,
} from '../../src/typesystem/index.js';
import { valueOf } from './support.js';

const type = (text) => valueOf(parseType(text));
const definition = (text) => valueOf(parseDefinitions(text))[0];

const FAULTS = [
  [type('list<struct { a int, a int }>'), 'field `a` is repeated'],
  [type('union { A, A int }'), 'tag `A` is repeated'],
  [definition('type G<T enum { A, A }>'), 'member `A` is repeated'],
  [definition('type G<T, T> int'), 'parameter `T` is repeated'],
  [definition('type G<in T> int'), '`G` is an alias, so its variance follows from its body and cannot be declared'],
  [definition('nominal N'), 'the nominal type `N` needs a body'],
  [{ ...alias('G', ANY), permitsRecursion: true }, '`G` has a body, so it cannot permit recursion'],
  [
    baseType('i', ['T'], { scalar: 'int' }),
    '`i` stands for a scalar kind, so it can have neither a body nor parameters',
  ],
  [
    baseType('Map', ['K', 'V'], { collection: 'dict' }),
    '`Map` is a collection, so it needs one covariant parameter and no body',
  ],
  [type('() -> (struct {| b? 1, b 2 |},)'), 'field `b` is repeated'],
  [type("1..'a'"), "the ends of `1..'a'` must be both strings or both numbers"],
  [array({ max: 1.5 }, ANY), 'the length of an array must be a whole number below 2^53'],
  [type('1..2.5'), 'the ends of `1..2.5` must be both ints or both floats'],
  [interval({}), 'the ends of `..` must be both ints or both floats'],
  [type('0.0..1e999'), 'a float must be finite'],
  [literal(NaN), 'a float must be finite'],
  [array(1.5, ANY), 'the length of an array must be a whole number below 2^53'],
  [array(-1, ANY), '`[-1]any` needs at least 0 elements'],
];

for (const [subject, words] of FAULTS) test(words, () => assert.equal(validate(subject).map(explainError), [words]));

test('minimum sizes are options', () => {
  const small = union(type('struct { a enum { A }, b union {}, c [1]int }'));
  assert.equal(validate(small), []);
  const options = { minEnumMembers: 2, minUnionMembers: 2, minTags: 1, minArrayLength: 2 };
  assert.equal(
    validate(small, options).map((error) => explainError(error).replace(/^`.*` /, '')),
    ['2 members', '2 members', '1 tag', '2 elements'].map((size) => `needs at least ${size}`),
  );
});

test('points at the second of two fields', () => {
  assert.equal(validate(type('struct { a int, a bool }'))[0].meta, { source: undefined, start: 16, end: 22 });
});

test.run();
