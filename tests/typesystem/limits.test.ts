// Each of these would overflow the stack or never end if the engine walked types as plain trees.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  alias,
  ANY,
  array,
  explainError,
  explainMismatch,
  isSubtype,
  LIMITS,
  literal,
  loadDefinitions,
  loadType,
  not,
  parseType,
  printType,
  record,
  ref,
  Resolver,
  scopeOf,
  simplify,
  standardScope,
  Subtyping,
  union,
  validate,
} from '../../src/typesystem/index.js';
import { doubling, errorOf, loop, readerOf, simplified, times, valueOf } from './support.js';

const wrapped = (count, wrap, inner) => times(count, () => wrap).reduce((type, step) => step(type), inner);
const TOO_DEEP = 'the type is nested more than 512 levels deep';

const WRAPPINGS = [
  ['list<', '>'],
  ['struct { a ', ' }'],
  ['union { A ', ' }'],
  ['[1]', ''],
  ['(1, ', ')'],
  ['() -> ', ''],
  ['struct {| a? ', ' |}'],
  ['not not ', ''],
  ['(bool | ', ')'],
  ['list<bool | ', '>'],
  ['struct { b 1 } & struct { a ', ' }'],
];

for (const [open, close] of WRAPPINGS) {
  const nested = (count, inner) => `${open.repeat(count)}${inner}${close.repeat(count)}`;

  test(`${open}…${close} is decided 250 deep`, () => {
    const [narrow, wide] = ['1', 'int'].map((inner) => valueOf(loadType(nested(250, inner))));
    assert.ok(isSubtype(narrow, wide).ok);
    assert.is.not(errorOf(isSubtype(wide, narrow)).reason.kind, 'limit');
    assert.ok(isSubtype(valueOf(simplify(narrow)), narrow).ok);
  });

  test(`${open}…${close} is refused 10,000 deep, where the limit is passed`, () => {
    const error = errorOf(parseType(nested(10_000, 'int')));
    assert.is(explainError(error), TOO_DEEP);
    assert.ok(error.meta.start > 0 && error.meta.start <= open.length * LIMITS.depth);
  });
}

for (const wrap of [
  (type) => array(1, type),
  (type) => record({ a: type }),
  not,
  (type) => union(type, literal('x')),
]) {
  test(`every entry point survives ${printType(wrap(ref('…')))} built 20,000 deep`, () => {
    const [first, second] = [1n, 2n].map((value) => wrapped(20_000, wrap, literal(value)));
    assert.equal(validate(first), []);
    assert.ok(printType(first).length > 20_000);
    assert.is(explainError(errorOf(new Resolver().resolve(first, standardScope()))), TOO_DEEP);
    assert.is(explainError(errorOf(simplify(first))), TOO_DEEP);
    // Nested unions alone are read without recursion, so they get their verdict.
    assert.is(errorOf(isSubtype(first, second)).reason.kind, first.kind === 'union' ? 'no-member' : 'limit');
  });
}

test('a limit leaves no wrong verdict behind', () => {
  const [one, two] = [1n, 2n].map((value) => wrapped(400, (type) => array(1, type), literal(value)));
  const deeper = (type) => wrapped(400, (inner) => array(1, inner), type);
  const subtyping = new Subtyping();
  assert.is(subtyping.check(deeper(one), deeper(two))?.reason.kind, 'limit');
  assert.is(subtyping.check(one, two)?.reason.kind, 'different');
});

test('a long line of aliases is too deep from its start, but not from near its end', () => {
  const scope = scopeOf(times(5000, (n) => alias(`A${n}`, n === 0 ? ANY : ref(`A${n - 1}`))));
  const resolver = new Resolver();
  assert.is(explainError(errorOf(resolver.resolve(ref('A4999'), scope))), TOO_DEEP);
  assert.is(valueOf(resolver.resolve(ref('A300'), scope)).kind, 'any');
});

const DOUBLES = [
  (half) => `struct { l ${half}, r ${half} }`,
  (half) => `(${half}, ${half})`,
  (half) => `union { L ${half}, R ${half} }`,
  (half) => `${half} | ${half}`,
  (half) => `${half} & ${half}`,
  (half) => `list<${half}> | dict<${half}>`,
];

for (const double of DOUBLES) {
  test(`${double('X')} doubles 40 times`, () => {
    const read = readerOf(doubling('A', 'struct { x 1 }', double) + doubling('B', 'struct { x int }', double));
    assert.ok(isSubtype(read('A40'), read('B40')).ok);
    assert.is.not(errorOf(isSubtype(read('B40'), read('A40'))).reason.kind, 'limit');
    assert.ok(isSubtype(read('A40'), valueOf(simplify(read('A40 & B40')))).ok);
    assert.is(printType(read('A40'), { maxLength: 50 }).length, 50);
  });
}

test('generics double 40 times, also with arguments that are written out twice', () => {
  const double = (half) => `struct { l ${half}<struct { v T, n 1 }>, r ${half}<struct { v T, n 1 }> }`;
  const read = readerOf(doubling('G', 'T', double, '<T>'));
  assert.ok(isSubtype(read('G40<1>'), read('G40<int>')).ok);
  assert.is(errorOf(isSubtype(read('G40<int>'), read('G40<1>'))).path.length, 80);
});

test('a written type whose parts are shared is resolved part by part', () => {
  const shared = wrapped(40, (type) => record({ l: type, r: type }), ref('int'));
  const type = valueOf(new Resolver().resolve(shared, standardScope()));
  assert.is(type.fields[0].type, type.fields[1].type);
});

test('generics that do have 2^40 different expansions are refused', () => {
  const definitions = doubling('G', 'T', (half) => `${half}<list<T>> | ${half}<dict<T>>`, '<T>');
  assert.is(
    explainError(errorOf(loadDefinitions(definitions))),
    'the type expands to more than 100000 different types',
  );
});

test('an intersection that multiplies out too far is refused', () => {
  const type = valueOf(loadType(times(30, (n) => `(struct { a${n} 1 } | struct { b${n} 1 })`).join(' & ')));
  assert.is(explainError(errorOf(simplify(type))), 'the type multiplies out to more than 100000 alternatives');
});

const MEMBERS = [(n) => `${2 * n}`, (n) => `struct { kind ${n} }`, (n) => `(${n}, int)`, (n) => `list<'${n}'>`];

for (const member of MEMBERS) {
  test(`unions of 2,000 like ${member(7)} stay below the limit on comparisons`, () => {
    const members = times(2000, member);
    const read = readerOf();
    const [narrow, wide] = [read(members.join(' | ')), read([...members.toReversed(), member(2000)].join(' | '))];
    assert.ok(isSubtype(narrow, wide).ok);
    assert.equal(errorOf(isSubtype(wide, narrow)).path, [{ kind: 'member', index: 2000 }]);
    assert.is(simplified(read([...members, ...members].join(' | '))), members.join(' | '));
  });
}

test('large unions whose members give no hint of each other are decided', () => {
  const read = readerOf();
  const narrow = read(times(1500, (n) => `list<${2 * n}>`).join(' | '));
  const wide = read(
    times(1500, (n) => `list<${2 * n}..${2 * n + 1}>`)
      .toReversed()
      .join(' | '),
  );
  assert.ok(isSubtype(narrow, wide).ok);
});

const unionOf = (count, member) => times(count, member).join(' | ');
const bits = (n) => times(8, (bit) => (n >> bit) % 2 === 1);

const LARGE_PAIRS = {
  'each of 1,000 records splits in two': [
    unionOf(1000, (n) => `struct { kind ${n}, on bool }`),
    unionOf(2000, (n) => `struct { kind ${n >> 1}, on ${n % 2 === 1} }`),
    'yes',
  ],
  'one record splits in 2,000': ['struct { kind 0..1999 }', unionOf(2000, (n) => `struct { kind ${n} }`), 'yes'],
  'one tagged union splits in 2,000': [
    `union { ${times(2000, (n) => `T${n}`)} }`,
    unionOf(2000, (n) => `union { T${n} }`),
    'yes',
  ],
  'a pair avoids 2,000 that overlap it': ['(int, int)', unionOf(2000, (n) => `(${n}, ${n})`), 'no'],
  '256 patterns match 8 bools': [`(${times(8, () => 'bool')})`, unionOf(256, (n) => `(${bits(n)})`), 'yes'],
  '255 patterns do not': [`(${times(8, () => 'bool')})`, unionOf(255, (n) => `(${bits(n)})`), 'no'],
  'the last of 200 intersections holds a record': [
    'struct { a199 1, b199 1 }',
    unionOf(200, (n) => `struct { a${n} int } & not struct { b${n} 2 }`),
    'yes',
  ],
  'an intersection of 30 unions has a value': [
    times(30, (n) => `(struct { a${n} 1 } | struct { b${n} 1 })`).join(' & '),
    'int',
    'no',
  ],
  '200 overloads take a union': [times(200, (n) => `((${n}) -> ${n + 1})`).join(' & '), '(0..199) -> 1..200', 'yes'],
  'an array is a trillion long': ['[1000000000000]int', '[0]0 | [0..5]any', 'no'],
};

for (const [name, [sub, sup, verdict]] of Object.entries(LARGE_PAIRS)) {
  test(name, () => {
    const read = readerOf();
    assert.is(new Subtyping().decide(read(sub), read(sup)), verdict);
  });
}

test('a limit gives no verdict, in a check or in a constraint', () => {
  const definitions = `${loop('A', 31)}; ${loop('B', 32)}; type OnlyB<T B> T`;
  const read = readerOf(definitions);
  const subtyping = new Subtyping();
  assert.equal([subtyping.decide(read('A'), read('B')), subtyping.fits(read('A'), read('B'))], ['undecided', false]);
  assert.equal(subtyping.check(read('A'), read('B'))!.reason, { kind: 'limit', limit: 'depth' });
  assert.is(errorOf(loadType('OnlyB<A>', { scope: valueOf(loadDefinitions(definitions)) })).kind, 'limit');
});

test('a search that takes too long is undecided', () => {
  // 2,300 elements cannot take 2,301 different values, but a search by cases would have to try each way.
  const read = readerOf();
  const mismatch = errorOf(isSubtype(read('[0..2300]int'), read(unionOf(2301, (n) => `[0](int - ${n})`))));
  assert.is(explainMismatch(mismatch), 'the types take more than 5000000 steps to compare');
});

test('an intersection of 2,000 records is compared as one record', () => {
  const read = readerOf();
  const records = times(2000, (n) => `struct { a${n} int }`);
  assert.ok(isSubtype(read(records.join(' & ')), read(records.toReversed().join(' & '))).ok);
});

test('many members fit one that looks like none of them', () => {
  const read = readerOf();
  const others = times(2000, (n) => `struct { kind '${n}' }`);
  const narrow = read(times(2000, (n) => `struct { kind ${n} }`).join(' | '));
  assert.ok(isSubtype(narrow, read([...others, 'struct { kind int }'].join(' | '))).ok);
});

test.run();
