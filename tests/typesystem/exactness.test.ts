// Compares the engine's verdicts with the brute-force model, and checks each counterexample.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { explainMismatch, printExample, printType, witnessOf } from '../../src/typesystem/index.js';
import { allTypes, CONSTRUCTORS, coversOf, property, recursiveCases, scalarTypes, typesOf } from './generators.js';
import { brandingsOf } from './model.js';
import { reparsed, worldOf } from './world.js';

const shared = worldOf();

/** Checks the pairs that `cases` generates, each in both directions. */
function exactOn(name, cases, runs?) {
  const verdicts = new Map<boolean, number>();
  const check = ([first, second, world = shared]) => {
    const universe = world.model.universeOf(first, second);
    for (const fits of [agree(world, universe, first, second), agree(world, universe, second, first)]) {
      verdicts.set(fits, (verdicts.get(fits) ?? 0) + 1);
    }
  };
  property(name, [cases], check, runs);
  test(`${name}: both verdicts came up often`, () => {
    assert.ok(
      [true, false].every((fits) => verdicts.get(fits)! >= 10),
      String([...verdicts]),
    );
  });
}

function agree({ model, subtyping, resolved }, universe, sub, sup) {
  const question = `${printType(sub)} in ${printType(sup)}`;
  const isBetween = (inner, outer) => (value) => model.holds(inner, value) && !model.holds(outer, value);
  const mismatch = subtyping.check(resolved(sub), resolved(sup));
  assert.is(!mismatch, !universe.some(isBetween(sub, sup)), question);
  if (!mismatch) return true;

  assert.ok(isBetween(sub, sup)(mismatch.counterexample), `${question}: ${printExample(mismatch.counterexample)}`);
  assert.is(subtyping.decide(mismatch.sub, mismatch.sup), 'no', `${question}: ${explainMismatch(mismatch)}`);
  const witness = witnessOf(mismatch);
  if (witness !== undefined) {
    const value =
      typeof witness === 'object' ? { kind: 'member', name: witness.member } : { kind: 'scalar', value: witness };
    // A witness does not say which brands it carries.
    const candidates = brandingsOf(value, ['Small', 'T', 'U']);
    assert.ok(candidates.some(isBetween(reparsed(mismatch.sub), reparsed(mismatch.sup))), question);
  }
  return false;
}

const pairsOf = (types) => fc.tuple(types, types);

exactOn('scalars', pairsOf(scalarTypes));

for (const [name, make] of Object.entries(CONSTRUCTORS)) {
  exactOn(`operations on ${name}`, pairsOf(typesOf(make)), 80);
  exactOn(`${name} that several others cover`, coversOf(make), 100);
}

exactOn('all forms together', pairsOf(allTypes), 200);

exactOn(
  'recursive types',
  recursiveCases.map(([definitions, ...pair]) => [...pair, worldOf(definitions)]),
  200,
);

const lenient = worldOf([], { payloadFitsBareTag: true });
exactOn(
  'tags whose payload fits a bare tag',
  pairsOf(typesOf(CONSTRUCTORS.tags)).map((pair) => [...pair, lenient]),
  80,
);

test.run();
