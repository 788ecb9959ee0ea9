import { ESLint } from 'eslint';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const eslint = new ESLint();

/** What the project's own configuration says of the imports in a file. */
async function faults(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  assert.not(messages.some(({ fatal }) => fatal));
  return messages.filter(({ ruleId }) => ruleId === 'local/import-direction').map(({ messageId }) => messageId);
}

test('each folder may import from those before it and from no later one', async () => {
  const order = 'typesystem releases syntax project semantic flow rules engine reporters node lsp cli'.split(' ');
  for (const [position, from] of order.entries()) {
    const code = order.map((to) => `import '../${to}/index.js';`).join('\n');
    const refused = order.slice(position + 1).map(() => 'backwards');
    assert.equal(await faults(`src/${from}/file.ts`, code), refused, from);
  }
});

const REFUSED = {
  'a type import': ['src/syntax/a.ts', `import type { A } from '../rules/index.js';`, 'backwards'],
  'a dynamic import': ['src/engine/a.ts', `await import('../reporters/json.js');`, 'backwards'],
  'a dynamic import of a template': ['src/engine/a.ts', 'await import(`../reporters/${name}.js`);', 'backwards'],
  'an import in a type': ['src/flow/a.ts', `type A = import('../rules/index.js').Rule;`, 'backwards'],
  'a re-export': ['src/flow/a.ts', `export { a } from '../rules/index.js';`, 'backwards'],
  'a re-export of everything': ['src/flow/a.ts', `export * from '../rules/index.js';`, 'backwards'],
  'an import from a nested folder': ['src/rules/style/a.ts', `import '../../engine/index.js';`, 'backwards'],
  'another group of rules': ['src/rules/style/a.ts', `import '../redundancy/rewiring/index.js';`, 'otherGroup'],
  'a group of rules from their support': ['src/rules/support/a.ts', `import '../compile/b.js';`, 'otherGroup'],
  'the public API from below': ['src/engine/a.ts', `import '../index.js';`, 'backwards'],
  'the command line from the public API': ['src/index.ts', `import './cli/main.js';`, 'backwards'],
  'the package by its name': ['src/syntax/a.ts', `import 'neva-lint';`, 'ownPackage'],
  'a test helper': ['src/cli/a.ts', `import '../../tests/support.js';`, 'outside'],
  'Node in the type engine': ['src/typesystem/a.ts', `import 'node:fs';`, 'platform'],
  'Node without its prefix in the type engine': ['src/typesystem/a.ts', `await import('util');`, 'platform'],
  'Node in the engine': ['src/engine/a.ts', `import path from 'node:path';`, 'platform'],
  'a type of Node in a reporter': ['src/reporters/a.ts', `import type * as Crypto from 'node:crypto';`, 'platform'],
  'a library that needs Node in the core': ['src/engine/a.ts', `await import('cosmiconfig');`, 'platform'],
  'the host on Node from the core': ['src/project/a.ts', `import '../node/index.js';`, 'backwards'],
  'a folder that has no place': ['src/utils/a.ts', 'export {};', 'unlisted'],
};

for (const [name, [file, code, fault]] of Object.entries(REFUSED)) {
  test(`refuses ${name}`, async () => assert.equal(await faults(file, code), [fault]));
}

test('tells a nested folder from the layer of the same name', async () => {
  assert.equal(await faults('src/flow/a.ts', `import './rules/index.js';`), []);
});

test('a rule may import from its own group and from the support', async () => {
  assert.equal(await faults('src/rules/style/renaming/a.ts', `import '../b.js'; import '../../support/c.js';`), []);
});

test('the core may import a portable library, and the types of any', async () => {
  assert.equal(await faults('src/reporters/a.ts', `import 'chalk'; import type * as Yaml from 'yaml';`), []);
});

test("only the host and the shells may use Node's globals", async () => {
  const isRefused = async (filePath, code) =>
    (await eslint.lintText(code, { filePath }))[0].messages.some(({ message }) => message.includes('`Host`'));
  const uses = ['Buffer.from("a")', 'process.cwd()', 'globalThis.process.cwd()', 'require("a")', 'let a: Buffer'];
  for (const code of uses) {
    for (const file of ['syntax/lexer/a.ts', 'reporters/a.ts']) assert.ok(await isRefused(`src/${file}`, code), code);
    for (const file of ['node/a.ts', 'cli/a.ts', 'lsp/a.ts', 'index.ts'])
      assert.not(await isRefused(`src/${file}`, code), code);
  }
  assert.not(await isRefused('src/flow/a.ts', 'const run = (process) => process.id;'));
});

test('exported functions need types in the source but not in tests', async () => {
  const rulesIn = async (filePath) =>
    (await eslint.lintText('export function one() {\n  return 1;\n}\n', { filePath }))[0].messages.map((m) => m.ruleId);
  assert.equal(await rulesIn('src/flow/a.ts'), ['@typescript-eslint/explicit-module-boundary-types']);
  assert.equal(await rulesIn('tests/flow/a.ts'), []);
});

test.run();
