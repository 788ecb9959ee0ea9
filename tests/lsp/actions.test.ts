import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { COMPARISON, COMPARISON_FIXED, MISMATCH } from '../support/samples.js';
import { withEditor } from './client.js';

const A = 'lib/a.neva';
const OLD = { 'neva.yml': 'neva: 0.31.0\n' };
const TYPO = 'pub const limit int = 3\npub const other int = limti\n';

test('a finding offers its fix, a suppression and "fix all", in that order', () =>
  withEditor(OLD, async (editor) => {
    await editor.type(A, COMPARISON);
    const [fix, suppression, all, ...rest] = await editor.actions(A, '==');
    assert.equal([fix.kind, fix.isPreferred, fix.diagnostics![0].code], ['quickfix', true, 'redundant-comparison']);
    assert.equal((fix.edit!.documentChanges![0] as any).textDocument, { uri: editor.uri(A), version: 1 });
    assert.is(editor.applied(A, fix), COMPARISON_FIXED);
    assert.is(suppression.title, 'Suppress `redundant-comparison` here');
    assert.equal([all.kind, all.edit, rest], ['source.fixAll.neva-lint', undefined, []]);
    assert.is(editor.applied(A, await editor.connection.sendRequest('codeAction/resolve', all)), COMPARISON_FIXED);
    assert.equal(await editor.actions(A, 'pub', ['quickfix']), []);
    assert.equal(await editor.actions(A, '==', ['refactor']), []);
  }));

test('"fix all" leaves unsafe fixes out, and changes only the lines that it must', () =>
  withEditor(OLD, async (editor) => {
    const twice = (code) => `${code}${TYPO}${code.replace('Same', 'Again')}`;
    await editor.type(A, twice(COMPARISON));
    const [unsafe] = await editor.actions(A, 'limti');
    assert.match(unsafe.title, / \(unsafe\)$/);
    assert.is(unsafe.isPreferred, undefined);
    const [all, ...rest] = await editor.actions(A, '==', ['source.fixAll']);
    assert.equal([editor.applied(A, all), rest], [twice(COMPARISON_FIXED), []]);
    assert.is((all.edit!.documentChanges![0] as any).edits.length, 2);
    await editor.type(A, TYPO);
    assert.equal(await editor.actions(A, 'limti', ['source']), []);
  }));

test('a plain client gets every edit at once, without versions', () =>
  withEditor(
    OLD,
    async (editor) => {
      await editor.type(A, COMPARISON);
      const actions = await editor.actions(A, '==');
      assert.equal(
        actions.map(({ edit, isPreferred }) => [Object.keys(edit!), isPreferred]),
        Array(3).fill([['changes'], undefined]),
      );
    },
    { capabilities: { textDocument: { codeAction: { codeActionLiteralSupport: {} } } } },
  ));

/** `@` marks the line of the comment, and `here` is a word inside the finding. */
const SUPPRESSIONS = [
  { rule: 'type-mismatch', here: ':data ->', code: MISMATCH.replace('\t', '\t@\n\t') },
  {
    rule: 'unresolved-name',
    here: 'nope',
    code: neva`
      // Doc.
      @
      pub const l list<int> = [
        1,
        nope
      ]
    `,
  },
  {
    rule: 'unresolved-name',
    here: 'nope',
    code: neva`
      pub def F(data int) (res int) {
        @
        :data -> [
          :res,
          :nope
        ]
      }
    `,
  },
  {
    rule: 'unused-import',
    here: 'fmt',
    code: neva`
      import {
        @
        fmt
      }
    `,
  },
  {
    rule: 'unused-import',
    here: 'fmt',
    code: neva`
      @
      import {
        fmt
      }
    `,
    manifest: OLD,
  },
  {
    rule: 'unresolved-name',
    here: 'Nope',
    code: neva`
      @
      #extern(f)
      pub def F(data Nope) (res int)
    `,
  },
  {
    rule: 'invalid-suppression',
    here: 'wrong',
    code: neva`
      @
      // neva-lint-disable-line wrong
      pub const n int = 1
    `,
  },
];

test('a suppression goes where the release allows a comment, and hides the finding', async () => {
  for (const manifest of [undefined, OLD]) {
    await withEditor({ ...manifest }, async (editor) => {
      for (const { rule, here, code } of SUPPRESSIONS.filter((each) => each.manifest === manifest)) {
        for (const lineEnd of ['\n', '\r\n']) {
          const before = await editor.type(A, code.replace(/\t*@\n/, '').replaceAll('\n', lineEnd));
          const action = (await editor.actions(A, here)).find(({ title }) => title === `Suppress \`${rule}\` here`);
          assert.ok(action, `no suppression in ${code}${JSON.stringify(before)}`);
          const after = editor.applied(A, action!);
          assert.is(after, code.replace('@', `// neva-lint-disable-next-line ${rule}`).replaceAll('\n', lineEnd));
          assert.equal(
            (await editor.type(A, after)).map((found) => found.code),
            before.map((found) => found.code).filter((id) => id !== rule),
          );
        }
      }
    });
  }
});

test('a syntax error cannot be suppressed from the menu', () =>
  withEditor({}, async (editor) => {
    const [found] = await editor.type(A, 'pub const n int = ?\n');
    assert.equal([found.code, found.range.start], ['syntax', editor.positionOf(A, '?')]);
    assert.equal(await editor.actions(A, '?'), []);
  }));

test.run();
