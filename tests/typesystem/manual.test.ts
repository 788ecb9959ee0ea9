// Runs the examples and tables of docs/typesystem.md.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as engine from '../../src/typesystem/index.js';
import { readerOf, valueOf } from './support.js';

const manual = fs.readFileSync(new URL('../../docs/typesystem.md', import.meta.url), 'utf8');

/** Runs code whose one import is the engine, and returns what it logs. */
function outputOf(code) {
  const lines: string[] = [];
  const body = code.replace(/^import (?:\* as )?(.*) from 'neva-lint\/typesystem';/, 'const $1 = engine;');
  new Function('engine', 'console', body)(engine, { log: (value) => lines.push(String(value)) });
  return lines;
}

const evaluate = (expression) => new Function(...Object.keys(engine), `return ${expression}`)(...Object.values(engine));

/** The cells of the first table below a heading. */
function tableOf(heading) {
  const [table] = /^(\|.*\n)+/m.exec(manual.slice(manual.indexOf(`## ${heading}\n`)))!;
  const rows = table.trim().split('\n').slice(2);
  assert.ok(rows.length > 0);
  return rows.map((row) =>
    row
      .slice(2, -2)
      .split(' | ')
      .map((cell) => cell.replace(/^`|`$/g, '').replaceAll('\\|', '|')),
  );
}

test('each example logs what its comments say', () => {
  const examples = [...manual.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
  assert.ok(examples.length > 0);
  for (const code of examples) {
    assert.equal(
      outputOf(code),
      [...code.matchAll(/; \/\/ (.*)/g)].map(([, comment]) => comment),
    );
  }
});

test('each builder of a type makes the text beside it', () => {
  for (const [text, builder] of tableOf('Notation')) {
    assert.equal(
      [evaluate(builder), valueOf(engine.parseType(text))].map((type) => engine.printType(type)),
      [text, text],
    );
  }
});

test('each builder of a definition makes the text beside it', () => {
  for (const [text, builder] of tableOf('Definitions and scopes')) {
    assert.equal([evaluate(builder), ...valueOf(engine.parseDefinitions(text))].map(engine.printDefinition), [
      text,
      text,
    ]);
  }
});

test('the verdicts are right', () => {
  const read = readerOf();
  for (const [sub, sup, verdict] of tableOf('What is decided')) {
    assert.is(engine.isSubtype(read(sub), read(sup)).ok ? 'yes' : 'no', verdict, `${sub} in ${sup}`);
  }
});

test('the nodes have the properties that are listed', () => {
  const read = readerOf('nominal N int; type R list<R>');
  const texts = ['int', 'N', 'struct {||}', '()', '() -> 1', 'union {}', 'enum {}', '[1..2]1', '1', '1..2', "'a'..'b'"];
  const operations = ['1 | 2', '1 & 2', '1 - 2', 'not 1', 'any', 'never'];
  const nodes = [...texts, ...operations].map(read);
  nodes.push(engine.ref('A'), engine.variable('T'), read('R').args[0], engine.UNKNOWN);

  const codeIn = (cell) => [...`\`${cell}\``.split('. ')[0].matchAll(/`(\w[\w-]*)`/g)].map(([, word]) => word);
  const listed = tableOf('Nodes').flatMap(([kinds, cell]) =>
    codeIn(kinds).map((kind) => [kind, cell === 'None' ? [] : codeIn(cell).sort()]),
  );
  const actual = nodes.map(({ kind, meta, ...rest }) => [kind, Object.keys(rest).sort()]);
  assert.equal(Object.fromEntries(listed), Object.fromEntries(actual));
});

test('the limits are right', () => {
  assert.equal(Object.fromEntries(tableOf('Limits').map(([limit, value]) => [limit, Number(value)])), engine.LIMITS);
});

test.run();
