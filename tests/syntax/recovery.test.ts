import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MAX_NESTING } from '../../src/syntax/index.js';
import { applyFix, body, SAMPLES, spansIn, treeOf } from './support.js';

const outline = (items: readonly any[]) => items.map(({ kind, name }) => `${kind} ${name?.text ?? ''}`.trim());
const lines = ({ errors, source }: ReturnType<typeof treeOf>) =>
  errors.map(({ span }) => source.positionAt(span.start).line);

test('each mistake loses one import, declaration, node or connection', () => {
  const tree = treeOf(
    `import {\n\tgeo @:\n\tfmt\n}\nconst a int\ntype B int\n${body('n Step<int', 'm Step', '---', 'a -> -> b', 'c -> d')}`,
  );
  const { nodes, connections } = (tree.declarations[2] as any).body;
  assert.equal(lines(tree), [2, 5, 8, 11]);
  assert.equal([tree.importBlocks[0]!.imports, tree.declarations, nodes, connections].map(outline), [
    ['broken geo', 'import'],
    ['broken a', 'type B', 'component Job'],
    ['broken n', 'node m'],
    ['broken', 'chain'],
  ]);
});

test('what the release lacks stays in the tree', () => {
  const { declarations, errors } = treeOf(SAMPLES['0.31']!, '0.41');
  assert.ok(errors.length > 0);
  assert.equal(outline(declarations), outline(treeOf(SAMPLES['0.31']!, '0.31').declarations));
  assert.equal(outline((declarations.at(-1) as any).body.connections), ['chain', 'chain', 'chain', 'chain']);
});

for (const [release, text] of Object.entries(SAMPLES)) {
  test(`a lost bracket or quote is one fault and swallows no declaration in ${release}`, () => {
    const names = (tree: ReturnType<typeof treeOf>) => tree.declarations.map(({ name }) => name?.text);
    const whole = names(treeOf(text, release));
    for (const { index } of text.matchAll(/[([{}\])']|(?<=\w)[<>]/g)) {
      const tree = treeOf(`${text.slice(0, index)} ${text.slice(index + 1)}`, release);
      const place = JSON.stringify(tree.source.positionAt(index));
      assert.is(tree.errors.length, 1, place);
      assert.equal(names(tree), whole, place);
    }
  });
}

test('a file from before `def` is one fault and one broken stretch', () => {
  for (const old of [
    'component Main(start) (stop) {\n\tnodes { A }\n\tnet { a -> b }\n}',
    'pub flow Main(a) (b) {}',
    'component {\n\tA(a) (b)\n}',
  ]) {
    const tree = treeOf(`import { std/fmt }\ntype A enum { B }\n${old}`);
    assert.equal(
      [tree.isLegacy, lines(tree), outline(tree.declarations), tree.importBlocks],
      [true, [3], ['broken'], []],
    );
  }
  assert.not.ok(treeOf('flow A() ()\ndef B() ()').isLegacy);
});

const NESTED: Record<string, (depth: number) => string> = {
  types: (depth) => `type A ${'list<'.repeat(depth)}int${'>'.repeat(depth)}`,
  lists: (depth) => `const a x = ${'['.repeat(depth)}${']'.repeat(depth)}`,
  fans: (depth) => body(`${'a -> ['.repeat(depth - 1)}b${']'.repeat(depth - 1)}`),
  expressions: (depth) => body(`${'('.repeat(depth - 1)}a${' + 1)'.repeat(depth - 1)} -> b`),
  dependencies: (depth) => body(`${'n Wrap{'.repeat(depth - 1)}n Step${'}'.repeat(depth - 1)}`, '---'),
};

for (const [name, nest] of Object.entries(NESTED)) {
  test(`${name} nest up to the limit, and past it give one fault`, () => {
    const messages = (depth: number) => treeOf(nest(depth), '0.31').errors.map(({ message }) => message);
    assert.equal(messages(MAX_NESTING), []);
    for (const depth of [MAX_NESTING + 1, 20_000]) {
      assert.equal(messages(depth), [`brackets are nested more than ${MAX_NESTING} levels deep`]);
    }
  });
}

test('a long chain needs no stack, and many unclosed brackets are not deep nesting', () => {
  const [component]: any = treeOf(body(`a${' -> b'.repeat(20_000)}`)).declarations;
  assert.is(component.body.connections[0].stages.length, 20_001);
  assert.is(treeOf(body(...Array(1000).fill('a -> [b'))).errors.length, 1000);
});

test('damaged code gives spans inside the file, hints, and fixes that add no fault', () => {
  const pieces = [
    ...new Set(
      Object.values(SAMPLES)
        .join('')
        .match(/\w+|[-=:.]+>?|[^ ]/g),
    ),
    ...' "\r;\u00A0\u200B’😀',
  ];
  const damage = fc.tuple(fc.nat(2000), fc.nat(6), fc.constantFrom('', ...pieces));
  const start = fc.constantFrom(...Object.entries(SAMPLES), ['0.35', ''], ['0.28', body('')]);
  const property = fc.property(start, fc.array(damage, { maxLength: 8 }), ([release, sample], edits) => {
    const text = edits.reduce((code, [place, length, piece]) => {
      const at = place % (code.length + 1);
      return code.slice(0, at) + piece + code.slice(at + length);
    }, sample!);
    const tree = treeOf(text, release);
    for (const { start, end } of spansIn(tree)) assert.ok(start >= 0 && start <= end && end <= text.length);
    for (const { fix, hint } of tree.errors) {
      assert.ok(hint);
      if (fix) assert.ok(treeOf(applyFix(text, fix), release).errors.length <= tree.errors.length, fix.title);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

test.run();
