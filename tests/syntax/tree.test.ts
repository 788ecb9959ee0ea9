import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LIBRARY } from '../../src/releases/index.js';
import { docCommentOf, parseType } from '../../src/syntax/index.js';
import { body, SAMPLES, treeOf } from './support.js';

function declarationOf(text: string, release?: string): any {
  const tree = treeOf(text, release);
  assert.equal(tree.errors, []);
  return tree.declarations[0];
}

const stagesOf = (line: string, release?: string) => declarationOf(body(line), release).body.connections[0].stages;

test('spans run from the first directive to the last bracket, without blanks', () => {
  const { source, declarations, importBlocks, comments, errors } = treeOf(SAMPLES['0.41']!);
  const main: any = declarations.at(-2);
  const [, wrap] = main.body.nodes;
  const slot = main.body.connections[2].stages[0].slot;
  assert.equal(errors, []);
  assert.equal(
    [
      wrap,
      wrap.typeArgsSpan,
      main.body.nodes[0].guard,
      main.body.separator,
      main.outports,
      slot,
      importBlocks[0]!.imports[1],
      ...comments,
    ].map((span) => source.slice(span)),
    [
      '#bind_type(list<int>)\n\twrap geo.Wrap<int>{\n\t\tstep Step\n\t}',
      '<int>',
      '?',
      '---',
      '(stop any)',
      '*',
      'geo @:lib/geo',
      '// printing',
      '// Both at once.',
    ],
  );
});

test('an import is an alias, a module and a path without blanks', () => {
  const { imports } = treeOf('import {\nfmt time\na . org/b : c / d\n@:e\n}').importBlocks[0]!;
  assert.equal(
    imports.map(({ alias, module, path }: any) => [alias?.text, module?.text, path.text]),
    [
      ['fmt', undefined, 'time'],
      [undefined, 'a.org/b', 'c/d'],
      [undefined, '@', 'e'],
    ],
  );
});

test('a lone word in a port list is what the release takes it for', () => {
  const read = (release: string) => {
    const { name, type } = declarationOf('interface I(data) ()', release).inports.ports[0];
    return [name?.text, type?.ref.name.text];
  };
  assert.equal(read('0.28'), ['data', undefined]);
  assert.equal(read('0.29'), [undefined, 'data']);
});

test('literals have their values', () => {
  const { items } = declarationOf("const a x = [- 007, -.5, false, 'a\\nb\\t\\\\n']").value;
  assert.equal(
    items.map(({ value }: any) => value),
    [-7n, -0.5, false, 'a\nb\\t\\\n'],
  );
});

test('a chain is flat', () => {
  const kinds = stagesOf("[a, b] -> .x.y -> $c -> 'd' -> S::T(1) -> { k: v } -> [e -> f, g]").map(
    ({ kind }: any) => kind,
  );
  assert.equal(kinds, ['fan', 'selector', 'const-name', 'string', 'tag', 'struct', 'fan']);
});

test('a colon in a ternary belongs to an address only if another follows', () => {
  const branches = (text: string) => {
    const [ternary] = stagesOf(`${text} -> c`, '0.31');
    return [ternary.then, ternary.else].map(({ node, port }) => [node.text, port?.text]);
  };
  assert.equal(branches('(ok ? a : b)'), [
    ['a', undefined],
    ['b', undefined],
  ]);
  assert.equal(branches('(ok ? a : b : c)'), [
    ['a', 'b'],
    ['c', undefined],
  ]);
});

test('a switch keeps its last case apart, and a tag around a port is no literal', () => {
  const [tag, { cases, fallback }] = stagesOf('S::A(:a) -> switch {\n1 -> b\n_ -> c -> d\n}', '0.33');
  assert.equal(
    [tag.kind, cases.length, fallback.stages.map(({ node }: any) => node.text)],
    ['union-sender', 1, ['c', 'd']],
  );
});

test('a directive has groups of words, or a type', () => {
  const [extern] = declarationOf('#extern(int f, float g)\ndef A() ()', '0.31').directives;
  assert.equal(
    extern.args.map((words: any) => words.map(({ text }: any) => text)),
    [
      ['int', 'f'],
      ['float', 'g'],
    ],
  );
  const [bindType] = declarationOf(body('#bind_type(T)', 'n Step', '---')).body.nodes[0].directives;
  assert.equal([bindType.args, bindType.type.ref.name.text], [[], 'T']);
});

test('a doc comment is the run of whole-line comments right above the name', () => {
  const docOf = (text: string) => {
    const tree = treeOf(text);
    return docCommentOf(tree, tree.declarations.at(-1) as any).map((span) => tree.source.slice(span));
  };
  assert.equal(docOf('// far\n\n// one\r\n  // two\r\npub def A() () {\n// inside\n}'), ['// one', '// two']);
  assert.equal(docOf('type B int // trailing\n// own\ntype A int'), ['// own']);
  assert.equal(docOf('// detached\n\ntype A int'), []);
  assert.equal(docOf('// detached\n#extern(f)\ndef A() ()'), []);
});

test('parseType reads the types of every release, and nothing else', () => {
  const kinds = ['a.B<c>', 'struct { a b\nc d }', 'enum { A }', 'a | b', 'union { A\nB c }'].map(
    (text) => parseType(text)?.kind,
  );
  assert.equal(kinds, ['named', 'struct', 'enum', 'bar-union', 'tagged-union']);
  for (const text of ['', 'list<', 'a b', 'struct { a b, c d }', 'a;']) assert.is(parseType(text), undefined, text);
});

test('parseType reads every type of the library', () => {
  const types = new Set<string>();
  JSON.stringify(LIBRARY, (key, value) => {
    if ((key === 'type' || key === 'constraint') && value) types.add(value);
    return value;
  });
  assert.ok(types.size > 20);
  assert.equal(
    [...types].filter((text) => !parseType(text)),
    [],
  );
});

test.run();
