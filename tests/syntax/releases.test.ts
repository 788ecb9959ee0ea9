import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { RELEASES, type ReleaseRange } from '../../src/releases/index.js';
import { body, treeOf } from './support.js';

const withNodes = (...nodes: string[]) => body(...nodes, '---', ':a -> :b');

/** Each text is accepted by exactly the releases of its range. */
const ACCEPTED: Record<ReleaseRange, string[]> = {
  '..': [
    '',
    '// only a comment',
    'type A int type B A const c bool = true pub def D() ()',
    'type A<> int\r\n\r\ntype B\r\n',
    'type A<\nT\n,\nU int\n> dict<\nT,\nU\n>',
    'type A struct\n{\n\nx int\n\ny struct {}\n}',
    'interface I(\na int\n,\n[b]\n) (\n)',
    "const a x = - 5 const b x = .5 const c x = 'a // b\n\\' const d x = 007",
    'const a x = 9223372036854775807',
    'const a x = [\n1,\nlib . b\n]\nconst b x = {\nx: {}\n,\ny: lib.M::A\n}',
    'import\n{\n\nf fmt\n@:a/b\nexample.org/ann/kit:text\n}',
    '#extern(f)\npub def A() ()\n#autoports\n#extern(g)\ndef B() ()',
    'def A() ()\n{}',
    'def A() () { // note\n--- }',
    body('a -> b c -> d :e -> f [g, h] -> i'),
    body('a : b [ 254 ] -> .x . y -> $ p . c -> -1 -> M::A -> [c, [d, e] -> f,\ng -> [h]\n]'),
    body('a -> b // note', '// note'),
    withNodes('n lib . Step\n<int>\n{ // note\ninner Step?\n}?', 'm Step\n? // note', 'lower step', 'Unnamed'),
    'def A() () {\nn Step\n--- a -> b }',
  ],
  '..0.31': [
    'type A enum\n{\nB,\nC\n}',
    'type A int\n|\nstruct {}',
    '#extern(int f, float g)\ndef A() ()',
    'type union int',
  ],
  '..0.33': [
    body('((a + 1) * (b -1)) -> c'),
    body('(a < b) -> c', '(a >= b) -> c', '(a > b) -> c', '(a | b) -> c', '(a ** b) -> c'),
    body('(ok ? a : b) -> c', '(ok ? a : true) -> c', '(ok ? a:x[0] : b:y) -> c', '(ok ? a : M::B) -> c'),
    body('(ok ? a : 1) -> c', '(ok ? a : :b) -> c', '(ok ? a : $b) -> c', '(ok ? a : (b + 1)) -> c'),
    body('a -> -9223372036854775808..5 -> b'),
    body('a -> switch\n{\n[1, 2] -> b\n_ -> [c, d]\n}'),
  ],
  '..0.34': [body('a -> {\nb:c -> d\n}'), body(':a => n:b'), body('a -> b[255]')],
  '..0.38': [body('[a] -> b')],
  '..0.39': ['import { a }\nimport { b }'],
  '..0.40': [
    'import { a, b, }',
    'import { a/b c/d }',
    withNodes('a Step, b Step,'),
    withNodes('a Step b Step'),
    withNodes('a Step\n, b Step'),
    withNodes('a Wrap{b Step, c Step}'),
    '#inline\ndef A() ()',
    '#extern(f)\n#extern(g)\ndef A() ()',
    '#extern\ndef A() ()',
    '#autoports(f)\ndef A() ()',
    withNodes('#bind_type', 'a Step'),
  ],
  '0.29..': ['interface I(list<int>) (a.B, c int)'],
  '0.32..': [
    'type A union\n{\nB\nC int\n}',
    'type A union {}',
    'const a x = S::A(S::B(1))',
    'type enum int',
    withNodes('a enum{b Step}'),
  ],
  '0.32..0.33': [body('S::A(:a) -> b'), body('S::A($c) -> b')],
  '0.32..0.40': ['type A union { B, C int\n, D }'],
  '0.34..': [
    'import { // note\na // note\n// note\n}',
    'const a x = { b: 1, }',
    'const a list<int>= [1]',
    body('a -> [] -> { x: y } -> {} -> [[1], 2] -> b'),
    body('a -> switch -> _'),
    withNodes('switch Switch'),
  ],
  '0.35..': [body(':a[*] -> n:b[*]')],
  '0.40..': ['const a x = m<int>::None', body('a -> lib.m<list<int>>::Some(1) -> b')],
  '0.41..': [
    'type A<T,\n> int',
    'type A list<int,\n>',
    'interface I(a int,\n) ()',
    'const a x = [1,]',
    'const a x = [\n1\n]',
    'const a x = [1\n, 2]',
    body('[a, b,] -> [\nc,\n]'),
    withNodes('#bind_type(list<T>)', 'a Step'),
  ],
};

const REFUSED_BY_ALL = [
  ...['import', 'pub', 'type', 'struct', 'interface', 'const', 'def', 'true'].map(
    (word) => `type A struct {\n\t${word} int\n}`,
  ),
  ...[
    '5.',
    '1.5e3',
    '+1',
    '0x1',
    '1_0',
    '-9223372036854775808',
    "{ 'a': 1 }",
    '{ a:\n1 }',
    '{ a\n: 1 }',
    '\n1',
    '$b',
  ].map((value) => `const a x = ${value}`),
  ...[
    'a<>',
    'a.b.c',
    'a<b\n, c>',
    'a<\n// note\nb>',
    '(a)',
    'struct { a }',
    'struct { a b, c d }',
    'struct { a b c d }',
  ].map((type) => `type A ${type}`),
  ...['enum {}', 'enum { B, }', 'enum { B\n, C }', 'enum { B\nC }', 'union { B, }', '= int'].map(
    (type) => `type A ${type}`,
  ),
  ...['a', 'a ->\nb', 'a\n-> b', 'a -> 1', 'a -> []', 'a -> [[b]]', 'a -> b[256]', 'a -> [\nb\n]', '[a\n, b] -> c'].map(
    (line) => body(line),
  ),
  ...[
    'p.x -> b',
    ':p.x -> b',
    '[a -> b, c] -> d',
    '(a) -> b',
    '(a + b + c) -> d',
    '(a +\nb) -> c',
    '(a > = b) -> c',
    '!a -> b',
  ].map((line) => body(line)),
  ...['a => b', ':a => n:b[0]', 'a -> { b -> c\nd -> e }', 'a -> switch {}', 'a -> switch { _ -> b }', 'a -> b,'].map(
    (line) => body(line),
  ),
  body('a -> switch {\n_ -> b\n1 -> c\n}'),
  body('a -> switch { 1 -> b 2 -> c }'),
  body('a -> switch {\n// note\n1 -> b\n}'),
  body('---', 'a -> b'),
  body('a Step', 'a -> b'),
  body('a Step ---', 'a -> b'),
  body('a Step', '---', 'b Step', 'a -> b'),
  body('a Step', 'a -> b', '---'),
  withNodes('a Wrap{}'),
  withNodes('a Wrap{b Step}\n?'),
  withNodes('a Wrap{b Step}\n, c Step'),
  withNodes('#bind(c) a Step'),
  withNodes('#bind(lib.c)', 'a Step'),
  ...['#extern(f)\n\n', '#extern(f) // note\n', '#extern()\n', 'pub\n'].map((prefix) => `${prefix}def A() ()`),
  '#extern(f)\ntype A int',
  'const a x = S::A(b)',
  'const a = 1',
  'def A()\n()',
  'def A() () // note\n{}',
  'def A()',
  'import { a\n, b }',
  'import { a-b }',
  'import { a.b }',
  'import { a/type }',
  'pub import { a }',
  'type A int }',
];

const accepting = (text: string) =>
  RELEASES.filter(({ name }) => treeOf(text, name).errors.length === 0).map(({ name }) => name);

for (const [range, texts] of Object.entries(ACCEPTED) as [ReleaseRange, string[]][]) {
  for (const text of texts) {
    test(`${range} accept ${JSON.stringify(text)}`, () => {
      assert.equal(
        accepting(text),
        RELEASES.filter((release) => release.isIn(range)).map(({ name }) => name),
      );
    });
  }
}

for (const text of REFUSED_BY_ALL) {
  test(`no release accepts ${JSON.stringify(text)}`, () => assert.equal(accepting(text), []));
}

test.run();
