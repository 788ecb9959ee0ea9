import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { NEWEST_RELEASE } from '../../src/releases/index.js';
import { parse, SourceFile } from '../../src/syntax/index.js';
import { applyFix, body, treeOf } from './support.js';

/** Code whose one fault is marked «so», a part of its message or hint, and the code after its fix. */
type Case = [code: string, words: string, fixed?: string];

const withNode = (node: string) => body(node, '---', ':a -> :b');

const CASES: Record<string, Case[]> = {
  '0.41': [
    // Files as people save them
    ['«\uFEFF»type A int', 'byte order mark', 'type A int'],
    ['type«\u00A0»A int', 'non-breaking space (U+00A0)', 'type A int'],
    ['type«\u3000»A int', 'Unicode space (U+3000)', 'type A int'],
    ['type A «\u200B»int', 'zero-width character (U+200B)', 'type A int'],
    ['type A «in\u200Dt»', 'zero-width character (U+200D)', 'type A int'],
    ['type A int«\r»// note\rtype B int\r', 'carriage return', 'type A int\n// note\ntype B int\n'],
    ['type A int«\r»\r\n', 'carriage return', 'type A int\r\n'],
    ['const a x = «‘it’s’»', 'curly quotes', "const a x = 'it’s'"],
    ['const a x = «“b”»', 'curly quotes', "const a x = 'b'"],
    ["const a x = «'b’»", 'curly quotes', "const a x = 'b'"],
    [body('a «→» b'), "not Neva's arrow", body('a -> b')],
    [body('n Step', '«—»', 'a -> b'), 'three hyphens', body('n Step', '---', 'a -> b')],
    ['type «Größe» int\ntype B Größe', 'not an ASCII letter'],
    // Habits from other languages
    ['const a x = «"b"»', 'double quotes', "const a x = 'b'"],
    ["const a x = 'it\\«'»s'", 'cannot contain'],
    ['const a x = 1«;»', 'no semicolons', 'const a x = 1'],
    ['«/*» a\nb */ type A int', 'start each line of the comment with `//`'],
    ['«#» a note\ntype A int', 'starts with `//`', '// a note\ntype A int'],
    ['type A «=» int', 'without `=`', 'type A int'],
    ['interface I(a«:» int, b: int) ()', 'no `:`', 'interface I(a int, b int) ()'],
    ['type A «[]»int', '`list<int>`'],
    ['«func» A() () {\n\ta -> b\n}', 'write `def`'],
    ['«cosnt» a x = 1', 'write `const`'],
    ['«struct» A {\n\tb int\n}', '`type A struct { … }`'],
    ['import «fmt»', 'in braces', 'import { fmt }'],
    ['import { «"fmt"» }', 'without quotes', 'import { fmt }'],
    ['import { my«-»lib }', 'hyphen'],
    ['const a x = «1.5e3»', 'plain decimal digits'],
    ['const a «=» 1', "expected the constant's type"],
    [
      'type A struct {\n\t«type» int\n}\nconst b A = { type: 1 }',
      'is a keyword',
      'type A struct {\n\tkind int\n}\nconst b A = { kind: 1 }',
    ],
    ['import «(»\n\t"fmt"\n)', 'in braces'],
    ['def my«-»job() ()', 'hyphen'],
    ['const a int = 1 «+» 2', 'cannot be computed'],
    [body('a «<-» b'), "not Neva's arrow"],
    [body('a «+» b -> c'), 'a node such as `Add`'],
    [body('«const» a int = 1', 'a -> b'), 'top level'],
    [body('a -> «fmt.Println»'), '`println fmt.Println`'],
    ['«<»- a', 'expected a declaration'],
    // Layout
    ['type A struct { a b«,» c d, }', 'commas between struct fields', 'type A struct { a b\n\tc d }'],
    [
      'type A struct {\n\ta b «// one»\n\t// two\n\tc d\n}',
      'inside a type',
      '// one\n// two\ntype A struct {\n\ta b\n\tc d\n}',
    ],
    [body('a -> [ «// note»', '\tb, c]'), 'inside a connection', body('// note', 'a -> [', '\tb, c]')],
    ['interface I(\n\ta «int»\n\tb int\n) ()', 'expected `,` after `int`', 'interface I(\n\ta int,\n\tb int\n) ()'],
    [body('a «->»', '\tb -> c'), 'cannot end after `->`', body('a -> b -> c')],
    [body('a -> b', '\t«->» c'), 'cannot end before `->`', body('a -> b -> c')],
    ['«#extern(f)»\n\ndef A() ()', 'blank line', '#extern(f)\ndef A() ()'],
    [body('n Step', '«a» -> b'), 'expected `---`', body('n Step', '---', 'a -> b')],
    [body('«---»', 'a -> b'), 'there are none', body('a -> b')],
    [body('n Step', '---', '«m Step»', 'a -> b'), 'among the connections'],
    // Connections
    [body(':a«.x» -> b'), 'a link of its own', body(':a -> .x -> b')],
    [body('a«.x» -> b'), '`node:port` for a port'],
    [body('a «->»', 'b -> c'), 'expected a receiver after `->`'],
    [body('«n:res»'), 'expected `->` after `n:res`'],
    [body('a -> «$c»'), 'must end in a receiver'],
    [body('a -> $c «:b»'), 'expected `->`, found `:b`', body('a -> $c -> :b')],
    [body('a -> b«[i]»'), 'a slot is a plain number'],
    [body('a«,» b -> c'), 'square brackets', body('[a, b] -> c')],
    [body('a -> b«,» c'), 'square brackets', body('a -> [b, c]')],
    [body('a -> b«,» c -> d'), 'cannot follow'],
    [body('[«a -> 1», b -> 2] -> c'), '`fan_in FanIn<…>`'],
    [body('[«a -> b», c] -> d'), 'cannot hold a connection'],
    [body('a -> «[»b, c[0]', 'd -> e'), 'add `]` after `c[0]`', body('a -> [b, c[0]]', 'd -> e')],
    [body("a -> «'b» -> c", "d -> 'e' -> f"), 'never closed', body("a -> 'b' -> c", "d -> 'e' -> f")],
    [body('«!»a -> b'), '`not Not`'],
    ['def A() () «{»\n\ta -> b\n\ndef B() ()', 'never closed', 'def A() () {\n\ta -> b\n}\n\ndef B() ()'],
    [body('n Step«<»', 'm Step', '---'), 'never closed'],
    // One token too few or too many
    [body('a:err  «panic»'), 'add `->` after `a:err`', body('a:err -> panic')],
    [body('a -> [', '\t1 «b:x»,', '\tc,', ']'), 'add `->` after `1`', body('a -> [', '\t1 -> b:x,', '\tc,', ']')],
    [body('a -> [b «c»]'), 'expected `->`, `,` or `]`'],
    [body('a -> «->» b'), 'remove this `->`', body('a -> b')],
    [body('a -> «[»', '\tb,', '\tc,', 'd -> e'), 'never closed', body('a -> [', '\tb,', '\tc,', ']', 'd -> e')],
    [body('a ->', '\tb«,»', '\tc,', ']'), 'cannot follow', body('a -> [', '\tb,', '\tc,', ']')],
    [body('a -> b«[»0', 'c -> d'), 'a slot', body('a -> b[0]', 'c -> d')],
    [withNode('n Map int, int«>»'), 'add `<` after `Map`', withNode('n Map<int, int>')],
    [body('n Map', '\tStep', '«}»', '---', 'a -> b'), 'closes nothing', body('n Map{', '\tStep', '}', '---', 'a -> b')],
    ['def A(a int) «(»b int {\n\ta -> b\n}', 'add `)` after `int`', 'def A(a int) (b int) {\n\ta -> b\n}'],
    ['interface I(a int) «b» int)', 'add `(` after `)`', 'interface I(a int) (b int)'],
    ['interface I(a int «b» int) ()', 'add `,` after `int`', 'interface I(a int, b int) ()'],
    ['type A list«<»int)', 'write `>` in place of `)`', 'type A list<int>'],
    ['const a int «1»', 'add `=` after `int`', 'const a int = 1'],
    ['const a A = { x «1» }', 'add `:` after `x`', 'const a A = { x: 1 }'],
    ['«import»\n\tfmt\n}', 'add `{` after `import`', 'import {\n\tfmt\n}'],
    // Directives
    ['#«exturn»(f)\ndef A() ()', 'did you mean `#extern`?', '#extern(f)\ndef A() ()'],
    ['#extern(f)\n«#extern(g)»\ndef A() ()', 'repeated', '#extern(f)\ndef A() ()'],
    ['«#autoports(f)»\ndef A() ()', 'no argument', '#autoports\ndef A() ()'],
    // Upgrading
    ['type A «enum» { B, C }', 'Neva 0.26 to 0.31, but not in 0.41', 'type A union {\n\tB\n\tC\n}'],
    ['type A «int | lib.user»', '`Int int`, `User lib.user`'],
    [body('«((:a + 1) * 2)» -> :b'), '`mul Mul`, connect `(:a + 1) -> mul:left`, `… -> 2 -> mul:right`'],
    [body('«(ok ? a : b)» -> c'), '`ok -> ternary:if`'],
    [body('a -> «1..5» -> b'), '`range streams.Range`'],
    [body('a -> «switch» {', '\t1 -> b', '\t_ -> c', '}'), '`sw:case[0] -> b`), and write `sw:else -> c`'],
    [body('a -> «{ b -> c }»'), '`b -> lock:data`, `lock -> c`'],
    [body('a -> «{ 1 -> c }»'), 'drop the braces', body('a -> 1 -> c')],
    [body('«S::A(:a)» -> b'), '`wrap Union<S>`'],
    [body('«:a => n:b»'), 'Neva 0.26 to 0.34', body(':a[*] -> n:b[*]')],
    [body('«[a]» -> b'), 'one sender', body('a -> b')],
    [
      withNode('a Step«,» b Step, c Step,'),
      'commas between nodes',
      body('a Step', 'b Step', 'c Step', '---', ':a -> :b'),
    ],
    ['import {\n\ta\n}\n«import» { b }', 'line 1', 'import {\n\ta\n\tb\n}'],
    ['import { c }\n\n«import» {\n\ta // why\n}\n', 'line 1', 'import {\n\ta // why\n\tc\n}\n'],
    ['import { @:lib«,» time, fmt }', 'commas between imports', 'import {\n\tfmt\n\ttime\n\t@:lib\n}'],
    ['«#extern(int f, float g)»\ndef A() ()', '`#extern(f)`'],
  ],
  '0.31': [
    ['type A «union» {\n\tB\n\tC\n}', 'Neva 0.32 and later, but not in 0.31', 'type A enum { B, C }'],
    [body('«:a[*] -> n:b[*]»'), 'Neva 0.35 and later', body(':a => n:b')],
    [body('a -> [', '\tb«,»', ']'), 'trailing commas', body('a -> [', '\tb]')],
    ['const a x = [\n\t1\n«]»', 'Neva 0.41 and later', 'const a x = [\n\t1]'],
    ['const a list<int«>=» [1]', 'one operator', 'const a list<int> = [1]'],
    ['import {\n\ta «// note»\n}', 'Neva 0.34 and later', '// note\nimport {\n\ta\n}'],
    [withNode('«switch» Step'), 'keyword in Neva 0.26 to 0.33', withNode('switch_ Step')],
    [
      body('a -> «switch»', '\t1 -> b', '\t_ -> c', '}'),
      'expected `{` after `switch`',
      body('a -> switch {', '\t1 -> b', '\t_ -> c', '}'),
    ],
    [
      body('a -> switch «{»', '\t1 -> b', '\t_ -> c', 'd -> e'),
      'never closed',
      body('a -> switch {', '\t1 -> b', '\t_ -> c', '}', 'd -> e'),
    ],
    [body('(a «<<» 1) -> b'), '`BitLsh`'],
  ],
};

for (const [release, cases] of Object.entries(CASES)) {
  for (const [code, words, fixed] of cases) {
    test(`${release} ${JSON.stringify(code)}`, () => {
      const text = code.replace(/[«»]/g, '');
      const { errors } = treeOf(text, release);
      const said = errors.map(({ message, hint }) => `${message}: ${hint}`);
      assert.equal(
        errors.map(({ span }) => [span.start, span.end]),
        [[code.indexOf('«'), code.indexOf('»') - 1]],
        said.join('\n'),
      );
      assert.ok(said[0]!.includes(words), said[0]);
      const { fix } = errors[0]!;
      assert.is(fix && applyFix(text, fix), fixed);
      if (fixed !== undefined) assert.equal(treeOf(fixed, release).errors, []);
    });
  }
}

test('UTF-16 is one fault, whose fix removes any byte order mark', () => {
  for (const mark of ['\uFEFF', '']) {
    const { errors, declarations } = parse(new SourceFile('a.neva', `${mark}type A int`, 'utf16le'), NEWEST_RELEASE);
    assert.equal(
      errors.map(({ message, fix }) => [message.includes('UTF-16'), fix?.safe, fix?.edits.length]),
      [[true, true, mark.length]],
    );
    assert.is(declarations[0]!.kind, 'type');
  }
});

test.run();
