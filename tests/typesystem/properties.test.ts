import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  alias,
  baseType,
  enumOf,
  instance,
  intersection,
  isSubtype,
  literal,
  parseDefinitions,
  partsOf,
  printDefinition,
  printType,
  record,
  ref,
  Resolver,
  scopeOf,
  simplify,
  standardScope,
  Subtyping,
  taggedUnion,
  typeOfValues,
  unfold,
  union,
  ValueSet,
} from '../../src/typesystem/index.js';
import {
  allTypes,
  CONSTRUCTORS,
  constructors,
  nested,
  property,
  recursiveCases,
  scalarTypes,
  typesOf,
} from './generators.js';
import { valueOf } from './support.js';
import { reparsed, worldOf } from './world.js';

const shared = worldOf();
const { scope, subtyping, resolved } = shared;
const fits = (sub, sup) => subtyping.fits(resolved(sub), resolved(sup));

property('subtyping is reflexive, also between two copies', [allTypes], (type) =>
  assert.ok(fits(type, reparsed(type))),
);

property('a type fits its unions, and its intersections fit it', [allTypes, allTypes], (type, other) =>
  assert.ok(fits(type, union(other, reparsed(type))) && fits(intersection(other, reparsed(type)), type)),
);

// The model has no base types with parameters.
const BOXES = (['out', 'in', 'inout'] as const).map((variance) => baseType('Box', [{ name: 'T', variance }]));
const makers = [
  ...Object.values(CONSTRUCTORS),
  ...BOXES.map((box) => (part) => part.map((type) => instance(box, type))),
];
const typesOfOneConstructor = fc.oneof(
  ...makers.map((make) => fc.array(typesOf(make), { minLength: 10, maxLength: 10 })),
);

property(
  'subtyping is transitive',
  [typesOfOneConstructor],
  (written) => {
    const types = written.map(resolved);
    const above = (sub) => types.filter((sup) => subtyping.fits(sub, sup));
    for (const type of types) for (const top of above(type).flatMap(above)) assert.ok(subtyping.fits(type, top));
  },
  60,
);

const partByPart = new Subtyping({ partByPart: true });

property(
  'part by part, too, an intersection fits its members',
  [typesOfOneConstructor],
  ([first, second]) =>
    assert.ok(
      [first, second].every((member) => partByPart.fits(resolved(intersection(first, second)), resolved(member))),
    ),
  100,
);

property(
  'what fits part by part fits',
  [typesOfOneConstructor],
  (written) => {
    const types = written.map(resolved);
    for (const sub of types) for (const sup of types) assert.ok(!partByPart.fits(sub, sup) || subtyping.fits(sub, sup));
  },
  40,
);

function checkSimplified({ model, resolved }, type, options = {}) {
  const simple = valueOf(simplify(resolved(type), options));
  const written = reparsed(simple);
  const isTheSame = (value) => model.holds(written, value) === model.holds(type, value);
  assert.ok(model.universeOf(type, written).every(isTheSame), `${printType(type)} became ${printType(simple)}`);
  assert.is(valueOf(simplify(simple, options)), simple, printType(type));
}

const typesToSimplify = fc.oneof(allTypes, ...Object.values(CONSTRUCTORS).map(typesOf));

property('simplifying keeps the values and is idempotent', [typesToSimplify, fc.boolean()], (type, aliases) =>
  checkSimplified(shared, type, { aliases }),
);

property(
  'simplifying keeps the values of recursive types',
  [recursiveCases],
  ([definitions, type]) => checkSimplified(worldOf(definitions), type),
  80,
);

const lenient = worldOf([], { payloadFitsBareTag: true });

property(
  'simplifying keeps the values where a payload fits a bare tag',
  [typesOf(CONSTRUCTORS.tags)],
  (type) => checkSimplified(lenient, type, { payloadFitsBareTag: true }),
  100,
);

property('simplified text is simplest too', [scalarTypes], (type) => {
  const written = reparsed(valueOf(simplify(resolved(type))));
  assert.is(printType(valueOf(simplify(resolved(written)))), printType(written));
  assert.ok(fits(type, written) && fits(written, type));
});

/** A type without what the notation does not keep: spans, and marks on ends that are left out. */
const outline = (type) => [
  [type.kind, type.name, type.value, type.min, type.max, type.length, type.maxLength, Boolean(type.closed)],
  [type.min !== undefined && !!type.excludesMin, type.max !== undefined && !!type.excludesMax],
  (type.fields ?? type.tags)?.map(({ name, optional, payload }) => [name, Boolean(optional), Boolean(payload)]),
  type.kind === 'enum' ? type.members : partsOf(type).map(outline),
];

property('printing and parsing keep the tree', [allTypes], (type) =>
  assert.equal(outline(reparsed(type)), outline(type)),
);

const anyName = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...`ab1_.,' \`\\é|}`), maxLength: 4 }),
  fc.constantFrom('not', 'any', 'true.x', 'in', 'type', '__proto__'),
);

property('every name survives printing', [anyName], (name) => {
  for (const type of [record({ [name]: ref(name) }), taggedUnion({ [name]: ref(name, ref(name)) }), enumOf(name)]) {
    assert.equal(outline(reparsed(type)), outline(type));
  }
  const [copy] = valueOf(parseDefinitions(printDefinition(alias(name, ref(name), [{ name, constraint: ref(name) }]))));
  const [parameter] = copy.parameters;
  assert.equal([copy.name, copy.body.name, parameter.name, parameter.constraint.name], [name, name, name, name]);
});

// NUL is the least character, and the emoji sorts before U+FFFD by UTF-16 units, but after it by code points.
const CHARACTERS = ['\0', 'a', '\uFFFD', '😀'];
const STRINGS = [0, 1, 2].reduce(
  (all) => ['', ...all.flatMap((rest) => CHARACTERS.map((first) => first + rest))],
  [''],
);
const rankOf = (string) => [...string].map((character) => CHARACTERS.indexOf(character)).join('');
const shortString = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 2 });
const stringEnds = fc.record({
  min: shortString,
  max: shortString,
  excludesMin: fc.boolean(),
  excludesMax: fc.boolean(),
});

property('intervals of strings are exact', [stringEnds, stringEnds, stringEnds], (...ends) => {
  const [a, b, c] = ends.map(ValueSet.interval);
  const values = a.union(b).difference(c);
  const expected = STRINGS.filter((string) => {
    const [inA, inB, inC] = ends.map(({ min, max, excludesMin, excludesMax }) => {
      const [low, rank, high] = [min, string, max].map(rankOf);
      return (excludesMin ? low < rank : low <= rank) && (excludesMax ? rank < high : rank <= high);
    });
    return (inA || inB) && !inC;
  });
  assert.equal(
    STRINGS.filter((string) => values.has(string)),
    expected,
  );
  assert.is(values.isEmpty(), expected.length === 0);
  assert.ok(values.isEmpty() || values.has(values.sample()!));
  assert.ok(values.equals(b.difference(c).union(a.difference(c))));
  const written = reparsed(typeOfValues(values));
  assert.equal(
    STRINGS.filter((string) => fits(literal(string), written)),
    expected,
  );
});

const anyScalar = fc.oneof(
  fc.bigInt(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'binary-ascii' }),
);

property('every scalar survives printing', [anyScalar], (value) => assert.ok(reparsed(literal(value)).value === value));

const NAMES = ['P', 'Q', 'R'];
const tangledTypes = nested(
  fc.constantFrom(ref('int'), ref('T'), ref('T'), ref('Z')),
  (part) => {
    const applied = fc.tuple(fc.constantFrom(...NAMES), part).map(([name, argument]) => ref(name, argument));
    const members = fc.tuple(part, part).map((pair) => union(...pair));
    return [...constructors(part), members, applied, applied.map((type) => ref('list', type))];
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
