import { once } from 'node:events';
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';
import { watching } from '../support/watching.js';

test('each change gives the report of a plain run', () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': CLEAN });
  return watching(scratch, [], async (sees) => {
    const changes = [
      () => {},
      () => scratch.write({ 'a/a.neva': MISMATCH }),
      () => scratch.write({ 'b/c/b.neva': MISMATCH }),
      () => scratch.write({ '.gitignore': 'b\n' }),
      () => scratch.write({ '.neva-lintrc': 'rules: { compile: warning }' }),
    ];
    for (const change of changes) {
      change();
      await sees('stdout', scratch.run().stdout);
    }
  });
});

test('it outlives a broken configuration and a path that is gone', () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': CLEAN });
  return watching(scratch, ['a', '-o', 'a/out.json', '-f', 'json'], async (sees) => {
    await sees('stderr', 'watching for changes');
    scratch.write({ '.neva-lintrc': 'rules: [' });
    await sees('stderr', 'error: .neva-lintrc:');
    fs.rmSync(scratch.path('.neva-lintrc'));
    fs.rmSync(scratch.path('a/a.neva'));
    await sees('stderr', 'holds no `.neva` file');
    fs.rmSync(scratch.path('a'), { recursive: true });
    await sees('stderr', 'no such file or folder');
    await sees('stderr', 'watching for changes');
    scratch.write({ 'next/a.neva': MISMATCH });
    fs.renameSync(scratch.path('next'), scratch.path('a'));
    await sees('stdout', 'error[type-mismatch]');
  });
});

test("an editor's task can match the findings, and the start and end of a report", () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': MISMATCH });
  return watching(scratch, ['--watch', '--no-color'], async (sees) => {
    assert.match(await sees('stdout', 'Checked'), /^error\[type-mismatch\]: .+\n *--> a\/a\.neva:2:\d+\n/);
    assert.match(await sees('stderr', 'to stop'), /^note: checked at.*\nnote: watching/);
  });
});

test('it ends when nobody reads its output', () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': CLEAN });
  return watching(scratch, [], async (sees, child) => {
    await sees('stderr', 'watching for changes');
    await once(child.stdout.destroy(), 'close');
    scratch.write({ 'a/a.neva': MISMATCH });
    assert.equal(await once(child, 'exit'), [0, null]);
  });
});

test('wrong use ends it at once', () => {
  const scratch = new Scratch({ 'neva.yml': MANIFEST, 'a/a.neva': CLEAN });
  const cases = [
    [['--fix'], 'cannot be used with'],
    [['nowhere'], 'nowhere: cannot be read'],
    [['-o', 'a/a.neva'], 'would overwrite'],
  ] as const;
  for (const [args, cause] of cases) {
    const { status, stderr } = scratch.run(['--watch', ...args]);
    assert.is(status, 2);
    assert.match(stderr, cause);
  }
});

test.run();
