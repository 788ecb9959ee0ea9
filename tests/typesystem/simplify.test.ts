import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { baseType, instance, literal, simplify, union, UNKNOWN } from '../../src/typesystem/index.js';
import { readerOf, simplified, valueOf } from './support.js';

const read = readerOf(`
  type bytes
  type Number int | float
  type Twice int | int
  nominal Month 1..12
  nominal Shape struct { radius int } | struct { side int }
  type Tree struct { kids list<Tree | Tree> }
`);

const SIMPLER = [
  ['1..5 | 4..9', '1..9'],
  ['1..10 & 5..20', '5..10'],
  ['1..10 - 4..6', '1..3 | 7..10'],
  ['int | 3 | int', 'int'],
  ['true | false', 'bool'],
  ['int & string', 'never'],
  ['enum { A, B } | enum { B, C }', 'enum { A, B, C }'],
  ['struct { x int } & struct { y int }', 'struct { x int, y int }'],
  ['int | any', 'any'],
  ['string | int | 3', 'string | int'],
  ['(string | int) | bool', 'string | int | bool'],
  ['..0 | 1..', 'int'],
  ['0..<10', '0..9'],
  ['3..3', '3'],
  ['enum {}', 'never'],
  ['0.0..1.0 - 0.25..0.5', '0.0..<0.25 | 0.5<..1.0'],
  ['float - 0.0', '..<0.0 | 0.0<..'],
  ["string - ('a' | 'b') | 'b'", "string - 'a'"],
  ['not not int', 'int'],
  ['any - bytes', 'not bytes'],
  ['not int & not list<int>', 'not (int | list<int>)'],
  ['struct {} | not struct {}', 'any'],
  ['struct { a 1..5 } & struct { a 3..9, b int }', 'struct { a 3..5, b int }'],
  ['struct { kind 1 } & struct { kind 2 }', 'never'],
  ['struct { a int, b int } | struct { a int }', 'struct { a int }'],
  ['(struct { a int } | 3) & (struct { b int } | int)', '3 | struct { a int, b int }'],
  ['list<int> & list<any>', 'list<int>'],
  ['list<int> - dict<int> - 3', 'list<int>'],
  ['list<int> - list<any>', 'never'],
  ['union { A [2](int | int), B }', 'union { A [2]int, B }'],
  ['Month | int', 'int'],
  ['Month & 0..20', 'Month'],
  ['Month - 13', 'Month'],
  ['Month & 13', 'never'],
  ['Shape & any', 'Shape'],
  ['Tree', 'struct { kids list<Tree> }'],
  ['(1..5, any) & (3..9, int)', '(3..5, int)'],
  ['(bool, int) - (true, any)', '(false, int)'],
  ['struct { a 0..9 } - struct { a 0 }', 'struct { a 1..9 }'],
  ['struct { a? int, b? int } & struct {| a any |}', 'struct {| a int |}'],
  ['union { A 1..5, B, C } & union { A 4..9, B }', 'union { A 4..5, B }'],
  ['union { A bool, B } - union { A true, B }', 'union { A false }'],
  ['union { A 1 } | int | union { B, A 2 }', 'int | union { A 1..2, B }'],
  ['union { A never, B }', 'union { B }'],
  ['list<0..5> & list<3..9>', 'list<3..5>'],
  ['[1..5]int & [3]0..', '[3..5]0..'],
  ['[0..5]int - [2]any', '[0..1]int'],
  ['[1]never | (never, int)', 'never'],
  ['((int) -> 1) & ((0) -> int)', '(int) -> 1'],
  ["'a'..'f' | 'c'..'z' | 'q'", "'a'..'z'"],
  ["'a'..'z' - 'a' - 'm'", "'a'<..'z' - 'm'"],
  ["'a'..'a'", "'a'"],
];

for (const [from, to] of SIMPLER) test(`${from} becomes ${to}`, () => assert.is(simplified(read(from)), to));

const SIMPLEST = [
  'string | int',
  '5 | 1',
  'not 3',
  "string - 'a'",
  'Month - 3',
  'Month & 1..6',
  'list<int | bytes>',
  '(bool, bool) - (true, true)',
  'list<int> - list<0>',
  'struct { side 1 } & Shape',
  'union { A } | union { A 1 }',
];

for (const text of SIMPLEST) {
  test(`${text} comes back as the same object`, () => {
    const type = read(text);
    assert.is(valueOf(simplify(type)), type);
  });
}

test('with `aliases`, an alias is neither opened nor looked into', () => {
  for (const type of ['Number | bool', 'list<Twice>'].map(read)) {
    assert.is(valueOf(simplify(type, { aliases: true })), type);
  }
  assert.is(simplified(read('Number | int'), { aliases: true }), 'Number');
  assert.is(simplified(read('Number | bool | Number'), { aliases: true }), 'Number | bool');
});

test('with `enumOrder: prefix`, enums are absorbed but never merged', () => {
  assert.is(simplified(read('enum { A } | enum { A, B }'), { enumOrder: 'prefix' }), 'enum { A, B }');
  assert.is(simplified(read('enum { B } | enum { A, B }'), { enumOrder: 'prefix' }), 'enum { B } | enum { A, B }');
});

test('a type with an unknown part is left alone', () => {
  const type = union(read('int'), instance(baseType('box', ['T']), UNKNOWN), UNKNOWN);
  assert.is(valueOf(simplify(type)), type);
});

test("writes scalars with the caller's own base types, tied to a kind or not", () => {
  const [i64, text] = [instance(baseType('i64', [], { scalar: 'int' })), instance(baseType('text'))];
  assert.is(simplified(union(literal(1n), text, i64, text)), 'text | i64');
});

test.run();
