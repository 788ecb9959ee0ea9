import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { replaceFile } from '../../src/node/replace-file.js';
import { SourceFile } from '../../src/syntax/index.js';
import { Scratch } from '../support/scratch.js';

const replace = (scratch: Scratch, name: string) =>
  replaceFile(new SourceFile(scratch.path(name), 'old'), new SourceFile(scratch.path(name), 'new'));

test('replaces the file in one step and keeps its permissions', () => {
  const scratch = new Scratch({ 'a.neva': 'old' });
  fs.chmodSync(scratch.path('a.neva'), 0o764);
  const reader = fs.openSync(scratch.path('a.neva'), 'r');
  replace(scratch, 'a.neva');
  assert.is(fs.readFileSync(reader, 'utf8'), 'old');
  fs.closeSync(reader);
  assert.is(scratch.read('a.neva'), 'new');
  assert.is(fs.statSync(scratch.path('a.neva')).mode & 0o777, 0o764);
  assert.equal(fs.readdirSync(scratch.root), ['a.neva']);
});

test('keeps symbolic and hard links', () => {
  const scratch = new Scratch({ 'real.txt': 'old', 'hard.neva': 'old' });
  fs.symlinkSync('real.txt', scratch.path('soft.neva'));
  fs.linkSync(scratch.path('hard.neva'), scratch.path('twin.neva'));
  for (const name of ['soft.neva', 'hard.neva', 'twin.neva']) replace(scratch, name);
  assert.is(fs.readlinkSync(scratch.path('soft.neva')), 'real.txt');
  assert.equal([scratch.read('real.txt'), scratch.read('twin.neva')], ['new', 'new']);
  assert.is(fs.statSync(scratch.path('hard.neva')).nlink, 2);
});

// Only root can make a file for one user and then act as another.
(process.geteuid?.() === 0 ? test : test.skip)(
  "writes someone else's file, and one in a folder that is not writable",
  () => {
    const [nobody, other] = [65534, 65533];
    const scratch = new Scratch({ 'first.neva': 'old', 'open/theirs.neva': 'old', 'closed/mine.neva': 'old' });
    // This loads the library, which may be out of the other user's reach.
    replace(scratch, 'first.neva');
    for (const folder of ['../..', '..', 'closed']) fs.chmodSync(scratch.path(folder), 0o755);
    for (const name of ['open', 'open/theirs.neva']) fs.chmodSync(scratch.path(name), 0o777);
    fs.chownSync(scratch.path('open/theirs.neva'), other, other);
    fs.chownSync(scratch.path('closed/mine.neva'), nobody, process.getegid!());
    process.seteuid!(nobody);
    try {
      for (const name of ['open/theirs.neva', 'closed/mine.neva']) replace(scratch, name);
    } finally {
      process.seteuid!(0);
    }
    assert.equal([scratch.read('open/theirs.neva'), scratch.read('closed/mine.neva')], ['new', 'new']);
    assert.is(fs.statSync(scratch.path('open/theirs.neva')).uid, other);
  },
);

test('leaves a file that has changed or is read-only', () => {
  const scratch = new Scratch({ 'changed.neva': 'edited', 'locked.neva': 'old' });
  fs.chmodSync(scratch.path('locked.neva'), 0o444);
  assert.throws(() => replace(scratch, 'changed.neva'), /changed since it was read/);
  assert.throws(() => replace(scratch, 'locked.neva'), /read-only/);
  assert.equal([scratch.read('changed.neva'), scratch.read('locked.neva')], ['edited', 'old']);
  assert.equal(fs.readdirSync(scratch.root).sort(), ['changed.neva', 'locked.neva']);
});

test.run();
