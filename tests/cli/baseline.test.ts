import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MAX_FILE_BYTES } from '../../src/project/index.js';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const FILE = 'ci/baseline.json';
const STALE = `note: ${FILE} has stale entries, for findings that are gone; drop them with \`neva-lint --write-baseline ${FILE}\`\n`;

/** A module whose two errors are in the baseline that its configuration names. */
function adopted() {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    '.neva-lintrc': `baseline: ${FILE}\n`,
    'a/a.neva': MISMATCH,
    'b/b.neva': MISMATCH,
  });
  assert.is(scratch.run(['--write-baseline', FILE]).status, 0);
  return scratch;
}

test('the configuration names the baseline, for every working folder and under a nested configuration', () => {
  const scratch = adopted();
  scratch.write({ 'b/.neva-lintrc': 'rules: {}\n', 'c/c.neva': MISMATCH });
  assert.equal(scratch.json(['..'], { cwd: 'a' }).brief, ['../c/c.neva:2 type-mismatch']);
  assert.is(scratch.json(['--no-baseline']).brief.length, 3);
  scratch.run(['--write-baseline', 'other.json', 'c']);
  assert.equal(scratch.json(['--baseline', 'other.json']).brief, [
    'a/a.neva:2 type-mismatch',
    'b/b.neva:2 type-mismatch',
  ]);
});

test('writing it again keeps the findings that it hides', () => {
  const scratch = adopted();
  const before = scratch.read(FILE);
  scratch.run(['--write-baseline', FILE]);
  assert.is(scratch.read(FILE), before);
});

test('a missing one is an error that says how to write it', () => {
  const { status, stderr } = new Scratch({ '.neva-lintrc': 'baseline: b.json', 'a.neva': CLEAN }).run();
  assert.is(status, 2);
  assert.match(stderr, /^error: \.neva-lintrc: `baseline` names `b\.json`, .*`neva-lint --write-baseline b\.json`/);
});

test('standard input makes no entry of the working folder stale', () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a.neva': MISMATCH });
  scratch.run(['--write-baseline', 'b.json']);
  const { status, stderr } = scratch.run(['--stdin', '--baseline', 'b.json'], { input: CLEAN });
  assert.equal([status, stderr], [0, '']);
});

test('entries are stale once their finding is mended or their file is gone, and not before', () => {
  const scratch = adopted();
  assert.equal(
    [[], ['a'], ['--rule', 'type-mismatch=off']].map((args) => scratch.run(args).stderr),
    ['', '', ''],
  );
  scratch.write({ 'a/a.neva': 'pub def Convert(data int' });
  assert.is(scratch.run().stderr, '');
  scratch.write({ 'a/a.neva': CLEAN });
  assert.equal([scratch.run().status, scratch.run().stderr], [0, STALE]);
  scratch.run(['--write-baseline', FILE]);
  assert.is(scratch.run().stderr, '');
  fs.rmSync(scratch.path('b'), { recursive: true });
  assert.is(scratch.run().stderr, STALE);
});

for (const style of ['--no-diff3', '--diff3']) {
  test(`a merge conflict is named with its line, and writing again keeps both sides (${style})`, () => {
    const scratch = new Scratch({
      'neva.yml': MANIFEST,
      'a/a.neva': MISMATCH,
      'b/b.neva': MISMATCH,
      'c/c.neva': MISMATCH,
      'd/d.neva': CLEAN,
    });
    const sides = { 'ours.json': 'a', 'base.json': 'c', 'theirs.json': 'b' };
    for (const [name, folder] of Object.entries(sides)) scratch.run(['--write-baseline', name, folder]);
    spawnSync('git', ['merge-file', style, ...Object.keys(sides)], { cwd: scratch.root, env: scratch.env });
    scratch.write({ 'ours.json': scratch.read('ours.json').replaceAll('\n', '\r\n') });

    const { status, stderr } = scratch.run(['--baseline', 'ours.json']);
    assert.is(status, 2);
    assert.match(stderr, /^error: ours\.json:5:1: has a merge conflict; .*`--write-baseline`/);
    assert.is(scratch.run(['--write-baseline', 'ours.json', 'd']).status, 0);
    assert.equal(scratch.json(['--baseline', 'ours.json']).brief, ['c/c.neva:2 type-mismatch']);
  });
}

test('other damage is named with its line, and the file is not overwritten', () => {
  const scratch = adopted();
  const damaged = scratch.read(FILE).replace('"rule":', '"rule"');
  scratch.write({ [FILE]: damaged });
  for (const args of [[], ['--write-baseline', FILE]])
    assert.is(scratch.run(args).stderr, `error: ${FILE}:6:14: is not valid JSON: colon expected\n`);
  assert.is(scratch.read(FILE), damaged);
});

test('it may be larger than a source file', () => {
  const scratch = adopted();
  fs.appendFileSync(scratch.path(FILE), ' '.repeat(MAX_FILE_BYTES));
  assert.is(scratch.run().status, 0);
});

test.run();
