// Drives the real pre-commit, which must be on the PATH.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MISMATCH } from '../support/samples.js';
import { BREAKING, commit, LAST_FILES_REMOVED, RENAMED_PORT, TWO_PACKAGES, type Edits } from './commits.js';
import {
  A_FIXABLE_WARNING,
  AN_ERROR,
  MODULE,
  newRepository,
  run,
  snapshotOfProject,
  succeed,
  writeFiles,
} from './support.js';

const project = snapshotOfProject();
const rev = succeed(project, 'git', 'rev-parse', 'HEAD').trim();
let repositories = 0;

function repositoryWith(files: object, hook: object = {}, settings: object = {}) {
  const config = JSON.stringify({
    ...settings,
    repos: [{ repo: project, rev, hooks: [{ id: 'neva-lint', ...hook }] }],
  });
  const repository = newRepository(`hooked-${repositories++}`, { ...files, '.pre-commit-config.yaml': config });
  succeed(repository, 'pre-commit', 'install', '--install-hooks');
  return repository;
}

function assertStops(repository: string, edits: Edits, expected: RegExp | string) {
  const { output, isCommitted } = commit(repository, edits);
  assert.not(isCommitted, output);
  assert.match(output, expected);
}

function assertPasses(repository: string, edits: Edits) {
  const { output, isCommitted } = commit(repository, edits);
  assert.ok(isCommitted, output);
  return output;
}

const COMMENTED = { 'relay/relay.neva': `// Passes it on.\n${TWO_PACKAGES['relay/relay.neva']}` };
const WITH_OLD_ERROR = { ...TWO_PACKAGES, 'legacy/legacy.neva': MISMATCH };

test('stops a commit with an error', () => {
  assertStops(repositoryWith(MODULE), AN_ERROR, /error\[unresolved-name\].*\n --> src\/main\/main\.neva:4:12/);
});

for (const [name, edits, expected] of BREAKING) {
  test(`stops ${name}`, () => assertStops(repositoryWith(TWO_PACKAGES), edits, expected));
}

test('the fixing hook stops a breaking commit too', () => {
  assertStops(repositoryWith(TWO_PACKAGES, { id: 'neva-lint-fix' }), { 'relay/relay.neva': null }, 'main/main.neva:1');
});

test('stops a commit that needs a file which was not added', () => {
  const repository = repositoryWith(TWO_PACKAGES);
  succeed(repository, 'git', 'rm', '--cached', 'relay/relay.neva');
  const { status, output } = run(repository, 'git', 'commit', '--message', 'Change');
  assert.is(status, 1, output);
  assert.match(output, 'not added to git are left out, such as relay/relay.neva');
});

test('passes a change to one file that needs the rest of its package', () => {
  const change = { 'src/main/main.neva': `// The entry point.\n${MODULE['src/main/main.neva']}` };
  assert.match(assertPasses(repositoryWith(MODULE), change), 'Checked 2 files: no findings.');
});

test('passes a commit with a warning, and shows it', () => {
  assert.match(assertPasses(repositoryWith(MODULE), A_FIXABLE_WARNING), 'warning[redundant-comparison]');
});

test('an old error stops only the commits that change its file', () => {
  const repository = repositoryWith(WITH_OLD_ERROR);
  assert.not.match(assertPasses(repository, { 'notes.txt': 'No code.\n' }), 'Checked');
  assertPasses(repository, { ...COMMENTED, 'neva.yml': 'neva: 0.31.1\n', '.gitignore': 'build\n' });
  assertStops(repository, { 'legacy/legacy.neva': `// Old.\n${MISMATCH}` }, 'legacy/legacy.neva:3');
});

test('passes a commit that removes the last `.neva` file', () => {
  assertPasses(repositoryWith(TWO_PACKAGES), LAST_FILES_REMOVED);
});

test("the hook's `exclude` holds, and so does that of all hooks", () => {
  const exclude = '(?x)^(\n  main/ |  # Not ours.\n  testdata/\n)';
  const broken = {
    'testdata/neva.yml': 'neva: [',
    'testdata/.neva-lintrc': 'rulse: {}',
    'testdata/a/a.neva': MISMATCH,
  };
  for (const repository of [repositoryWith(TWO_PACKAGES, { exclude }), repositoryWith(TWO_PACKAGES, {}, { exclude })]) {
    assertPasses(repository, broken);
    assertPasses(repository, RENAMED_PORT);
    assertStops(repository, { 'neva.yml': 'neva: 0.41.0\n' }, 'flags/flags.neva:2');
  }
});

test('with `pass_filenames: false`, it reports on the whole repository', () => {
  const repository = repositoryWith(WITH_OLD_ERROR, { pass_filenames: false });
  assertPasses(repository, { 'notes.txt': 'No code.\n' });
  assert.is(run(repository, 'pre-commit', 'run', '--all-files').status, 1);
  assertStops(repository, COMMENTED, 'legacy/legacy.neva:2');
});

test('by hand, it checks all files on disk, or what a range of commits broke', () => {
  const repository = repositoryWith(WITH_OLD_ERROR);
  commit(repository, { 'relay/relay.neva': null }, '--no-verify');
  const range = run(repository, 'pre-commit', 'run', '--from-ref', 'HEAD~', '--to-ref', 'HEAD');
  assert.equal([range.status, range.output.match(/(?<=--> )[^:]+/g)], [1, ['main/main.neva']]);
  const all = run(writeFiles(repository, COMMENTED), 'pre-commit', 'run', '--all-files');
  assert.equal([all.status, all.output.match(/(?<=--> )[^:]+/g)], [1, ['legacy/legacy.neva']]);
});

test('the fixing hook mends the file and stops the commit, which passes the next time', () => {
  const repository = repositoryWith(MODULE, { id: 'neva-lint-fix', args: ['--cache'] });
  assertStops(repository, A_FIXABLE_WARNING, '1 redundant-comparison');
  assert.match(fs.readFileSync(path.join(repository, 'src/flags/flags.neva'), 'utf8'), '\t:flag -> :res\n');
  assertPasses(repository, {});
});

test.run();
