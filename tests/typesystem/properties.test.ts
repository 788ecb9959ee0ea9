import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  alias,
  intersection,
  isSubtype,
  literal,
  loadDefinitions,
  parseType,
  partsOf,
  printType,
  ref,
  Resolver,
  scopeOf,
  simplify,
  standardScope,
  Subtyping,
  unfold,
  union,
  witnessOf,
} from '../../src/typesystem/index.js';
import {
  allTypes,
  DEFINITIONS,
  holds,
  nestedTypes,
  plainTypes,
  SCALARS,
  scalarTypes,
  structures,
  VALUES,
} from './model.js';
import { valueOf } from './support.js';

const scope = valueOf(loadDefinitions(DEFINITIONS));
const resolver = new Resolver();
const subtyping = new Subtyping();
const resolved = (type) => valueOf(resolver.resolve(type, scope));
const fits = (sub, sup) => subtyping.fits(resolved(sub), resolved(sup));
const reparsed = (type) => valueOf(parseType(printType(type)));
const isIncluded = (sub, sup, values) => values.every((value) => !holds(sub, value) || holds(sup, value));

function property(name, arbitraries, check, numRuns = 400) {
  test(name, () =>
    fc.assert(
      fc.property(fc.tuple(...arbitraries), (args) => void check(...args)),
      { seed: 7, numRuns },
    ),
  );
}

property('subtyping of scalars is sound and complete', [scalarTypes, scalarTypes], (sub, sup) =>
  assert.is(fits(sub, sup), isIncluded(sub, sup, SCALARS)),
);

property('a witness lies in one scalar type and not in the other', [scalarTypes, scalarTypes], (sub, sup) => {
  const mismatch = subtyping.check(resolved(sub), resolved(sup));
  fc.pre(mismatch !== undefined);
  const [inner, outer] = [reparsed(mismatch.sub), reparsed(mismatch.sup)];
  const witness = witnessOf(mismatch);
  if (witness !== undefined) assert.ok(holds(inner, witness) && !holds(outer, witness) && !holds(sup, witness));
  else assert.ok(SCALARS.every((value) => value.base || !holds(inner, value) || holds(outer, value)));
});

property('subtyping of all types is sound', [allTypes, allTypes], (sub, sup) => {
  fc.pre(fits(sub, sup));
  assert.ok(isIncluded(sub, sup, VALUES));
});

property('subtyping is reflexive, also between two copies', [allTypes], (type) =>
  assert.ok(fits(type, reparsed(type))),
);

property('a type fits its unions, and its intersections fit it', [allTypes, allTypes], (type, other) =>
  assert.ok(fits(type, union(other, reparsed(type))) && fits(intersection(other, reparsed(type)), type)),
);

property(
  'subtyping is transitive',
  [fc.array(plainTypes, { minLength: 12, maxLength: 12 })],
  (written) => {
    const types = written.map(resolved);
    const above = (sub) => types.filter((sup) => subtyping.fits(sub, sup));
    for (const type of types) for (const top of above(type).flatMap(above)) assert.ok(subtyping.fits(type, top));
  },
  150,
);

property('simplifying keeps the values and is idempotent', [allTypes], (type) => {
  const simple = valueOf(simplify(resolved(type)));
  const written = reparsed(simple);
  assert.ok(VALUES.every((value) => holds(written, value) === holds(type, value)));
  assert.is(valueOf(simplify(simple)), simple);
});

property('simplified text is simplest too', [scalarTypes], (type) => {
  const written = reparsed(valueOf(simplify(resolved(type))));
  assert.is(printType(valueOf(simplify(resolved(written)))), printType(written));
  assert.ok(fits(type, written) && fits(written, type));
});

/** A type without what the notation does not keep: spans, and marks on ends that are left out. */
const outline = (type) => [type.kind, type.name, type.value, type.min, type.max, partsOf(type).map(outline)];

property('printing and parsing keep the tree and its values', [allTypes], (type) => {
  const copy = reparsed(type);
  assert.equal(outline(copy), outline(type));
  assert.ok(VALUES.every((value) => holds(copy, value) === holds(type, value)));
});

const anyScalar = fc.oneof(
  fc.bigInt(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'binary-ascii' }),
);

property('every scalar survives printing', [anyScalar], (value) => assert.ok(reparsed(literal(value)).value === value));

const NAMES = ['P', 'Q', 'R'];
const tangledTypes = nestedTypes(
  fc.constantFrom(ref('int'), ref('T'), ref('T'), ref('Z')),
  (part) => {
    const applied = fc.tuple(fc.constantFrom(...NAMES), part).map(([name, argument]) => ref(name, argument));
    const members = fc.tuple(part, part).map((pair) => union(...pair));
    return [...structures(part), members, applied, applied.map((type) => ref('list', type))];
  },
  2,
);

property(
  'any definitions resolve or fail, whatever was asked before',
  [fc.tuple(tangledTypes, tangledTypes, tangledTypes)],
  (bodies) => {
    const definitions = [
      ...NAMES.map((name, n) => alias(name, bodies[n], ['T'])),
      alias('Z', ref('list', ref('R', ref('Z')))),
    ];
    const scope = scopeOf(definitions, standardScope());
    const shared = new Resolver();
    for (const type of [...NAMES.map((name) => ref(name, ref('int'))), ref('Z')]) {
      const [late, fresh] = [shared.resolve(type, scope), new Resolver().resolve(type, scope)];
      assert.is(late.ok, fresh.ok);
      if (!late.ok || !fresh.ok) {
        assert.ok(['cycle', 'growing-recursion'].includes(late.error.kind), late.error.kind);
        continue;
      }
      assert.ok(isSubtype(late.value, fresh.value).ok && isSubtype(fresh.value, late.value).ok);
      assert.is(unfold(late.value), late.value);
      assert.is(valueOf(new Resolver().resolve(late.value, scope)), late.value);
    }
  },
);

property('resolving is idempotent', [allTypes], (type) => {
  const once = resolved(type);
  assert.is(valueOf(new Resolver().resolve(once, scope)), once);
});

test.run();
