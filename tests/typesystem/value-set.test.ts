import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { baseType, printType, typeOfValues, ValueSet } from '../../src/typesystem/index.js';

const printed = (values) => printType(typeOfValues(values));
const ints = (min, max) => ValueSet.interval({ min, max });

test('unites, intersects and subtracts', () => {
  assert.is(printed(ints(1n, 5n).union(ints(6n, undefined))), '1..');
  assert.is(printed(ValueSet.every('int').intersection(ints(undefined, 3n).union(ValueSet.of('a')))), '..3');
  assert.is(printed(ValueSet.every('bool').difference(ValueSet.of(false))), 'true');
  assert.is(
    printed(ValueSet.unionOf([1n, 2.5, 'a', true, { member: 'A' }].map(ValueSet.of))),
    "1 | 2.5 | 'a' | true | enum { A }",
  );
  assert.is(printed(ValueSet.base(baseType('bytes')).complement()), 'not bytes');
  assert.equal([printed(ValueSet.NONE), printed(ValueSet.ALL)], ['never', 'any']);
});

test('takes many values at once', () => {
  assert.is(printed(ValueSet.ofAll([3n, 'b', 1n, true, 2n, 0.5, 7n, 'a', 3n])), "1..3 | 7 | 0.5 | 'b' | 'a' | true");
});

test('intersects a small set with a large one', () => {
  const evens = ValueSet.ofAll(Array.from({ length: 100 }, (_, n) => BigInt(2 * n)));
  assert.is(printed(evens.intersection(ints(-5n, 1n).union(ints(101n, 104n)))), '0 | 102 | 104');
});

test('knows its only value', () => {
  for (const value of [3n, 0, 2.5, '', false, { member: 'A' }]) assert.equal(ValueSet.of(value).single(), value);
  const several = [ints(1n, 2n), ValueSet.of(1n).union(ValueSet.of(1)), ValueSet.every('string'), ValueSet.ALL];
  for (const values of [...several, ValueSet.NONE]) assert.is(values.single(), undefined);
});

test('gives the bounds of its ints', () => {
  assert.equal(ints(1n, 3n).union(ValueSet.of(9n)).intBounds(), { min: 1n, max: 9n });
  assert.equal(ValueSet.interval({ min: 0n, excludesMin: true }).intBounds(), { min: 1n, max: undefined });
  assert.is(ValueSet.every('float').intBounds(), undefined);
});

test('compares by content', () => {
  const rebuilt = ValueSet.every('string').difference(ValueSet.of('a')).union(ValueSet.of('a'));
  assert.ok(rebuilt.equals(ValueSet.every('string')));
  assert.not(rebuilt.equals(ValueSet.ALL));
  assert.ok(ValueSet.of(2n).isSubsetOf(ints(1n, 3n)));
  assert.not(ints(1n, 3n).has(2));
  assert.ok(ints(3n, 1n).isEmpty());
});

test('the outermost floats have no neighbour outside', () => {
  assert.ok(ValueSet.interval({ min: Number.MAX_VALUE, excludesMin: true }).isEmpty());
  assert.ok(ints(-Infinity, Infinity).equals(ValueSet.every('float')));
  assert.ok(ValueSet.of(NaN).equals(ValueSet.every('float')));
});

test.run();
