import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Linter } from '../../src/engine/index.js';
import { DISK } from '../../src/node/index.js';
import { FileError, Workspace, WorkspaceModule } from '../../src/project/index.js';
import { SourceFile } from '../../src/syntax/index.js';
import { CLEAN, MANIFEST } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const textOf = (source: SourceFile | FileError) => (source as SourceFile).text;

test('a file keeps its object until its text changes', () => {
  const scratch = new Scratch({ 'a.neva': 'one' });
  const [workspace, file] = [new Workspace(DISK), scratch.path('a.neva')];
  const first = workspace.read(file);
  workspace.forget(file);
  assert.is(workspace.read(file), first);
  workspace.overlay(new SourceFile(file, 'one'));
  assert.is(workspace.read(file), first);
  workspace.dropOverlay(file);
  assert.is(workspace.read(file), first);
  scratch.write({ 'a.neva': 'two' });
  assert.is(workspace.read(file), first);
  workspace.forget(scratch.root);
  assert.is(textOf(workspace.read(file)), 'two');
});

test('an overlay can make a package, and be undone', () => {
  const scratch = new Scratch({ 'a/a.neva': '' });
  const workspace = new Workspace(DISK);
  const packages = () => new WorkspaceModule(workspace, scratch.root).packagePaths();
  assert.equal(packages(), ['a']);
  const undo = workspace.overlay(new SourceFile(scratch.path('b/c/new.neva'), ''));
  assert.equal(packages(), ['a', 'b/c']);
  undo();
  assert.equal(packages(), ['a']);
});

test('forgetting a path shows files that were made or removed', () => {
  const scratch = new Scratch({ 'a/a.neva': '' });
  const workspace = new Workspace(DISK);
  const packages = () => new WorkspaceModule(workspace, scratch.root).packagePaths();
  assert.equal(packages(), ['a']);
  scratch.write({ 'b/deep/b.neva': '' });
  fs.rmSync(scratch.path('a'), { recursive: true });
  workspace.forget(scratch.path('b/deep/b.neva'));
  workspace.forget(scratch.path('a'));
  assert.equal(packages(), ['b/deep']);
});

test('a package has its sorted `.neva` files, and is incomplete if one cannot be read', () => {
  const scratch = new Scratch({ 'p/b.neva': '', 'p/a.neva': '', 'p/c.NEVA': '', 'p/d.neva/e.txt': '', 'q/a.neva': '' });
  fs.symlinkSync('gone', scratch.path('q/b.neva'));
  fs.symlinkSync('p', scratch.path('linked'));
  const module = new WorkspaceModule(new Workspace(DISK), scratch.root);
  const names = module.packageAt('p')?.files.map(({ path }) => path);
  assert.equal(names, [scratch.path('p/a.neva'), scratch.path('p/b.neva')]);
  assert.equal([module.packageAt('p')?.isComplete, module.packageAt('q')?.isComplete], [true, false]);
  for (const none of ['.', 'linked', 'missing', 'p/a.neva']) assert.is(module.packageAt(none), undefined, none);
});

test('one named file loads only its package and what that imports', async () => {
  const scratch = new Scratch({
    'neva.yml': MANIFEST,
    'app/a.neva': 'import { @:lib }\npub const size int = lib.size\n',
    'app/b.neva': CLEAN,
    'lib/lib.neva': 'pub const size int = 1\n',
    'other/other.neva': CLEAN,
  });
  const touched: string[] = [];
  const spy =
    <Result>(call: (path: string) => Result) =>
    (path: string) => (touched.push(path), call(path));
  const workspace = new Workspace({ ...DISK, read: spy(DISK.read), list: spy(DISK.list), names: spy(DISK.names!) });
  const linter = new Linter({ cwd: scratch.root, workspace });
  assert.equal(linter.lint(await linter.select(['app/a.neva'])).findings, []);
  // The root is listed to find files that only look like a configuration.
  const needed = ['.', 'neva.yml', 'app', 'app/a.neva', 'app/b.neva', 'lib', 'lib/lib.neva'].map((name) =>
    scratch.path(name),
  );
  assert.equal([...new Set(touched)].filter((path) => !path.endsWith('builtin')).sort(), needed.sort());
});

test.run();
