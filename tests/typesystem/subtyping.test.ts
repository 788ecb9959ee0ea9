import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  ANY,
  array,
  baseType,
  explainMismatch,
  instance,
  intersection,
  isSubtype,
  literal,
  not,
  printExample,
  record,
  ref,
  Subtyping,
  taggedUnion,
  tuple,
  union,
  UNKNOWN,
  witnessOf,
} from '../../src/typesystem/index.js';
import { errorOf, readerOf } from './support.js';

const read = readerOf(`
  type bytes
  type Cell<inout T>
  type Sink<in T>
  type Map<inout K, V>
  type Pair<A, B int> struct { first A, second B }
  nominal Month 1..12
  nominal Day 1..31
  nominal Summer Month & 6..8
  nominal User struct { name string }
  nominal Id<T> int
  nominal Handler<T> Sink<T>
  type Tree struct { value int, kids list<Tree> }
  type Bush struct { value int, kids list<struct { value int, kids list<Bush> }> }
  type AnyTree struct { value any, kids list<AnyTree> }
  type Json int | string | list<Json> | dict<Json>
  type Ints int | list<Ints>
  type Box<T>
  type End
  type Steps End | (Steps,)
  type EvenSteps End | ((EvenSteps,),)
  type Endless struct { next Endless }
  type Stream () -> (int, Stream)
  type Zeros () -> (0, Zeros)
`);

const check = (sub, sup, options?) => new Subtyping(options).check(read(sub), read(sup));

const EQUAL = [
  ['1 | 2 | 3', '1..3'],
  ['1..10', '1..5 | 6..10'],
  ['int', '..0 | 1..'],
  ['bool - false', 'true'],
  ['bool', 'true | false'],
  ['0..<10', '0..9'],
  ['0<..10', '1..10'],
  ['5..1', 'never'],
  ['0.0', '-0.0'],
  ['float', '..0.0 | 0.0<..'],
  ['1.0..2.0', '1.0..<1.5 | 1.5..2.0'],
  ['1.0<..<1.0000000000000002', 'never'],
  ['enum { A, B }', 'enum { B } | enum { A }'],
  ['any', 'int | not int'],
  ['any', 'struct {} | not struct {}'],
  ['not (int | string)', 'not int & not string'],
  ['bytes & string', 'never'],
  ['list<int> & dict<int>', 'never'],
  ['struct { kind 1 } & struct { kind 2 }', 'never'],
  ['struct { x int } & struct { y int }', 'struct { y int, x int }'],
  ["Pair<'a', 1>", "struct { first 'a', second 1 }"],
  ['int', 'Month | int - Month'],
  ['Month & 13', 'never'],
  ['Tree', 'Bush'],
  [
    'struct { lit bool, n 1..2 }',
    'struct { lit true, n 1..2 } | struct { lit false, n 1 } | struct { lit false, n 2 }',
  ],
  ['struct { n 0..9 } - struct { n 0 }', 'struct { n 1..9 }'],
  ['struct {}', 'struct { n any } | struct { n? never }'],
  ['struct {| n? 1 |}', 'struct {| n 1 |} | struct {||}'],
  ['struct {| n 1, m? 2 |} & struct {| n int |}', 'struct {| n 1 |}'],
  ['union { Hit 1..3, Miss } - union { Hit 2 }', 'union { Hit 1 } | union { Miss, Hit 3 }'],
  ['(1..2, 1..2) - (1, 1)', '(2, 1..2) | (1, 2)'],
  ['(int, never)', 'never'],
  ['() & (any,)', 'never'],
  ['dict<1..6> & dict<4..>', 'dict<4..6>'],
  ['[1..1](1 | 2)', '[1..1]1 | [1..1]2'],
  ['[2..2]1..3', '[2..2]1..2 | [2..2]2..3 | [2..2](1 | 3)'],
  ['[0..0]int', '[0]never'],
  ['((1) -> 0..5) & ((1) -> 3..9)', '(1) -> 3..5'],
  ['((1) -> bool) & ((2) -> bool)', '(1..2) -> bool'],
  ['Steps', 'EvenSteps | (EvenSteps,)'],
  ['Endless', 'never'],
  ["'a'..'m' | 'm'<..'z'", "'a'..'z'"],
  ["'a'<..<'a\\u{0}'", 'never'],
  ["''..", 'string'],
];

const NARROWER = [
  ['1..10', '0..10'],
  ['int - 0', 'int'],
  ['1.0..5.0 | 6.0..10.0', '1.0..10.0'],
  ["'a' | 'b'", 'string'],
  ["'a'", 'not int'],
  ['string', 'not int'],
  ['[4]int', '[2](int | string)'],
  ['[4]int', '[2]int'],
  ['Month', 'int'],
  ['Sink<any>', 'Sink<int>'],
  ['struct { a int, b string }', 'struct { a int }'],
  ['struct { a 1 }', 'struct { a int }'],
  ['enum { B, A }', 'enum { A, B, C }'],
  ['union { Some 1 }', 'union { None, Some int }'],
  ['list<int>', 'list<any>'],
  ['0..', 'int'],
  ['9007199254740993', '9007199254740992..9007199254740993'],
  ['never', 'Month'],
  ['int | float | string | bool | bytes | struct {} | list<any>', 'any'],
  ['struct { a int }', 'not list<any>'],
  ['struct { kind 1 }', 'not struct { kind 2 }'],
  ['not struct { a int }', 'not struct { a int, b int }'],
  ['(list<int> | 3) - list<any>', 'int'],
  ['Month - 1..6', '7..12'],
  ['Summer', 'Month'],
  ['User', 'struct { name string }'],
  ['Id<1>', 'Id<int>'],
  ['Tree', 'AnyTree'],
  ['Ints', 'Json'],
  ['list<1> | list<2>', 'list<1..2>'],
  ['[3..3]1..2 | [3..3]2..3 | [3..3](1 | 3)', '[3..3]1..3'],
  ['(() -> 1) | (() -> 2)', '() -> 1..2'],
  ['(int) -> any', '(1) -> any'],
  ['(int, int) -> 1', '(never) -> any'],
  ['Zeros', 'Stream'],
  ['EvenSteps', 'Steps'],
  ['struct {| n 1 |}', 'struct { n 1, m? 2 }'],
  ["'banana'", "'a'..'c'"],
  ["'😀'", "'\uFFFD'.."],
  ['Box<1..2 & 2..3>', 'Box<1..2> & Box<2..3>'],
  ['never', 'Box<never>'],
];

const UNRELATED = [
  ['3', 'Month'],
  ['3', 'not Month'],
  ['Month', 'Day'],
  ['Cell<int>', 'Cell<any>'],
  ['3', '3.0'],
  ['int', 'float'],
  ['9007199254740993', '9007199254740992'],
  ['enum { A }', "'A'"],
  ['enum { A }', 'union { A }'],
  ['list<int>', 'dict<int>'],
  ['list<int>', '[0]int'],
  ['union { A }', 'union { A any }'],
  ['Handler<int>', 'Handler<any>'],
  ['(int,)', '[1..1]int'],
  ['(int) -> int', '(int, int) -> int'],
  ['dict<any>', 'struct {}'],
];

for (const [a, b] of EQUAL) {
  test(`${a} and ${b} fit each other`, () => assert.equal([check(a, b), check(b, a)], [undefined, undefined]));
}

for (const [a, b] of NARROWER) {
  test(`${a} fits ${b}, but not the reverse`, () => assert.equal([!check(a, b), !check(b, a)], [true, false]));
}

for (const [a, b] of UNRELATED) {
  test(`neither of ${a} and ${b} fits the other`, () => assert.equal([!check(a, b), !check(b, a)], [false, false]));
}

const REASONS = [
  [
    'struct { user struct { age string } }',
    'struct { user struct { age int } }',
    'different',
    'field `user`, field `age`: `string` is not `int`',
  ],
  ['struct {}', 'Tree', 'missing-field', '`struct {}` lacks the field `value` of `Tree`'],
  ['union { A, B }', 'union { A }', 'extra-tag', '`union { A }` has no tag `B`'],
  ['union { A 1 }', 'union { A 2 }', 'different', 'tag `A`: `1` is not `2`'],
  [
    'union { A }',
    'union { A 1 }',
    'tag-payload',
    'tag `A` has a payload in `union { A 1 }`, but none in `union { A }`',
  ],
  ['enum { A, B }', 'enum { A }', 'extra-member', '`enum { A }` has no member `B`'],
  ['[1]int', '[2]int', 'too-short', '`[1]int` is shorter than `[2]int`'],
  ['[2]int', '[2]bool', 'different', 'element: `int` is not `bool`'],
  ['int | bool', 'int | string', 'no-member', 'member 2: `bool` fits no member of `int | string`'],
  ['Sink<int>', 'Sink<any>', 'different', 'contravariant argument of `Sink`: `any` is not `int`'],
  ['Map<int, int>', 'Map<int, 1>', 'different', 'argument 2 of `Map`: `int` is not `1`'],
  ['3', 'Month', 'different', '`3` is not the nominal type `Month`'],
  ['User', 'struct { name int }', 'different', 'field `name`: `string` is not `int`'],
  ['struct { a 1 }', 'struct {} & struct { a 2 }', 'different', 'field `a`: `1` is not `2`'],
  ['struct { a 0..9 } - struct { a 0 }', 'struct { a 5..9 }', 'different', 'field `a`: `0..9 - 0` is not `5..9`'],
  ['struct { a bool, b 1 }', 'struct { a true | false, b 2 }', 'different', 'field `b`: `1` is not `2`'],
  ['union { A never, B }', 'union { C }', 'extra-tag', '`union { C }` has no tag `B`'],
  [
    'struct { a? 1 }',
    'struct { a 1 }',
    'optional-field',
    '`struct { a? 1 }` may lack the field `a` of `struct { a 1 }`',
  ],
  ['struct {}', 'struct { a? 1 }', 'unlisted-field', '`struct {}` is open, so it may have a field `a` that is not `1`'],
  ["struct {| 'x-y' 1 |}", 'struct {||}', 'extra-field', "`struct {||}` is closed and has no field `'x-y'`"],
  ['struct {}', 'struct {||}', 'open-record', '`struct {}` may have further fields, but `struct {||}` is closed'],
  ['[1]int', '[1..2]int', 'too-long', '`[1]int` may be longer than `[1..2]int`'],
  ['(1,)', '(1, 2)', 'item-count', '`(1,)` has 1 item, but `(1, 2)` has 2'],
  ['(1, 2)', '(1, 3)', 'different', 'item 2: `2` is not `3`'],
  ['(1) -> 1', '(int) -> 1', 'different', 'parameter 1: `int` is not `1`'],
  ['Stream', 'Zeros', 'different', 'result, item 1: `int` is not `0`'],
];

for (const [sub, sup, kind, words] of REASONS) {
  test(`explains why ${sub} does not fit ${sup}`, () => {
    const mismatch = check(sub, sup)!;
    assert.equal([mismatch.reason.kind, explainMismatch(mismatch)], [kind, words]);
  });
}

const CLOSEST = [
  ['struct { a 1 }', 'End | struct { a 2 }', 'field `a`: `1` is not `2`'],
  ['struct { k 1, v 1 }', 'struct { k 1, v bool } | struct { k 2 }', 'field `v`: `1` is not `bool`'],
  ['(1, 1)', '(1, bool) | (2, any) | ()', 'item 2: `1` is not `bool`'],
  ['union { A }', 'union { A 1 } | union { B }', 'tag `A` has a payload in `union { A 1 }`, but none in `union { A }`'],
  ['((1,),)', 'Steps', 'item 1, item 1: `1` fits no member of `Steps`'],
  ['list<1>', 'list<2> | list<3>', undefined],
];

for (const [sub, sup, words] of CLOSEST) {
  test(`the member of ${sup} that is closest to ${sub}`, () => {
    const expected = [`\`${sub}\` fits no member of \`${sup}\``, ...(words ? [words] : [])];
    assert.equal(explainMismatch(check(sub, sup)!).split('; against the closest, '), expected);
  });
}

test('shortens a long path in the middle', () => {
  const nested = (inner) => `${'[1]'.repeat(20)}${inner}`;
  const end = 'element, '.repeat(5) + 'element';
  assert.is(explainMismatch(check(nested('1'), nested('2'))!), `${end}, 8 more steps, ${end}: \`1\` is not \`2\``);
});

const WITNESSES = [
  ['0..10', '1..10', 0n],
  ['1.0..10.0', '1.0..5.0 | 6.0..10.0', 5.5],
  ['0.0..1.0', '0.0..<1.0', 1],
  ['string', "'' | 'x1'", 'x2'],
  ['bool', 'true', false],
  ['Month', '1..6', 7n],
  ['list<..5>', 'list<-3..>', -4n],
  ['enum { A, B, C }', 'enum { A } | enum { C }', { member: 'B' }],
  ['enum { A, B }', 'enum { A }', { member: 'B' }],
  ['bytes', 'int', undefined],
  ['struct {}', 'int', undefined],
  ['[1]int', '[2]int', undefined],
  ['struct { a 0..9 } - struct { a 0 }', 'struct { a 5..9 }', 1n],
] as const;

for (const [sub, sup, value] of WITNESSES) {
  test(`the witness against ${sub} in ${sup}`, () => assert.equal(witnessOf(check(sub, sup)!), value));
}

const COUNTEREXAMPLES = [
  ['struct { a bool }', 'struct { a true }', '{ a: false }'],
  ['struct { a 0..9 } - struct { a 0 }', 'struct { a 5..9 }', '{ a: 1 }'],
  ['(bool, bool)', '(true, any) | (any, true)', '(false, false)'],
  ["struct { 'x-y' () }", "struct {| 'x-y' () |}", "{ 'x-y': (), extra: 0 }"],
  ['union { Some (1.5,) }', 'union { None }', 'Some((1.5,))'],
  ['list<1..2>', 'list<1> | list<2>', 'list[2, 1]'],
  ['dict<int>', 'dict<0>', "dict { 'key1': -1 }"],
  ['[3]true', '[4]any', '[true, true, true]'],
  ['[1000000]true', 'int', '[true, … up to length 1000000]'],
  ['(0..) -> 1', '(int) -> 1', 'function { (-1) fails }'],
  ['(int) -> bool', '(0) -> true', 'function { (0) -> false }'],
  ['Month', '1..6', '7 as Month'],
  ['Box<int>', 'Box<1>', 'some Box<int>'],
  ['any', 'int | float | string | bool | enum { Other }', 'x1'],
  ['Steps', 'EvenSteps', '(some End,)'],
];

for (const [sub, sup, value] of COUNTEREXAMPLES) {
  test(`${value} is in ${sub} and not in ${sup}`, () =>
    assert.is(printExample(check(sub, sup)!.counterexample!), value));
}

test('with `partByPart`, a constructor neither distributes nor is empty', () => {
  const options = { partByPart: true };
  assert.is(check('struct { a bool }', 'struct { a true } | struct { a false }', options)?.reason.kind, 'no-member');
  assert.is(check('list<union {}>', 'list<int>', options)?.reason.kind, 'different');
  assert.is(check('union { A union {} }', 'union { B }', options)?.reason.kind, 'extra-tag');
  assert.is(check('struct { a any } & struct { a int }', 'struct { a int }', options), undefined);
  assert.is(check('Tree | 1..2', '1 | 2 | Bush', options), undefined);
  assert.is(check('struct {}', 'int', options)?.counterexample, undefined);
});

test('an unknown part never empties what is around it', () => {
  const [int, string] = [read('int'), read('string')];
  const subtyping = new Subtyping();
  for (const wrap of [(a) => record({ a }), (a) => tuple(a), (A) => taggedUnion({ A }), (a) => array(1, a)]) {
    for (const part of [UNKNOWN, union(UNKNOWN, UNKNOWN), not(UNKNOWN), wrap(UNKNOWN)]) {
      assert.not(subtyping.fits(intersection(wrap(part), wrap(part.kind === 'unknown' ? int : ANY)), string));
    }
    assert.ok(subtyping.fits(wrap(UNKNOWN), wrap(int)) && subtyping.fits(wrap(int), union(string, wrap(UNKNOWN))));
  }
  assert.not(subtyping.fits(tuple(UNKNOWN, int), union(tuple(int, string), tuple(string, string))));
});

test('with `enumOrder: prefix` the members must start the other enum', () => {
  const options = { enumOrder: 'prefix' };
  assert.is(check('enum { A, B }', 'enum { A, B, C }', options), undefined);
  assert.is(check('enum { A, B }', 'int | enum { A, B, C }', options), undefined);
  assert.is(check('enum { B }', 'int | enum { A, B }', options)?.reason.kind, 'no-member');
  assert.is(
    explainMismatch(check('enum { B, A }', 'enum { A, B }', options)!),
    '`enum { A, B }` does not start with the members of `enum { B, A }` in the same order',
  );
});

test('`payloadFitsBareTag` works in one direction', () => {
  const options = { payloadFitsBareTag: true };
  assert.is(check('union { A int }', 'union { A }', options), undefined);
  assert.is(check('union { A }', 'union { A any }', options)?.reason.kind, 'tag-payload');
});

test('unknown fits both ways, but excuses nothing beside it', () => {
  const [int, string] = [read('int'), read('string')];
  const subtyping = new Subtyping();
  assert.ok(subtyping.fits(UNKNOWN, int) && subtyping.fits(ANY, UNKNOWN));
  assert.ok(subtyping.fits(string, union(int, UNKNOWN)) && subtyping.fits(string, not(UNKNOWN)));
  assert.not(subtyping.fits(union(int, UNKNOWN), string));
  assert.not(subtyping.fits(record({ a: UNKNOWN }), record({ b: int })));
});

test('base types are told apart by their definitions, and tied to literals by `scalar`', () => {
  const [number, lookalike] = [instance(baseType('i64', [], { scalar: 'int' })), instance(baseType('int'))];
  assert.equal(isSubtype(literal(3n), number), { ok: true, value: true });
  assert.not(isSubtype(literal(3n), lookalike).ok);
  assert.not(isSubtype(instance(baseType('int')), lookalike).ok);
});

test('says so when a type was not resolved', () => {
  const mismatch = errorOf(isSubtype(ref('int'), not(read('int'))));
  assert.is(explainMismatch(mismatch), '`int` must be resolved before it is compared');
});

test('forgets what rested on an assumption that failed', () => {
  const read = readerOf(`
    type A struct { next list<AInner>, leaf int }; type AInner struct { back A }
    type B struct { next list<BInner>, leaf bool }; type BInner struct { back B }
  `);
  const subtyping = new Subtyping();
  assert.not(subtyping.fits(read('A'), read('B')));
  assert.not(subtyping.fits(read('AInner'), read('BInner')));
  // Here the inner pair is asked for again within the same question.
  assert.not(new Subtyping().fits(read('(A, AInner)'), read('(B, any) | (any, BInner)')));
});

test.run();
