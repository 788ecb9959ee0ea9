// Whatever outlives a run follows a change to a plugin.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withEditor } from '../lsp/client.js';
import { hookOn } from '../support/hook.js';
import { MANIFEST } from '../support/samples.js';
import { watching } from '../support/watching.js';
import { CONFIG, esm, FOUND, plugin, project, reportNodes, rule, TICKING } from './support.js';

const BY_NAME = [rule('no-tick', reportNodes('name'))];
const importing = (name: string) => ({
  'team.mjs': `import name from './lib/a.mjs'; ${esm(BY_NAME)}`,
  'lib/a.mjs': "export { default } from './b.cjs';",
  'lib/b.cjs': "module.exports = require('./name.json');",
  'lib/name.json': `"${name}"`,
});

test('the cache is never stale, whatever a plugin imports or reads', () => {
  const scratch = project(importing('tick'));
  const reading = `import fs from 'node:fs'; ${esm([rule('no-tick', reportNodes("fs.readFileSync('name', 'utf8')"))])}`;
  const steps: [Record<string, string>, string[]][] = [
    [{}, FOUND],
    [{}, FOUND],
    [{ 'lib/name.json': '"tock"' }, []],
    [{ 'lib/a.mjs': "export default 'tick';" }, FOUND],
    [{ 'team.mjs': reading, name: 'tock' }, []],
    [{ name: 'tick' }, FOUND],
    [{ 'main/main.neva': `// neva-lint-disable team/no-tick\n${TICKING}` }, []],
    [{ name: 'tock' }, ['main/main.neva:1 unused-suppression']],
    [{ '.neva-lintrc': '' }, ['main/main.neva:1 invalid-suppression']],
  ];
  for (const [files, expected] of steps) {
    scratch.write(files);
    assert.equal(scratch.json(['--cache']).brief, expected, JSON.stringify(files));
  }
  assert.equal(scratch.json(['--cache', '--no-config']).brief, []);
});

test('`--watch` follows a plugin and its imports, also through a mistake', () => {
  const scratch = project(importing('tick'));
  return watching(scratch, [], async (sees) => {
    const steps: [Record<string, string>, 'stdout' | 'stderr', string][] = [
      [{}, 'stdout', 'found tick'],
      [{ 'lib/name.json': '"tock"' }, 'stdout', 'no findings'],
      [{ 'lib/b.cjs': 'module.exports = (;' }, 'stderr', 'lib/b.cjs:1'],
      [{ 'lib/b.cjs': "module.exports = 'tick';" }, 'stdout', 'found tick'],
      [{ 'lib/a.mjs': "export { default } from './new.mjs';" }, 'stderr', 'new.mjs'],
      [{ 'lib/new.mjs': "export default 'tock';" }, 'stdout', 'no findings'],
      [{ '.neva-lintrc': 'plugins: later' }, 'stderr', 'nor an installed package'],
      [
        { 'node_modules/later/index.js': `module.exports = ${plugin()};`, 'node_modules/later/package.json': '{}' },
        'stdout',
        'found tick',
      ],
      [{ 'node_modules/later/index.js': `module.exports = ${plugin(undefined, 'new')};` }, 'stdout', 'new/no-tick'],
    ];
    for (const [files, stream, expected] of steps) {
      scratch.write(files);
      await sees(stream, expected);
    }
  });
});

test('an editor gets its findings, links, fixes and suppressions, and follows a change', () => {
  const edits = "[...file.text.matchAll(/tick/g)].map(({ index }) => ({ start: index, end: index + 1, text: 'cl' }))";
  const report = reportNodes('name', `fix: { title: 'Rename it', safe: true, edits: ${edits} }`);
  const rules = [rule('a', report, "url: 'https://example.org/a'"), rule('b', reportNodes('name'))];
  const scratch = project({ ...importing('tick'), 'team.mjs': `import name from './lib/a.mjs'; ${esm(rules)}` });
  const file = 'main/main.neva';
  return withEditor(scratch, async (editor) => {
    const diagnostics = await editor.type(file);
    assert.equal(
      diagnostics.map(({ code, codeDescription }) => `${code} ${codeDescription?.href}`),
      ['team/a https://example.org/a', 'team/b undefined'],
    );
    const [fix, suppression] = await editor.actions(file, 'Pass');
    assert.is(editor.applied(file, fix), TICKING.replaceAll('tick', 'click'));
    await editor.type(file, editor.applied(file, suppression));
    await editor.shows(file, ['team/b']);
    scratch.write({ 'lib/name.json': '"tock"' });
    await editor.shows(file, ['unused-suppression']);
  });
});

test('the hook reports what a change to a plugin, or to what it imports, finds in other files', () => {
  const before = { 'neva.yml': MANIFEST, '.neva-lintrc': `${CONFIG}rules: { all: off, team/no-tick: error }` };
  const quiet = { ...before, ...importing('tock'), 'main/main.neva': TICKING };
  assert.equal(hookOn(quiet, { 'team.mjs': esm() }), [1, ['main/main.neva:2']]);
  assert.equal(hookOn(quiet, { 'lib/name.json': '"tick"' }), [1, ['main/main.neva:2']]);
  const loud = { ...quiet, ...importing('tick') };
  assert.equal(hookOn(loud, { 'new/main.neva': TICKING }), [1, ['new/main.neva:2']]);
});

test.run();
