import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { neva } from '../support/neva.js';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';
import { withEditor } from './client.js';

const A = 'lib/a.neva';
const TWO = `${CLEAN}\n// Its comment.\n${MISMATCH}\n// The end.\n`;

test('the drawing is that of `neva-lint graph`, with the findings', () =>
  withEditor({ [A]: TWO }, async (editor) => {
    await editor.type(A);
    const { stdout } = editor.scratch.run(['graph', '--format', 'svg', '--component', 'Convert', A]);
    assert.match(stdout, 'type&#45;mismatch');
    assert.equal(await editor.draw(A, ':data'), { name: 'Convert', svg: stdout });
  }));

test('the component is that under the cursor, else the next, else the last', () =>
  withEditor({}, async (editor) => {
    await editor.type(A, TWO);
    const drawings = await Promise.all(['Relay', 'comment', 'Convert', 'end'].map((word) => editor.draw(A, word)));
    assert.equal(
      drawings.map(({ name, svg }) => [name, svg!.includes(`def ${name}`)]),
      ['Relay', 'Convert', 'Convert', 'Convert'].map((name) => [name, true]),
    );
  }));

test('unsaved text is drawn, and stays text', () =>
  withEditor({ [A]: CLEAN }, async (editor) => {
    await editor.type(A);
    assert.not.match((await editor.draw(A, 'Relay')).svg!, 'script');
    await editor.type(
      A,
      neva`
        pub def Relay(data int) (res string) {
          :data -> '<script>&' -> :res
        }
      `,
    );
    assert.match((await editor.draw(A, 'Relay')).svg!, '&lt;script&gt;&amp;');
  }));

test('a dependency is drawn too', () => {
  const [root, file] = ['~/neva/deps/example.org/units_v1', 'lib/a.neva'];
  return withEditor({ [`${root}/neva.yml`]: MANIFEST, [`${root}/${file}`]: CLEAN }, async (editor) => {
    await editor.type(`${root}/${file}`);
    assert.is((await editor.draw(`${root}/${file}`, 'Relay')).name, 'Relay');
  });
});

for (const [text, files, reason] of [
  ['pub const def_limit int = 3\n', {}, /has no component/],
  ['pub def Relay(data int (res int) {\n', {}, /`Relay` cannot be parsed: lib\/a\.neva:1:/],
  ['pub def Relay(data int) (res int)\n', {}, /`Relay` has no network/],
  [CLEAN, { '.gitignore': 'lib\n' }, /is ignored/],
  [CLEAN, { 'neva.yml': 'neva: soon\n' }, /neva\.yml:1:7: `soon` is not a version/],
] as const) {
  test(`without a drawing there is a reason: ${reason.source}`, () =>
    withEditor({ [A]: text, ...files }, async (editor) => {
      await editor.type(A);
      assert.match((await editor.draw(A, 'def')).reason!, reason);
    }));
}

test.run();
