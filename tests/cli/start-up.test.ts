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

test('libraries load only when there is colour to show or wide text to measure', () => {
  const widthMatters = MISMATCH.replace(':res', "'語' -> :nope");
  const widthDoesNot = MISMATCH.replace(':res', ':res // 語');
  const missingLibrary = (code: string, ...args: string[]) => {
    const { status, stderr } = withOnly(SCRIPT, { 'lib/lib.neva': code })(...args);
    return /Cannot find package '(.+?)'/.exec(stderr)?.[1] ?? [status, stderr];
  };
  assert.equal(missingLibrary(widthMatters, '--format', 'json', '--color'), [1, '']);
  assert.equal(missingLibrary(widthDoesNot), [1, '']);
  assert.is(missingLibrary(MISMATCH, '--color'), 'chalk');
  assert.is(missingLibrary(widthMatters), 'string-width');
});

test("it runs without the code cache, and with another Node's", () => {
  assertLints(withOnly(SCRIPT)());
  assertLints(withOnly(SCRIPT, { '~/command.cache': 'not made by this V8' })());
});

test('V8 accepts the code cache of the build', () => {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    'lib/lib.neva': CLEAN,
    '~/probe.cjs': `console.error(require(${JSON.stringify(CLI)}).script.cachedDataRejected);`,
  });
  const isRejected = (...flags: string[]) =>
    spawnSync(process.execPath, [...flags, scratch.path('~/probe.cjs')], {
      cwd: scratch.root,
      env: scratch.env,
      encoding: 'utf8',
    }).stderr;
  assert.is(isRejected(), 'false\n');
  assert.is(isRejected('--max-inlined-bytecode-size-cumulative=60'), 'true\n');
});

test('V8 knows the flags for a run on many files, and for a short one on a program', () => {
  const program = 'def Main(start any) (stop any) {\n\t:start -> :stop\n}\n';
  assertLints(withOnly(SCRIPT, { 'main/main.neva': program })());
  const many = Array.from({ length: 100 }, (_, index) => [`p${index}/p.neva`, CLEAN]);
  assertLints(withOnly(SCRIPT, Object.fromEntries(many))());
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
