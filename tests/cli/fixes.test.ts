import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { CLEAN, COMPARISON, COMPARISON_FIXED, MISMATCH } from '../support/samples.js';
import { CLI, Scratch } from '../support/scratch.js';

const MANIFEST = { 'neva.yml': 'neva: 0.31.1\n' };
const bytesOf = (scratch: Scratch, name: string) => fs.readFileSync(scratch.path(name));

/** CRLF, Latin-1 in a comment, and no final line end. */
const untidy = (code: string) => Buffer.from(`// café\n${code}`.trimEnd().replaceAll('\n', '\r\n'), 'latin1');

test('--fix changes only the bytes of its edits, and reports what is left', () => {
  const scratch = new Scratch({ ...MANIFEST, 'a/a.neva': untidy(COMPARISON), 'b/b.neva': MISMATCH });
  const { status, brief, stderr } = scratch.json(['--fix']);
  assert.equal(
    [status, brief, stderr],
    [1, ['b/b.neva:2 type-mismatch'], 'note: fixed 1 finding in 1 file: 1 redundant-comparison\n'],
  );
  assert.equal(bytesOf(scratch, 'a/a.neva'), untidy(COMPARISON_FIXED));
});

test('--unsafe-fixes adds the fixes that may change behaviour', () => {
  const code = (slot: number) => neva`
    pub def Merge(a int, b int) (res int) {
      merge FanIn<int>
      ---
      :a -> merge[0]
      :b -> merge[${slot}]
      merge -> :res
    }
  `;
  const scratch = new Scratch({ ...MANIFEST, 'a/a.neva': code(2) });
  assert.equal(scratch.json(['--fix']).brief, ['a/a.neva:5 array-port-hole']);
  assert.is(scratch.run(['--fix', '--unsafe-fixes']).status, 0);
  assert.is(scratch.read('a/a.neva'), code(1));
});

test('--diff writes nothing, and prints a patch that git applies', () => {
  const scratch = new Scratch({
    ...MANIFEST,
    'a b/ä.neva': COMPARISON.replaceAll('\n', '\r\n'),
    'c/c.neva': `\uFEFF${CLEAN}`,
  });
  const { status, stdout } = scratch.run(['--diff']);
  assert.equal([status, scratch.read('c/c.neva')], [1, `\uFEFF${CLEAN}`]);
  assert.is(spawnSync('git', ['apply'], { cwd: scratch.root, env: scratch.env, input: stdout }).status, 0);
  assert.equal(
    [scratch.read('a b/ä.neva'), scratch.read('c/c.neva')],
    [COMPARISON_FIXED.replaceAll('\n', '\r\n'), CLEAN],
  );
  const again = scratch.run(['--diff']);
  assert.equal([again.status, again.stdout], [0, '']);
});

test('--fix says what it fixed, by rule', () => {
  const twice = COMPARISON + COMPARISON.replace('Same', 'Other');
  const scratch = new Scratch({ ...MANIFEST, 'a/a.neva': twice, 'b/b.neva': `\uFEFF${COMPARISON}` });
  assert.is(scratch.run(['--fix']).stderr, 'note: fixed 4 findings in 2 files: 3 redundant-comparison, 1 syntax\n');
});

test('--fix with standard input prints the text, fixed or not, and reports on standard error', () => {
  const scratch = new Scratch({ ...MANIFEST, '.gitignore': 'build\n', 'a/a.neva': COMPARISON });
  const fix = (name: string, input: string) => scratch.run(['--fix', '--stdin-filename', name], { input });
  const rest = `// \x1b é\r\n${MISMATCH}`;
  const { status, stdout, stderr } = fix('a/a.neva', COMPARISON + rest);
  assert.equal([status, stdout, scratch.read('a/a.neva')], [1, COMPARISON_FIXED + rest, COMPARISON]);
  assert.match(stderr, /1 redundant-comparison\nerror\[type-mismatch\]/);
  assert.equal([fix('a/a.neva', CLEAN).stdout, fix('build/a.neva', COMPARISON).stdout], [CLEAN, COMPARISON]);
});

test('--diff has colour where findings would, and --exit-zero holds for it', () => {
  const scratch = new Scratch({ ...MANIFEST, 'a/a.neva': COMPARISON });
  const { status, stdout } = scratch.run(['--diff', '--color', '--exit-zero']);
  assert.is(status, 0);
  assert.match(stdout, '\x1b[31m-\t(:flag == true) -> :res\x1b[39m\n\x1b[32m+\t:flag -> :res\x1b[39m\n');
});

test('a write that runs out of room loses nothing and leaves nothing behind', () => {
  const text = `// ${'x'.repeat(5000)}\n${COMPARISON}`;
  const scratch = new Scratch({ ...MANIFEST, 'a/a.neva': text });
  const script = 'ulimit -f 2 && exec "$0" "$1" --fix';
  const { status } = spawnSync('sh', ['-c', script, process.execPath, CLI], { cwd: scratch.root, env: scratch.env });
  assert.equal([status, scratch.read('a/a.neva'), fs.readdirSync(scratch.path('a'))], [2, text, ['a.neva']]);
});

test('Ctrl+C in the middle of a write leaves no temporary file', () => {
  const scratch = new Scratch({
    ...MANIFEST,
    'a/a.neva': COMPARISON,
    '~/interrupt.cjs': `const fs = require('node:fs');
      const { renameSync } = fs;
      fs.renameSync = (...names) => {
        fs.writeSync(2, 'interrupted');
        process.kill(process.pid, 'SIGINT');
        renameSync(...names);
      };`,
  });
  const { stderr } = scratch.run(['--fix'], { env: { NODE_OPTIONS: `--require ${scratch.path('~/interrupt.cjs')}` } });
  assert.match(stderr, 'interrupted');
  assert.equal([scratch.read('a/a.neva'), fs.readdirSync(scratch.path('a'))], [COMPARISON_FIXED, ['a.neva']]);
});

test('--diff spells out control characters', () => {
  const { stdout } = new Scratch(MANIFEST).run(['--diff', '--stdin'], { input: `// \x1b[2J\n${COMPARISON}` });
  assert.match(stdout, ' // <U+001B>[2J\n');
});

test('files that the compiler cannot read are named as that, checked, and fixed to UTF-8', () => {
  const code = `// café\n${MISMATCH}`;
  const files = {
    'be/a.neva': Buffer.from(`\uFEFF${code}`, 'utf16le').swap16(),
    'bom/a.neva': `\uFEFF${code}`,
    'le/a.neva': Buffer.from(`\uFEFF${code}`, 'utf16le'),
    'unmarked/a.neva': Buffer.from(code, 'utf16le'),
  };
  const scratch = new Scratch({ ...MANIFEST, ...files });
  const names = Object.keys(files);
  assert.equal(
    scratch.json().brief,
    names.flatMap((name) => [`${name}:1 syntax`, `${name}:3 type-mismatch`]),
  );
  scratch.run(['--fix']);
  assert.equal(
    names.map((name) => scratch.read(name)),
    names.map(() => code),
  );
});

test('a file that cannot be written exits 2 and keeps its finding', () => {
  const scratch = new Scratch({ ...MANIFEST, 'a/a.neva': COMPARISON });
  fs.chmodSync(scratch.path('a/a.neva'), 0o444);
  const { status, brief, stderr } = scratch.json(['--fix']);
  assert.equal([status, brief], [2, ['a/a.neva:2 redundant-comparison']]);
  assert.is(stderr, 'error: a/a.neva: was not fixed, because it is read-only\n');
});

test.run();
