// What a type checker asks beside subtyping: parts of types, calls, narrowing, variables and inference.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  ANY,
  baseType,
  difference,
  elementOf,
  explainError,
  explainMismatch,
  fieldOf,
  func,
  inferArguments,
  intersection,
  isSubtype,
  itemOf,
  loadDefinitions,
  narrow,
  NEVER,
  parseDefinitions,
  parseType,
  payloadOf,
  printExample,
  printType,
  record,
  ref,
  Resolver,
  resultOf,
  scopeOf,
  alias,
  Subtyping,
  taggedUnion,
  tuple,
  UNKNOWN,
  variable,
} from '../../src/typesystem/index.js';
import { allTypes, CONSTRUCTORS, coversOf, property, recursiveCases, typesOf } from './generators.js';
import { valueOf } from './support.js';
import { reparsed, worldOf } from './world.js';

const resolver = new Resolver();
const { subtyping } = resolver;
const scope = scopeOf(
  [alias('unknown', UNKNOWN)],
  valueOf(
    loadDefinitions(`
      type Nil
      type Cell<inout T>
      type Sink<in T>
      type Option<T> union { Some T, None }
      type Chain<T> Nil | struct { head T, tail Chain<T> }
      type Ints Nil | struct { head int, tail Ints }
      type Circle struct { kind 'circle', radius float }
      type Square struct { kind 'square', side float }
      type Shape Circle | Square
      type Expr union { Num int, Neg Expr, Add (Expr, Expr) }
      nominal User struct { name string }
      nominal Id<T> int
    `),
  ),
);
const parametersOf = (text) => (text ? valueOf(parseDefinitions(`type F<${text}>`))[0].parameters : []);
const variables = valueOf(resolver.declareVariables(parametersOf('X, N int, M N, R struct { a int }'), scope));
const read = (text) => valueOf(resolver.resolve(valueOf(parseType(text)), scope, variables));
const shown = (type) => printType(type, { aliases: true });
const answer = (result) => (result.ok ? shown(result.value) : `error: ${explainMismatch(result.error)}`);

const PARTS = [
  [fieldOf, 'Shape', 'kind', "'circle' | 'square'"],
  [fieldOf, 'Shape', 'radius', 'error: member 2: `Square` lacks the field `radius` of `struct { radius any }`'],
  [fieldOf, 'Shape - Square', 'radius', 'float'],
  [fieldOf, 'struct { a 0..9 } - struct { a 0 }', 'a', '1..9'],
  [fieldOf, 'struct { a 0..9, b bool } - struct { a 0, b true }', 'a', '0..9'],
  [fieldOf, 'struct { a 1..5 } & struct { a 4.., b int }', 'a', '4..5'],
  [fieldOf, 'struct { a? int }', 'a', 'error: `struct { a? int }` may lack the field `a` of `struct { a any }`'],
  [fieldOf, 'struct { a? int } & struct { a any }', 'a', 'int'],
  [fieldOf, 'struct {} - struct { a? int }', 'a', 'not int'],
  [fieldOf, 'Ints - Nil', 'tail', 'Ints'],
  [fieldOf, 'User', 'name', 'string'],
  [fieldOf, 'R', 'a', 'int'],
  [fieldOf, 'R - R | struct { a true }', 'a', 'true'],
  [fieldOf, 'never', 'a', 'never'],
  [fieldOf, 'unknown', 'a', 'unknown'],
  [fieldOf, 'struct { a unknown, b int }', 'b', 'int'],
  [payloadOf, 'Expr & union { Add any }', 'Add', '(Expr, Expr)'],
  [payloadOf, 'Option<int>', 'Some', 'error: `union { Some any }` has no tag `None`'],
  [itemOf, '(int, string) | (bool, 3, 4)', 1, 'string | 3'],
  [itemOf, '(bool, bool) - (true, any)', 0, 'false'],
  [itemOf, '(int, string) | (bool,)', 1, 'error: member 2: `(bool,)` is not a tuple with an item at index 1'],
  [itemOf, 'int', 1e12, 'error: `int` is not a tuple with an item at index 1000000000000'],
  [elementOf, 'list<1> | dict<2> | [3]3 | [0..0]9', undefined, '1..3'],
  [elementOf, 'list<0..5> & list<3..9>', undefined, '3..5'],
  [elementOf, 'Sink<int>', undefined, 'error: `Sink<int>` is not an array or a collection'],
] as const;

for (const [project, type, part, expected] of PARTS) {
  test(`${project.name}(${type}, ${part})`, () => assert.is(answer((project as any)(read(type), part)), expected));
}

const OVERLOADED = '((int) -> int) & ((string) -> string)';

const CALLS = [
  ['(int, string) -> bool', ['1', "'a'"], 'bool'],
  ['(int, string) -> bool', ['1', '2'], 'error: parameter 2: `2` is not `string`'],
  ['(int, string) -> bool', ['1'], 'error: `(int, string) -> bool` takes 2 arguments, not 1'],
  ['int', [], 'error: `int` is not `() -> any`'],
  [OVERLOADED, ['3'], 'int'],
  [OVERLOADED, ["3 | 'a'"], 'int | string'],
  [OVERLOADED, ['true'], `error: \`${OVERLOADED}\` is not \`(true) -> any\``],
  [OVERLOADED, ['unknown'], 'unknown'],
  ['((int) -> 0..5) & ((0..) -> 3..9)', ['1'], '3..5'],
  ['(() -> 0) & ((int) -> 1)', ['5'], '1'],
  ['((int) -> 1) | ((any) -> 2)', ['5'], '1..2'],
  ['(int) -> 1', ['never'], 'never'],
  ['(int) -> 1', ['unknown'], '1'],
  ['unknown', ['1'], 'unknown'],
] as const;

for (const [callee, args, expected] of CALLS) {
  test(`calling ${callee} with (${args})`, () => assert.is(answer(resultOf(read(callee), args.map(read))), expected));
}

const NARROWED = [
  ['int | string', 'int', 'int', 'string'],
  ['0..10', '5..', '5..10', '0..4'],
  ['Shape', "struct { kind 'circle' }", 'Circle', 'Square'],
  ['Shape', 'struct {}', 'Shape', 'never'],
  ['Shape', 'int', 'never', 'Shape'],
  ['Expr', 'union { Num any }', 'union { Num int }', 'union { Neg Expr, Add (Expr, Expr) }'],
  ['Option<bool>', 'union { Some true }', 'union { Some true }', 'union { Some false, None }'],
  ['Ints', 'Nil', 'Nil', 'struct { head int, tail Ints }'],
  ['struct { a? int }', 'struct { a any }', 'struct { a int }', 'struct { a? never }'],
  ['[0]int', '[0..0]any', '[0..0]int', '[1]int'],
  ['X | Nil', 'Nil', 'Nil', 'X - Nil'],
  ['unknown', 'int', 'unknown', 'unknown'],
];

for (const [type, pattern, ...expected] of NARROWED) {
  test(`narrowing ${type} by ${pattern}`, () => {
    const { matched, rest } = narrow(read(type), read(pattern));
    assert.equal([matched, rest].map(shown), expected);
  });
}

test('narrowing looks behind the name where a type recurs', () => {
  const tail = read('Ints').members[1].fields[1].type;
  assert.is(shown(narrow(tail, read('Nil')).rest), 'struct { head int, tail Ints }');
});

test("an answer is written with the language's own scalars", () => {
  const own = new Subtyping({ scalars: { bool: baseType('Bool', [], { scalar: 'bool' }) } });
  assert.is(shown(narrow(read('true | false | 1'), read('1'), own).rest), 'Bool');
});

test('emptiness, disjointness and examples', () => {
  assert.equal(
    ['Circle & Square', 'Circle', 'unknown'].map((type) => subtyping.isEmpty(read(type))),
    [true, false, false],
  );
  const others = ['Square', 'struct { side int }', 'X', 'N', 'unknown'];
  assert.equal(
    others.map((other) => subtyping.areDisjoint(read('Circle'), read(other))),
    [true, false, false, true, false],
  );
  assert.is(printExample(subtyping.exampleOf(read('Expr - union { Num any }'))!), 'Neg(Num(0))');
  assert.is(subtyping.exampleOf(NEVER), undefined);
});

const WITH_VARIABLES = [
  ['X', 'X', true],
  ['M', 'N', true],
  ['M', 'int', true],
  ['list<X>', 'list<X | int>', true],
  ['X', 'X & int | X - int', true],
  ['(X | int, 1)', '(X, 1) | (int, 1)', true],
  ['N', 'M', false],
  ['int', 'N', false],
  ['X', 'int', false],
  ['X & N', 'never', false],
] as const;

for (const [sub, sup, fits] of WITH_VARIABLES) {
  test(`for all arguments, ${sub} fits ${sup}: ${fits}`, () => assert.is(subtyping.fits(read(sub), read(sup)), fits));
}

test('variables of one name are different, and a mismatch says what they are', () => {
  assert.not(isSubtype(variable('T'), variable('T')).ok);
  const words = '`3` is not `N`, which may stand for any type that fits `int`';
  assert.is(explainMismatch(subtyping.check(read('3'), read('N'))!), words);
});

const INFERRED = [
  ['T', '(T, T)', '(1, 5)', 'T = 1 | 5'],
  ['T', '(list<T>,)', '(list<int> | list<string>,)', 'T = int | string'],
  ['T', '(list<T>,)', '(list<never>,)', 'T = never'],
  ['A, B', '(list<A>, (A) -> B)', '(list<1>, (int) -> string)', 'A = 1, B = string'],
  ['A, B', '((A) -> B, list<A>)', `(${OVERLOADED}, list<'a'>)`, "A = 'a', B = string"],
  ['A, B, C', '((B) -> C, (A) -> B)', '((int) -> bool, (string) -> 0..)', 'A = string, B = 0.., C = bool'],
  ['T', '(T | Nil,)', '(int | Nil,)', 'T = int'],
  ['T', '(T | list<T>,)', '(list<int> | string,)', 'T = int | string'],
  ['T', '(list<T> | int,)', '(int,)', 'T = never'],
  ['T', '(T - Nil,)', '(int,)', 'T = int'],
  ['T', '(Option<T>, T)', '(union { None }, 3)', 'T = 3'],
  ['T', '(Chain<T>,)', '(Ints,)', 'T = int'],
  ['T', '(Chain<T>,)', '(struct { head 1, tail struct { head 7, tail Nil } },)', 'T = 1 | 7'],
  ['T', '(Chain<T>,)', '(Ints & Chain<0..> - Nil,)', 'T = 0..'],
  [
    'A, B',
    '(struct { ok true, v A } | struct { ok false, v B },)',
    "(struct { ok true, v 1 } | struct { ok false, v 'e' },)",
    "A = 1, B = 'e'",
  ],
  ['T', '(struct { name T },)', '(User,)', 'T = string'],
  ['T', '(struct { a? T },)', '(struct {||},)', 'T = never'],
  ['T', '(Id<T>,)', '(Id<User>,)', 'T = User'],
  ['T', '(Cell<T>, T)', '(Cell<int>, 3)', 'T = int'],
  ['T', '(Sink<T>, Sink<T>)', '(Sink<0..>, Sink<..5>)', 'T = 0..5'],
  ['A, B list<A>', '(B,)', '(list<int>,)', 'A = int, B = list<int>'],
  ['T int', '()', '()', 'T = int'],
  ['T', '(list<T>, X)', '(list<X>, X)', 'T = X'],
  ['X', '(list<X>,)', '(list<(X, X)>,)', 'X = (X, X)'],
  ['T', '(list<T>,)', '(unknown,)', 'T = unknown'],
  ['T int', '(T,)', "('a',)", "`'a'` does not fit the constraint `int` of `T`"],
  ['T', '(list<T>,)', '(int,)', 'parameter 1: `int` is not `list<any>`'],
  ['T', '(Cell<T>, T)', "(Cell<int>, 'a')", "parameter 1, invariant argument of `Cell`, member 2: `'a'` is not `int`"],
  ['T', '(T,)', '(1, 2)', '`(1) -> any` takes 1 argument, not 2'],
  ['T', '(Nope<T>,)', '(1,)', 'unknown type `Nope`'],
];

for (const [parameterList, expected, actual, outcome] of INFERRED) {
  test(`inferring <${parameterList}> from ${actual} for ${expected}`, () => {
    const parameters = parametersOf(parameterList);
    const options = { scope, resolver, bindings: variables };
    const result = inferArguments(parameters, valueOf(parseType(expected)).items, read(actual).items, options);
    const bound = ({ name }) => `${name} = ${shown(valueOf(result).get(name))}`;
    assert.is(result.ok ? parameters.map(bound).join(', ') : explainError(result.error), outcome);
  });
}

const world = worldOf();

function checkNarrowed({ model, resolved, subtyping }, type, pattern) {
  const narrowed = narrow(resolved(type), resolved(pattern), subtyping);
  const [matched, rest] = [reparsed(narrowed.matched), reparsed(narrowed.rest)];
  for (const value of model.universeOf(type, pattern, matched, rest)) {
    const [isInside, passes] = [model.holds(type, value), model.holds(pattern, value)];
    assert.equal([model.holds(matched, value), model.holds(rest, value)], [isInside && passes, isInside && !passes]);
  }
}

const pairs = fc.oneof(
  ...[allTypes, ...Object.values(CONSTRUCTORS).map(typesOf)].map((types) => fc.tuple(types, types)),
);

property('narrowing is exact', [pairs], ([type, pattern]) => checkNarrowed(world, type, pattern), 100);

property(
  'narrowing of recursive types is exact',
  [recursiveCases],
  ([definitions, type, pattern]) => checkNarrowed(worldOf(definitions), type, pattern),
  60,
);

// The answer to each question is the least type that makes some type around it a supertype. Subtyping is exact, so
// an answer is right if it does that, and if no other type that does is smaller.
const LEAST = [
  ['a field', CONSTRUCTORS.records, (type) => fieldOf(type, 'a'), (a) => record({ a })],
  ['an item', CONSTRUCTORS.tuples, (type) => itemOf(type, 1), (item) => tuple(ANY, item)],
  ['a payload', CONSTRUCTORS.tags, (type) => payloadOf(type, 'A'), (A) => taggedUnion({ A })],
  [
    'a result',
    CONSTRUCTORS.functions,
    (type) => resultOf(type, [read('0..1')]),
    (result) => func([read('0..1')], result),
  ],
] as const;

for (const [name, make, ask, around] of LEAST) {
  const types = fc.oneof(
    typesOf(make),
    coversOf(make).map(([first, rest]) => difference(first, ...rest.members.slice(0, 2))),
  );
  property(
    `the type of ${name} is the least that will do`,
    [types],
    (written) => {
      const type = intersection(world.resolved(written), around(ANY));
      const part = valueOf(ask(type));
      assert.ok(subtyping.fits(type, around(part)));
      for (const removed of ['0', '1', '2', 'not 0..2', 'not int'].map(read)) {
        assert.is(subtyping.fits(type, around(difference(part, removed))), subtyping.areDisjoint(part, removed));
      }
    },
    150,
  );
}

const patterns = fc.constantFrom(...Object.values(CONSTRUCTORS)).chain((make) => {
  const part = fc.constantFrom(ref('A'), ref('B'), ref('int'));
  return make(fc.oneof(part, ...Object.values(CONSTRUCTORS).map((inner) => inner(part))));
});

property(
  'inference finds arguments for each instance of a pattern',
  [patterns, allTypes, allTypes],
  (pattern, a, b) => {
    const bindings = new Map([
      ['A', world.resolved(a)],
      ['B', world.resolved(b)],
    ]);
    const actual = valueOf(world.resolver.resolve(pattern, world.scope, bindings));
    const result = inferArguments(parametersOf('A, B'), [pattern], [actual], world);
    assert.ok(result.ok, `${printType(pattern)} from ${printType(actual)}`);
  },
);

test.run();
