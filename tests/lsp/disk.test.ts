// The editor says nothing in these tests: the server must see the changes by itself.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { CLEAN, COMPARISON_FIXED, MANIFEST, MISMATCH } from '../support/samples.js';
import { withEditor } from './client.js';

const A = 'lib/a.neva';
const B = 'other/deep/b.neva';

test('files and folders that come, change, move and go are followed', () =>
  withEditor({ [A]: CLEAN }, async (editor) => {
    const { scratch } = editor;
    await editor.type(A);
    scratch.write({ [B]: MISMATCH });
    await editor.shows(B, ['type-mismatch']);
    fs.renameSync(scratch.path('other'), scratch.path('moved'));
    scratch.write({ [B]: CLEAN });
    await editor.shows('moved/deep/b.neva', ['type-mismatch']);
    await editor.shows(B, []);
    scratch.write({ [B]: MISMATCH });
    await editor.shows(B, ['type-mismatch']);
    fs.rmSync(scratch.path(B));
    await editor.shows(B, []);
    assert.equal(editor.messages, []);
  }));

test('configuration is followed, and the last working one holds while it is broken', () =>
  withEditor({ [A]: MISMATCH }, async (editor) => {
    await editor.type(A);
    editor.scratch.write({ '.neva-lintrc': 'rules: { type-mismatch: off }' });
    await editor.shows(A, []);
    editor.scratch.write({ '.neva-lintrc': 'rules: { type-mismtach: off }' });
    await editor.says(/\.neva-lintrc.*did you mean `type-mismatch`/);
    assert.equal(await editor.type(A, `\n${MISMATCH}`), []);
    fs.rmSync(editor.scratch.path('.neva-lintrc'));
    await editor.shows(A, ['type-mismatch']);
    assert.is(editor.messages.length, 1);
  }));

test('a configuration above the module that is broken from the start can be mended', () =>
  withEditor({ [A]: MISMATCH, '../.neva-lintrc': 'rules: [' }, async (editor) => {
    await editor.type(A);
    await editor.says(/cannot be loaded/);
    editor.scratch.write({ '../.neva-lintrc': 'rules: { type-mismatch: warning }' });
    assert.is((await editor.shows(A, ['type-mismatch']))[0].severity, 2);
  }));

test('a configuration behind a link is followed', () =>
  withEditor({ [A]: MISMATCH, '~/shared.yml': 'rules: { compile: off }' }, async (editor) => {
    fs.symlinkSync(editor.scratch.path('~/shared.yml'), editor.scratch.path('.neva-lintrc'));
    assert.equal(await editor.type(A), []);
    editor.scratch.write({ '~/shared.yml': 'rules: {}' });
    await editor.shows(A, ['type-mismatch']);
  }));

const SCRIPT = 'neva-lint.config.mjs';
const script = (level) => `console.log('script ran'); export default { rules: { compile: '${level}' } };`;

test('a script may print, and is run again when it changes', () =>
  withEditor({ [A]: MISMATCH, [SCRIPT]: script('off') }, async (editor) => {
    assert.equal(await editor.type(A), []);
    await editor.until(() => editor.stderr.includes('script ran'), 'its output');
    editor.scratch.write({ [SCRIPT]: script('error') });
    await editor.shows(A, ['type-mismatch']);
  }));

for (const options of [
  { args: ['--no-config'] },
  { initializationOptions: { config: false } },
  { initializationOptions: { trusted: false } },
]) {
  test(`no script is run with ${JSON.stringify(options)}`, () =>
    withEditor(
      { [A]: MISMATCH, [SCRIPT]: script('off') },
      async (editor) => {
        assert.is((await editor.type(A)).length, 1);
        assert.is(editor.stderr, '');
      },
      options,
    ));
}

test('the manifest is followed, also while it is broken', () =>
  withEditor({ [A]: COMPARISON_FIXED.replace(':flag ->', '(:flag && :flag) ->') }, async (editor) => {
    const isRefused = () => editor.diagnostics.get(editor.uri(A))!.some(({ code }) => code === 'syntax');
    await editor.type(A);
    assert.ok(isRefused());
    editor.scratch.write({ 'neva.yml': 'neva: 0.31.0\n' });
    await editor.until(() => !isRefused(), 'the expression accepted');
    editor.scratch.write({ 'neva.yml': 'neva: soon\n' });
    await editor.says(/neva\.yml:1:7: `soon` is not a version/);
    editor.scratch.write({ 'neva.yml': MANIFEST });
    await editor.until(isRefused, 'the expression refused');
  }));

test('a dependency is picked up when it is installed', () => {
  const manifest = `${MANIFEST}deps:\n  kit:\n    path: example.org/kit\n    version: 1.0.0\n`;
  return withEditor(
    { 'neva.yml': manifest, [A]: 'import { kit:nums }\npub const n int = nums.two\n' },
    async (editor) => {
      await editor.type(A);
      await editor.shows('neva.yml', ['missing-dependency']);
      const kit = '~/neva/deps/example.org/kit_1.0.0';
      editor.scratch.write({ [`${kit}/neva.yml`]: MANIFEST, [`${kit}/nums/n.neva`]: 'pub const one int = 1\n' });
      await editor.shows('neva.yml', []);
      await editor.shows(A, ['unresolved-name']);
    },
  );
});

test('the baseline and an extended configuration hold in the editor, and are followed', () =>
  withEditor({ [A]: MISMATCH, '.neva-lintrc': 'extends: base.yml', 'base.yml': '' }, async (editor) => {
    const { scratch } = editor;
    await editor.type(A);
    await editor.shows(A, ['type-mismatch']);
    scratch.run(['--write-baseline', 'baseline.json']);
    scratch.write({ 'base.yml': 'baseline: baseline.json' });
    await editor.shows(A, []);
    scratch.write({ 'baseline.json': '{ "baseline": 1, "findings": [] }' });
    await editor.shows(A, ['type-mismatch']);
  }));

test.run();
