// A program that was written against version 0.1.0 keeps working. It uses nothing that came later.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as engine from '../../src/typesystem/index.js';

const read = (text, options?) => (engine.loadType(text, options) as any).value;

test('every name is still exported', () => {
  const names = `
    ANY LIMITS NEVER Resolver SCALAR_TYPES Subtyping UNKNOWN ValueSet alias alternativesOf array baseType difference
    enumOf explainError explainMismatch instance intersection interval isSubtype literal loadDefinitions loadType nominal
    not parseDefinitions parseType partsOf printDefinition printScalar printType record ref scopeOf simplify
    standardScope taggedUnion typeOfValues unfold union validate witnessOf`;
  assert.equal(
    names
      .trim()
      .split(/\s+/)
      .filter((name) => !(name in engine)),
    [],
  );
  const { depth, expansions, alternatives, comparisons } = engine.LIMITS;
  assert.equal([depth, expansions, alternatives, comparisons], [512, 100_000, 100_000, 500_000]);
});

test('builders make the same nodes, also as callbacks', () => {
  const { ANY, array, interval, record } = engine;
  assert.equal([{ a: ANY }, {}].map(record), [
    { kind: 'record', fields: [{ name: 'a', type: ANY }] },
    { kind: 'record', fields: [] },
  ]);
  assert.equal(array(2, ANY), { kind: 'array', length: 2, element: ANY });
  assert.equal(interval({ min: 1n }), { kind: 'interval', min: 1n });
});

test('the parser makes the same nodes', () => {
  const span = (start, end) => ({ source: 'text', start, end });
  const element = { kind: 'interval', min: 0n, excludesMin: false, meta: span(14, 17) };
  const type = { kind: 'array', length: 2, element, meta: span(11, 17) };
  assert.equal(engine.parseType('struct { a [2]0.. }', 'text'), {
    ok: true,
    value: { kind: 'record', fields: [{ name: 'a', type, meta: span(9, 17) }], meta: span(0, 19) },
  });
});

test('nodes written by hand are read as before', () => {
  const int = { kind: 'instance', definition: engine.SCALAR_TYPES.int, args: [] } as const;
  const row = (length) =>
    ({ kind: 'record', fields: [{ name: 'a', type: { kind: 'array', length, element: int } }] }) as const;
  assert.equal(engine.isSubtype(row(3), row(2)), { ok: true, value: true });
  assert.not(new engine.Subtyping().fits(row(2), row(3)));
});

test('a mismatch has the same path, reason and witness', () => {
  const [given, wanted] = [read('struct { name string, age 0..200 }'), read('struct { age 18.. }')];
  const { error } = engine.isSubtype(given, wanted) as any;
  assert.equal(error.path, [{ kind: 'field', name: 'age', sub: given.fields[1], sup: wanted.fields[0] }]);
  assert.equal(
    [error.sub, error.sup, error.reason],
    [given.fields[1].type, wanted.fields[0].type, { kind: 'different' }],
  );
  assert.is(engine.explainMismatch(error), 'field `age`: `0..200` is not `18..`');
  assert.is(engine.witnessOf({ path: [], sub: error.sub, sup: error.sup, reason: error.reason }), 0n);
});

test('value sets have the same fields', () => {
  const { ValueSet } = engine;
  const values = ValueSet.unionOf([2n, 'b', 'a', true, { member: 'A' }].map(ValueSet.of));
  assert.equal(
    { ...values },
    {
      ints: [[2n, 2n]],
      floats: [],
      bools: [[1n, 1n]],
      strings: { listed: new Set(['a', 'b']), inverted: false },
      others: { listed: new Set(['A']), inverted: false },
    },
  );
  assert.equal(values.complement().strings, { listed: new Set(['a', 'b']), inverted: true });
  assert.is(engine.printType(engine.typeOfValues(values)), "2 | 'b' | 'a' | true | enum { A }");
});

test('a checker with its own scope, base types and generics gets the same answers', () => {
  const { alias, baseType, literal, record, ref, union } = engine;
  const definitions = [
    baseType('Integer', [], { scalar: 'int' }),
    baseType('Seq', ['T'], { permitsRecursion: true }),
    alias('Tree', record({ value: ref('T'), kids: ref('Seq', ref('Tree', ref('T'))) }), ['T']),
  ];
  const scope = { lookup: ({ name }) => ({ definition: definitions.find((each) => each.name === name)!, scope }) };
  const resolver = new engine.Resolver({ enumOrder: 'prefix' });
  const parameters = [{ name: 'T', constraint: ref('Integer') }];
  const treeWith = (bindings) => (resolver.resolve(ref('Tree', ref('T')), scope, bindings.value) as any).value;

  const small = treeWith(resolver.bind(parameters, [union(literal(1n), literal(2n))], scope));
  const large = treeWith(resolver.resolveParameters(parameters, scope));
  const subtyping = new engine.Subtyping();
  assert.is(subtyping.check(small, large), undefined);
  assert.is(
    engine.explainMismatch(subtyping.check(large, small)!),
    'field `value`: `Integer` fits no member of `1 | 2`',
  );
  assert.is(
    engine.explainError((resolver.bind(parameters, [literal('a')], scope) as any).error),
    "`'a'` does not fit the constraint `Integer` of `T`",
  );
});

test.run();
