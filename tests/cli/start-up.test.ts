import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';
import { CLI, Scratch } from '../support/scratch.js';

/** A module, and beside it some of the built files: no other chunk and no library. */
function withOnly(names: readonly string[], files: Record<string, string> = {}) {
  const built = names.map((name) => [`~/${name}`, fs.readFileSync(path.join(path.dirname(CLI), name))]);
  const scratch = new Scratch({
    ...Object.fromEntries(built),
    'neva.yml': MANIFEST,
    'lib/lib.neva': MISMATCH,
    ...files,
  });
  return (...args: string[]) =>
    spawnSync(process.execPath, [scratch.path('~/cli.js'), ...args], {
      cwd: scratch.root,
      env: scratch.env,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
}

const SCRIPT = ['cli.js', 'command.js', 'package.json'];

function assertLints({ status, stdout, stderr }) {
  assert.equal([status, stderr], [1, '']);
  assert.match(stdout, 'error[type-mismatch]');
}

test('a plain run needs one script, which holds no subcommand and no watcher', () => {
  const run = withOnly([...SCRIPT, 'command.cache']);
  assertLints(run());
  for (const args of [['lsp'], ['--watch'], ['graph', '.'], ['simplify', 'int']])
    assert.match(run(...args).stderr, 'Cannot find module');
});

test("it runs without the code cache, and with another Node's", () => {
  assertLints(withOnly(SCRIPT)());
  assertLints(withOnly(SCRIPT, { '~/command.cache': 'not made by this V8' })());
});

test('V8 knows the flags of a long run', () => {
  assertLints(withOnly(SCRIPT, { 'long/long.neva': `// ${'x'.repeat(100_000)}\n${CLEAN}` })());
});

test('output that a pipe cannot take at once arrives whole and in order', () => {
  const many = Array.from({ length: 2000 }, (_, index) => MISMATCH.replace('Convert', `Convert${index}`)).join('');
  const { findings } = JSON.parse(withOnly(SCRIPT, { 'lib/lib.neva': many })('--format', 'json').stdout);
  assert.equal(
    findings.map(({ start }) => start.line),
    Array.from({ length: 2000 }, (_, index) => 2 + 3 * index),
  );
});

test.run();
