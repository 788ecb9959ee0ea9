// Drives the real pre-commit, which must be on the PATH.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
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

function repositoryWithHook(name, id = 'neva-lint') {
  const config = JSON.stringify({ repos: [{ repo: project, rev, hooks: [{ id }] }] });
  const repository = newRepository(name, { ...MODULE, '.pre-commit-config.yaml': config });
  succeed(repository, 'pre-commit', 'install', '--install-hooks');
  return repository;
}

function commit(repository, files) {
  succeed(writeFiles(repository, files), 'git', 'add', '--all');
  const head = () => succeed(repository, 'git', 'rev-parse', 'HEAD');
  const before = head();
  const { output } = run(repository, 'git', 'commit', '--message', 'Change');
  return { output, isCommitted: head() !== before };
}

test('stops a commit with an error', () => {
  const { output, isCommitted } = commit(repositoryWithHook('error'), AN_ERROR);
  assert.not(isCommitted, output);
  assert.match(output, /error\[unresolved-name\].*\n --> src\/main\/main\.neva:4:12/);
});

test('passes a change to one file that needs the rest of its package', () => {
  const change = { 'src/main/main.neva': `// The entry point.\n${MODULE['src/main/main.neva']}` };
  const { output, isCommitted } = commit(repositoryWithHook('one-file'), change);
  assert.ok(isCommitted, output);
  assert.match(output, 'Checked 1 file: no findings.');
});

test('passes a commit with a warning, and shows it', () => {
  const { output, isCommitted } = commit(repositoryWithHook('warning'), A_FIXABLE_WARNING);
  assert.ok(isCommitted, output);
  assert.match(output, 'warning[redundant-comparison]');
});

test('is skipped for a commit without Neva code', () => {
  const { output, isCommitted } = commit(repositoryWithHook('other'), { 'notes.txt': 'No code.\n' });
  assert.ok(isCommitted, output);
  assert.match(output, /neva-lint\.+\(no files to check\)Skipped/);
});

test('the fixing hook mends the file and stops the commit, which passes the next time', () => {
  const repository = repositoryWithHook('fix', 'neva-lint-fix');
  const first = commit(repository, A_FIXABLE_WARNING);
  assert.not(first.isCommitted, first.output);
  assert.match(fs.readFileSync(path.join(repository, 'src/flags/flags.neva'), 'utf8'), '\t:flag -> :res\n');
  const second = commit(repository, {});
  assert.ok(second.isCommitted, second.output);
});

test.run();
