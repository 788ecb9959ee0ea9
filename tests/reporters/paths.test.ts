import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DISK } from '../../src/node/index.js';
import { repositoryPaths } from '../../src/reporters/paths.js';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'neva-lint-paths-'));
const at = (name) => path.join(scratch, name);

test.before(() => {
  fs.mkdirSync(at('repository/real'), { recursive: true });
  fs.writeFileSync(at('repository/real/a.neva'), '');
  fs.writeFileSync(at('outside.neva'), '');
  fs.symlinkSync(at('repository/real'), at('repository/alias'));
  fs.symlinkSync(at('outside.neva'), at('repository/leaves.neva'));
  fs.symlinkSync(at('repository'), at('shortcut'));
});
test.after(() => fs.rmSync(scratch, { recursive: true }));

test('resolves links in the file and in the root', () => {
  assert.is(repositoryPaths(at('repository'), DISK)(at('repository/alias/a.neva')), 'real/a.neva');
  assert.is(repositoryPaths(at('repository'), DISK)(at('shortcut/real/a.neva')), 'real/a.neva');
  assert.is(repositoryPaths(at('shortcut'), DISK)(at('repository/real/a.neva')), 'real/a.neva');
});

test('keeps a link that leaves the repository, and a file that does not exist', () => {
  assert.is(repositoryPaths(at('repository'), DISK)(at('repository/leaves.neva')), 'leaves.neva');
  assert.is(repositoryPaths(at('shortcut'), DISK)(at('shortcut/unsaved.neva')), 'unsaved.neva');
});

test.run();
