import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLEAN, MANIFEST, MISMATCH, WARNING } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';
import { checking, withEditor, type Editor } from './client.js';

const MISMATCHED = ['type-mismatch'];
const moduleIn = (folder) => ({ [`${folder}/neva.yml`]: MANIFEST, [`${folder}/lib/a.neva`]: MISMATCH });

function withFolders(files, folders: string[], use: (editor: Editor) => Promise<void>) {
  const scratch = files instanceof Scratch ? files : new Scratch(files);
  return withEditor(scratch, use, { initializationOptions: checking(scratch, ...folders) });
}

test('with no file open, the folders get the findings that the command gives', () =>
  withFolders(
    {
      ...moduleIn('one'),
      ...moduleIn('two/deep/down'),
      ...moduleIn('two/generated'),
      ...moduleIn('unnamed'),
      'two/.gitignore': 'generated\n',
      'two/loose/b.neva': WARNING,
    },
    ['one', 'two'],
    async (editor) => {
      const { findings } = editor.scratch.json(['one', 'two']);
      assert.is(findings.length, 3);
      for (const { file, rule } of findings) await editor.shows(file, [rule]);
      await editor.type('one/lib/a.neva');
      assert.is(editor.diagnostics.size, 3);
    },
  ));

test('a client that names no folder hears nothing of a module until it opens a file there', () =>
  withEditor(new Scratch({ ...moduleIn('one'), ...moduleIn('two') }), async (editor) => {
    editor.scratch.write({ 'two/lib/b.neva': WARNING });
    await editor.type('two/lib/a.neva');
    await editor.shows('two/lib/b.neva', ['unused-suppression']);
    assert.not(editor.diagnostics.has(editor.uri('one/lib/a.neva')));
  }));

test('a folder is followed from no code to some and back, without a complaint', () =>
  withFolders({ 'empty/notes.txt': '', ...moduleIn('other') }, ['empty', 'missing', 'other'], async (editor) => {
    await editor.shows('other/lib/a.neva', MISMATCHED);
    editor.scratch.write(moduleIn('empty/new'));
    await editor.shows('empty/new/lib/a.neva', MISMATCHED);
    await editor.type('empty/new/lib/a.neva');
    await editor.close('empty/new/lib/a.neva');
    fs.rmSync(editor.scratch.path('empty/new/lib'), { recursive: true });
    await editor.shows('empty/new/lib/a.neva', []);
    await editor.type('other/lib/a.neva', CLEAN);
    assert.equal(editor.messages, []);
  }));

test('a file without a manifest keeps its module and its findings when it is opened and closed', () =>
  withFolders(
    { 'lib/a.neva': 'pub type Id int\n', 'app/b.neva': "import { @:lib }\n\npub const id lib.Id = 'x'\n" },
    ['.'],
    async (editor) => {
      const closed = await editor.shows('app/b.neva', MISMATCHED);
      assert.equal(await editor.type('app/b.neva'), closed);
      await editor.type('app/b.neva', CLEAN);
      await editor.close('app/b.neva');
      await editor.shows('app/b.neva', MISMATCHED);
    },
  ));

test('a broken configuration holds up only its own folder, and only until it is mended', () =>
  withFolders(
    { ...moduleIn('one'), ...moduleIn('two'), 'one/.neva-lintrc.json': '{' },
    ['one', 'two'],
    async (editor) => {
      await editor.says(/one\/\.neva-lintrc\.json/);
      await editor.shows('two/lib/a.neva', MISMATCHED);
      editor.scratch.write({ 'one/.neva-lintrc.json': '{}' });
      await editor.shows('one/lib/a.neva', MISMATCHED);
    },
  ));

test('the files of a folder that is reached through a link are named through that link', () => {
  const scratch = new Scratch(moduleIn('real'));
  fs.symlinkSync(scratch.path('real'), scratch.path('a link'));
  return withFolders(scratch, ['a link'], async (editor) => void (await editor.shows('a link/lib/a.neva', MISMATCHED)));
});

test('folders that are not a list are refused', async () => {
  const started = withEditor({}, async () => {}, { initializationOptions: { folders: 'file:///' } });
  assert.match(await started.catch(({ message }) => message), '`folders` must be a list of URIs');
});

test.run();
