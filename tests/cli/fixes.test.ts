import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { CLEAN, COMPARISON, COMPARISON_FIXED, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const MANIFEST = { 'neva.yml': 'neva: 0.31.1\n' };
const bytesOf = (scratch: Scratch, name: string) => fs.readFileSync(scratch.path(name));

/** CRLF, Latin-1 in a comment, and no final line end. */
const untidy = (code: string) => Buffer.from(`// café\n${code}`.trimEnd().replaceAll('\n', '\r\n'), 'latin1');

test('--fix changes only the bytes of its edits, and reports what is left', () => {
  const scratch = new Scratch({ ...MANIFEST, 'a/a.neva': untidy(COMPARISON), 'b/b.neva': MISMATCH });
  const { status, brief, stderr } = scratch.json(['--fix']);
  assert.equal([status, brief, stderr], [1, ['b/b.neva:2 type-mismatch'], 'note: fixed 1 file\n']);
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
