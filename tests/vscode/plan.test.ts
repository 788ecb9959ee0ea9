import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyFor, foldersOf, makePlan } from '../../editors/vscode/src/plan.js';
import { Scratch } from '../support/scratch.js';

const BUNDLED = { root: '/extension/server', version: 'bundled', command: '/extension/server/dist/cli.js' };

/** A copy whose version is the name of its project. */
const copyIn = (folder) => ({
  [`${folder}/node_modules/neva-lint/package.json`]: JSON.stringify({
    version: folder,
    bin: { 'neva-lint': 'dist/cli.js' },
  }),
});

const scratch = new Scratch({
  ...copyIn('app'),
  ...copyIn('app/vendor'),
  ...copyIn('outside'),
  'app/checkout/.git/HEAD': '',
  'damaged/node_modules/neva-lint/package.json': '{',
});

function planOf(
  folders: string[],
  { files = [] as string[], failed = [] as string[], isTrusted = true, ...ofFolder } = {},
) {
  return makePlan({
    isTrusted,
    bundled: BUNDLED,
    folders: folders.map((name) => ({ path: scratch.path(name), hasCode: true, useProjectCopy: true, ...ofFolder })),
    files: files.map((name) => scratch.path(name)),
    failed: new Set(failed.map((name) => scratch.path(`${name}/node_modules/neva-lint`))),
  });
}

const serving = (plan, ...folders: string[]) =>
  folders.map((name) => copyFor(plan, scratch.path(`${name}/a.neva`)).version);

test("a project's own copy serves its folder, and the bundled one all the rest", () => {
  const plan = planOf(['app', 'application', 'damaged'], { files: ['outside/a.neva'] });
  assert.equal(serving(plan, 'app/lib', 'application', 'damaged', 'outside'), ['app', 'bundled', 'bundled', 'bundled']);
  const copy = copyFor(plan, scratch.path('app/a.neva'));
  assert.is(copy.command, path.join(scratch.root, 'app/node_modules/neva-lint/dist/cli.js'));
  assert.equal(foldersOf(plan, copy), [scratch.path('app')]);
  assert.equal(foldersOf(plan, BUNDLED), [scratch.path('application'), scratch.path('damaged')]);
});

test('a copy above the folder counts, up to the root of a repository', () => {
  assert.equal(serving(planOf(['app/src', 'app/checkout/src']), 'app/src', 'app/checkout/src'), ['app', 'bundled']);
});

test('a copy below the folder counts only once a file of its project has been opened', () => {
  assert.equal(planOf(['app'], { files: ['app/lib/a.neva'] }), planOf(['app']));
  assert.equal(serving(planOf(['app']), 'app/vendor'), ['app']);
  assert.equal(serving(planOf(['app'], { files: ['app/vendor/lib/a.neva'] }), 'app', 'app/vendor'), [
    'app',
    'app/vendor',
  ]);
});

for (const options of [{ isTrusted: false }, { useProjectCopy: false }, { failed: ['app', 'app/vendor'] }]) {
  test(`no project's copy is used with ${JSON.stringify(options)}`, () => {
    const plan = planOf(['app'], { files: ['app/vendor/a.neva'], ...options });
    assert.equal(serving(plan, 'app', 'app/vendor'), ['bundled', 'bundled']);
  });
}

test('no server walks a folder without Neva code', () => {
  assert.equal(foldersOf(planOf(['application'], { hasCode: false }), BUNDLED), []);
});

test.run();
