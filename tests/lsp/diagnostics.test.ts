import { once } from 'node:events';
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { CLEAN, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';
import { withEditor } from './client.js';

const A = 'lib/a.neva';
const USER = neva`
  import { @:lib }

  pub def Use(data int) (res int) {
    relay lib.Relay
    ---
    :data -> relay -> :res
  }
`;
const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });

test('unsaved text is checked, and closing goes back to the disk', () =>
  withEditor({ [A]: MISMATCH }, async (editor) => {
    const [found] = await editor.type(A);
    assert.equal([found.code, found.severity, found.source], ['type-mismatch', 1, 'neva-lint']);
    assert.match(fs.readFileSync(new URL(found.codeDescription!.href), 'utf8'), /^# .*type-mismatch/);
    assert.equal(await editor.type(A, CLEAN), []);
    assert.is(editor.versions.get(editor.uri(A)), 2);
    await editor.close(A);
    await editor.shows(A, ['type-mismatch']);
  }));

test('an edit updates and clears the findings of a file that is not open', () =>
  withEditor({ [A]: CLEAN, 'app/use.neva': USER }, async (editor) => {
    await editor.type(A, CLEAN.replace('Relay', 'Other'));
    await editor.shows('app/use.neva', ['unresolved-name']);
    await editor.type(A, CLEAN);
    await editor.shows('app/use.neva', []);
  }));

test('a file that was never saved is part of its package', () =>
  withEditor({ 'app/use.neva': USER }, async (editor) => {
    assert.is((await editor.type('app/use.neva')).length, 1);
    await editor.type(A, CLEAN);
    await editor.shows('app/use.neva', []);
    await editor.close(A);
    await editor.shows('app/use.neva', ['unresolved-name']);
  }));

test('an edit may be a range, and columns count UTF-16 units', () =>
  withEditor({}, async (editor) => {
    await editor.type(A, "pub const s list<string> = ['😀', 'b']\n");
    const contentChanges = [{ range: range(0, 34, 37), text: '12' }];
    await editor.notify('didChange', { textDocument: { uri: editor.uri(A), version: 2 }, contentChanges });
    const [found] = await editor.shows(A, ['type-mismatch']);
    assert.equal(found.range, range(0, 34, 36));
  }));

test('a lone CR ends a line for the editor', () =>
  withEditor({}, async (editor) => {
    const found = await editor.type(A, "pub const s string = 'a\rb'\r\npub const n int = nope\n");
    assert.equal(found.find(({ code }) => code === 'unresolved-name')!.range, range(2, 18, 22));
  }));

test('a byte order mark takes no column in a file that is not open', () =>
  withEditor({ [A]: CLEAN, 'b/b.neva': '\uFEFFpub const n int = nope\n' }, async (editor) => {
    await editor.type(A);
    const unresolved = () => editor.diagnostics.get(editor.uri('b/b.neva'))?.find(({ code }) => code !== 'syntax');
    await editor.until(unresolved, 'the unknown name');
    assert.equal(unresolved()!.range, range(0, 18, 22));
  }));

test('what a client cannot show is left out, or goes into the message', async () => {
  const files = { [A]: `import { fmt }\n${CLEAN}`, 'lib/b.neva': CLEAN };
  await withEditor(files, async (editor) => {
    assert.equal((await editor.type(A)).find(({ code }) => code === 'unused-import')!.tags, [1]);
    const [repeated] = await editor.type('lib/b.neva');
    assert.is(repeated.relatedInformation![0].location.uri, editor.uri(A));
    assert.not.match(repeated.message, 'file:');
  });
  await withEditor(
    files,
    async (editor) => {
      assert.is(editor.server.capabilities.codeActionProvider, false);
      await editor.type(A);
      const [repeated] = await editor.shows('lib/b.neva', ['duplicate-name']);
      assert.match(repeated.message, /\nnote: .+\nhelp: .+\nsee file:.*duplicate-name\.md$/);
      for (const found of [...editor.diagnostics.values()].flat())
        assert.equal(Object.keys(found).sort(), ['code', 'message', 'range', 'severity', 'source']);
      assert.is(editor.versions.get(editor.uri(A)), undefined);
    },
    { capabilities: {} },
  );
});

test("control characters in the user's text are spelt out", () =>
  withEditor({}, async (editor) => {
    const [found] = await editor.type(A, '// neva-lint-disable \x1b[2J\n');
    assert.match(found.message, '<U+001B>[2J');
  }));

test('every prefix of a file is answered, also with hover and actions', () =>
  withEditor({ [A]: CLEAN }, async (editor) => {
    const name = 'app/use.neva';
    for (let length = 1; length <= USER.length; length++) {
      await editor.type(name, USER.slice(0, length));
      await Promise.all([editor.hover(name, USER[length - 1]), editor.actions(name, USER[length - 1])]);
    }
    await editor.shows(name, []);
    assert.equal(editor.messages, []);
  }));

test('documents that are no Neva files are passed over', () =>
  withEditor({}, async (editor) => {
    const strangers = ['untitled:Untitled-1', 'git:/lib/a.neva', 'file:///a%2Fb.neva', editor.uri('notes.md')];
    for (const uri of strangers) {
      await editor.notify('didOpen', { textDocument: { uri, languageId: 'neva', version: 1, text: '}' } });
      const params = { textDocument: { uri }, position: { line: 0, character: 0 } };
      assert.is(await editor.connection.sendRequest('textDocument/hover', params), null);
    }
    await editor.type(A, MISMATCH);
    assert.equal([...editor.diagnostics.keys()], [editor.uri(A)]);
  }));

test('a file outside any module is checked while it is open', () =>
  withEditor(new Scratch({ 'a.neva': MISMATCH }), async (editor) => {
    assert.is((await editor.type('a.neva')).length, 1);
    await editor.close('a.neva');
    await editor.shows('a.neva', []);
  }));

test('a project that is opened through a link is reported under that name', () =>
  withEditor({ [A]: CLEAN, 'b c/é.neva': MISMATCH }, async (editor) => {
    fs.symlinkSync(editor.scratch.root, editor.scratch.path('~/link'), 'junction');
    await editor.type(`~/link/${A}`);
    await editor.shows('~/link/b c/é.neva', ['type-mismatch']);
  }));

test('every request after a shutdown is an invalid one', () =>
  withEditor({ [A]: CLEAN }, async (editor) => {
    const codeOf = (method: string) =>
      editor.connection.sendRequest(method, { textDocument: { uri: editor.uri(A) }, capabilities: {} }).then(
        () => 0,
        ({ code }) => code,
      );
    assert.equal([await codeOf('textDocument/rename'), await codeOf('shutdown')], [-32601, 0]);
    const methods = ['textDocument/hover', 'textDocument/rename', 'initialize', 'shutdown'];
    assert.equal(await Promise.all(methods.map(codeOf)), [-32600, -32600, -32600, -32600]);
  }));

test('an open file of a dependency has hover, but no findings, and its configuration does not run', () => {
  const kit = '~/neva/deps/example.org/kit_v1';
  const files = {
    [A]: MISMATCH,
    [`${kit}/neva.yml`]: 'neva: 0.41.0\n',
    [`${kit}/neva-lint.config.cjs`]: "throw new Error('it ran');",
    [`${kit}/a/a.neva`]: MISMATCH,
    [`${kit}/b/b.neva`]: MISMATCH,
  };
  return withEditor(files, async (editor) => {
    assert.equal(await editor.type(`${kit}/a/a.neva`), []);
    assert.match(JSON.stringify(await editor.hover(`${kit}/a/a.neva`, 'res')), 'string');
    await editor.type(A);
    await editor.shows(A, ['type-mismatch']);
    assert.equal([[...editor.diagnostics.values()].flat().length, editor.messages], [1, []]);
  });
});

test('the server ends with 0 after a shutdown, and with 1 when the editor goes away', async () => {
  await withEditor({ [A]: CLEAN }, async (editor) => {
    await editor.type(A);
    await editor.connection.sendRequest('shutdown');
    await editor.connection.sendNotification('exit');
    assert.equal(await once(editor.process, 'exit'), [0, null]);
  });
  await withEditor({ [A]: CLEAN }, async (editor) => {
    await editor.type(A);
    editor.process.stdin.end();
    assert.equal(await once(editor.process, 'exit'), [1, null]);
    assert.is(editor.stderr, '');
  });
});

test('a bad option is refused before the protocol starts', () => {
  const { status, stdout, stderr } = new Scratch().run(['lsp', '--rule', 'nonsense=off']);
  assert.equal([status, stdout], [2, '']);
  assert.match(stderr, 'unknown rule `nonsense`');
});

test.run();
