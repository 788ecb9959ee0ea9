import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  explainError,
  intersection,
  literal,
  loadDefinitions,
  loadType,
  parseDefinitions,
  parseType,
  printDefinition,
  printType,
  union,
} from '../../src/typesystem/index.js';
import { errorOf, valueOf } from './support.js';

const reprinted = (text) => printType(valueOf(parseType(text)));

const CANONICAL = [
  'struct { a int, b string }',
  'enum { A, B }',
  'union { Some int, None }',
  'struct {} | enum {} | union {}',
  '[3]int',
  "3 | -2.5 | 'ok' | true | 1.0e+21 | 123456789012345678901234567890",
  '1..10 | 0..<10 | 0<..10 | 0.. | ..0 | 0.0..1.0 | -5<..<-1 | ..<0',
  'A | B - C & not D',
  '((A | B) - C) & not (D & E)',
  'A - (B - C)',
  'int - -3',
  '0.. - 3',
  '[2](not int)',
  'any | never | anything | note | lib.Größe',
  'dict<list<0..>>',
  '() | (int,) | (int, string)',
  '(int, () -> bool) -> (A) -> B | C',
  '((A) -> B) & not ((C) -> D)',
  'list<(0..) -> 0..>',
  "struct { a? int, 'content-type' 'json' } | struct {| a 1 | 2 |} | struct {||}",
  "union { 'not found' 'x', '' } | enum { 'a, b' }",
  '[1..3]int | [0..0](A, B)',
  "'a'..'z' | 'a'<..<'b' | ..'z' | 'a'..",
  '`my type`<`not`>',
  'struct { not not int, struct struct {} }',
  String.raw`'\'\\\n\u{1b}\u{202e}é'`,
];

for (const text of CANONICAL) test(`${text} prints as it was written`, () => assert.is(reprinted(text), text));

const RESPELLED = [
  ['struct {\n  a int // note\n\n  b\tbool,\r\n}', 'struct { a int, b bool }'],
  ['union {\n  A\n  B -3\n  C\n}', 'union { A, B -3, C }'],
  ['struct {\n  a 1\n    | 2\n}', 'struct { a 1 | 2 }'],
  [' A|(B-(C&(not D))) ', 'A | B - C & not D'],
  ['int-3', 'int - 3'],
  ['1e3', '1000.0'],
  ['-1.5E-2..2e+1 | 007 | 9007199254740993', '-0.015..20.0 | 7 | 9007199254740993'],
  ['[2..]A | [..3]A | [0<..<4]A', '[2]A | [0..3]A | [1..3]A'],
  ['((A))->((B,C,))', '(A) -> (B, C)'],
  ["struct {|\n  'a' int\n|}", 'struct {| a int |}'],
];

for (const [text, expected] of RESPELLED) test(`reads ${expected}`, () => assert.is(reprinted(text), expected));

test('definitions print as they were written', () => {
  const lines = ['type Pair<A, B int> struct { a A }', 'nominal Month 1..12', 'type Cell<inout T, in U int, input>'];
  const text = `\uFEFF// types\n${lines[0]}; ${lines[1]} // twelve\r\n\n${lines[2]}\ntype bytes\n`;
  assert.equal(valueOf(parseDefinitions(text)).map(printDefinition), [...lines, 'type bytes']);
  assert.equal(valueOf(parseDefinitions(' // nothing\n')), []);
});

const MALFORMED = [
  [loadType, '«', 'expected a type, but found the end'],
  [loadType, 'int | «| bool', 'expected a type, but found `|`'],
  [loadType, 'struct { a«\n}', 'expected a type, but found the end of the line'],
  [loadType, 'struct { a int «b int }', 'expected an operator, `,` or `}`, but found `b`'],
  [loadType, 'enum { «, }', 'expected a name or `}`, but found `,`'],
  [loadType, '[«-1]int', 'expected a length, but found `-`'],
  [loadType, 'int«\x1b', "expected an operator or the end, but found '\\u{1b}'"],
  [loadType, "1 | «'a", 'this string is never closed'],
  [loadType, "'a«\\u{110000}'", "unknown escape; the escapes are \\', \\\\, \\n, \\r, \\t and \\u{…}"],
  [loadType, 'int «-> int', 'the parameters of a function go in parentheses'],
  [loadType, '1 | «(int) -> int', 'a function needs parentheses around it here'],
  [loadType, '(int «int)', 'expected an operator, `,` or `)`, but found `int`'],
  [loadType, 'struct {| a int «}', 'expected an operator, `,` or `|}`, but found `}`'],
  [loadType, '[«1.5..]int', 'expected a length, but found `1`'],
  [loadType, '0..<«', 'expected the end of the interval, but found the end'],
  [loadType, 'list<«>', 'expected a type, but found `>`'],
  [loadType, '«`int', 'this name is never closed'],
  [loadType, "«'a'..9", "the ends of `'a'..9` must be both strings or both numbers"],
  [loadType, 'list<«Nope>', 'unknown type `Nope`'],
  [loadType, 'int | «1..2.5', 'the ends of `1..2.5` must be both ints or both floats'],
  [loadDefinitions, 'type «any int', 'expected a name, but found `any`'],
  [loadDefinitions, 'type A int\n«A bool', 'expected an operator, a definition or the end, but found `A`'],
  [loadDefinitions, 'type A int\n«type A bool', 'definition `A` is repeated'],
  [loadDefinitions, 'type Unused<T int> list<«Nope>', 'unknown type `Nope`'],
  [loadDefinitions, 'type A B\ntype B «A', '`A` is defined in terms of itself: `A` -> `B` -> `A`'],
] as const;

for (const [load, marked, words] of MALFORMED) {
  test(`places the fault in ${JSON.stringify(marked)}`, () => {
    const error = errorOf(load(marked.replace('«', ''), { source: 'input' }));
    assert.equal([explainError(error), error.meta.source, error.meta.start], [words, 'input', marked.indexOf('«')]);
  });
}

test('cuts at `maxLength`, but never inside a character', () => {
  assert.is(printType(literal('abc'), { maxLength: 5 }), "'abc'");
  assert.is(printType(literal('abcd'), { maxLength: 5 }), "'abc…");
  assert.is(printType(literal('ab😀d'), { maxLength: 5 }), "'ab…");
});

test('operators without members print as what they mean', () => {
  assert.equal([printType(union()), printType(intersection())], ['never', 'any']);
});

test.run();
