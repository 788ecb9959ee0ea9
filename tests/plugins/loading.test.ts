import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { lintFiles, lintText, fixText } from '../../src/index.js';
import { MANIFEST } from '../support/samples.js';
import { CONFIG, esm, FOUND, NO_TICK, plugin, project, reportNodes, rule, TICKING } from './support.js';

const packaged = (name: string, manifest: object, files: Record<string, string>) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, ...manifest }),
  ...Object.fromEntries(Object.entries(files).map(([file, text]) => [`node_modules/${name}/${file}`, text])),
});
const CJS = `module.exports = ${plugin()};`;

const SOURCES: Record<string, Record<string, string>> = {
  'lint/team.cjs': { 'lint/team.cjs': CJS },
  './compiled.js': { 'compiled.js': `exports.__esModule = true; exports.default = ${plugin()};` },
  './a #1?.mjs': { 'a #1?.mjs': esm() },
  'by-main': packaged('by-main', { main: 'lib.js' }, { 'lib.js': CJS }),
  '@acme/import-only': packaged('@acme/import-only', { exports: { import: './a.mjs' } }, { 'a.mjs': esm() }),
  'require-only/lint': packaged('require-only', { exports: { './lint': { require: './a.js' } } }, { 'a.js': CJS }),
};

for (const [name, files] of Object.entries(SOURCES)) {
  test(`a plugin loads from \`${name}\``, () => {
    const { brief, stderr } = project({ ...files, '.neva-lintrc': `plugins: '${name}'` }).json([], { cwd: 'main' });
    assert.equal([brief, stderr], [['main.neva:2 team/no-tick'], '']);
  });
}

const withKey = (key: string) => ({ 'team.mjs': esm([rule('a', '', key)]) });
const BAD: [Record<string, string>, string | RegExp][] = [
  [{ '.neva-lintrc': 'plugins: [./tame.mjs]' }, '.neva-lintrc: `plugins` names `./tame.mjs`, which does not exist'],
  [{ '.neva-lintrc': 'plugins: [absent]' }, '`absent`, which is neither a file nor an installed package'],
  [{ '.neva-lintrc': 'plugins: [./main]' }, 'which is a folder'],
  [{ '.neva-lintrc': 'plugins: [{ name: team }]' }, 'an item of `plugins` must be a path or the name of a package'],
  [{ 'team.mjs': '\nexport default {;' }, /team\.mjs:2:\d+: cannot be loaded: syntax error: Unexpected token/],
  [{ 'team.mjs': "import './b.mjs';", 'b.mjs': '\n\nlet let;' }, /fails: b\.mjs:3:\d+: cannot be loaded: syntax error/],
  [{ 'team.mjs': "import './b.cjs';", 'b.cjs': '\n\n)' }, /fails: b\.cjs:3:\d+: cannot be loaded: syntax error/],
  [{ 'team.mjs': "import 'absent';" }, "team.mjs: cannot be loaded: Cannot find package 'absent'\n"],
  [{ 'team.mjs': "\nthrow new Error('no licence');" }, /team\.mjs:2:\d+: cannot be loaded: no licence/],
  [
    { 'team.mjs': 'await new Promise(() => {});' },
    'team.mjs: cannot be loaded: it awaits something that never happens',
  ],
  [
    { '.neva-lintrc': 'extends: a.mjs', 'a.mjs': 'export default new Promise(() => {});' },
    'a.mjs: cannot be loaded: it awaits',
  ],
  [{ 'team.mjs': 'export const rules = [];' }, 'its default export must be `{ name, rules }`, but is missing'],
  [{ 'team.mjs': "export default { name: 'a', rules: {} };" }, '`rules` must be a list, but is an object'],
  [{ 'team.mjs': esm([], 'my team') }, "`name` must be a name such as `team` or `@scope/team`, but is `'my team'`"],
  [{ 'team.mjs': esm([rule('a/b', '')]) }, '`id` of rule 1 must be letters'],
  [{ 'team.mjs': esm([NO_TICK, NO_TICK]) }, 'two of its rules have the id `team/no-tick`'],
  [withKey("group: 'naming'"), '`group` of the rule `a` must be one of `compile`, `runtime`'],
  [withKey('check: undefined'), '`check` of the rule `a` must be a function, but is missing'],
  [withKey("url: 'javascript:alert(1)'"), '`url` of the rule `a` must be an `http` or `https` address'],
  [withKey('options: { max: 3 }'), 'the option `max` of the rule `a` must be `{ default, description }`'],
  [
    { '.neva-lintrc': 'plugins: [./team.mjs, ./twin.mjs]', 'twin.mjs': esm() },
    'two plugins have the name `team`: team.mjs and twin.mjs',
  ],
  [
    { '.neva-lintrc': `${CONFIG}rules: { team/no-tik: off }` },
    'unknown rule `team/no-tik`; did you mean `team/no-tick`?',
  ],
  [{ '.neva-lintrc': 'rules: { team/no-tick: off }' }, /^error: .neva-lintrc: unknown rule `team\/no-tick`.*`plugins`/],
  [{ '.neva-lintrc': `${CONFIG}unfixable: [team/nope]` }, 'in `unfixable`: unknown rule `team/nope`'],
  [{ '.neva-lintrc': `${CONFIG}rules: { team/no-tick: [error, { a: 1 }] }` }, 'unknown key `a` in the options of'],
];

for (const [files, expected] of BAD) {
  test(`it is refused: ${expected}`, () => {
    const { status, stdout, stderr } = project(files).run();
    assert.match(stderr, expected);
    assert.equal([status, stdout, stderr.split('\n').length], [2, '', 2]);
  });
}

test('the path of a plugin starts at the file that names it, and one that is named twice counts once', () => {
  const scratch = project({
    '.neva-lintrc': 'extends: shared/base.yml\nplugins: [shared/own.mjs]\nrules: { team/no-tick: error }',
    'shared/base.yml': 'plugins: [./own.mjs, ./more.mjs]',
    'shared/own.mjs': esm(),
    'shared/more.mjs': esm(undefined, '@acme/more'),
  });
  assert.equal(
    scratch.json().findings.map(({ rule, severity }) => `${rule} ${severity}`),
    ['@acme/more/no-tick warning', 'team/no-tick error'],
  );
});

test('each file has the plugins of its nearest configuration, even under one name', () => {
  const scratch = project({
    'bare/.neva-lintrc': '',
    'bare/main.neva': TICKING,
    'other/neva.yml': MANIFEST,
    'other/.neva-lintrc': CONFIG,
    'other/team.mjs': esm([rule('own', reportNodes())]),
    'other/main/main.neva': TICKING,
  });
  assert.equal(scratch.json().brief, [...FOUND, 'other/main/main.neva:2 team/own']);
  assert.equal(scratch.json(['--rule', 'team/own=off']).brief, FOUND);
  const { results, tool } = JSON.parse(scratch.run(['-f', 'sarif']).stdout).runs[0];
  assert.equal(
    results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id),
    ['team/no-tick', 'team/own'],
  );
  assert.match(scratch.run(['explain', 'team/own']).stdout, 'A test.');
});

test('the library loads plugins, and sees a change to what they import', async () => {
  const fix = "fix: { title: 'Add a blank', safe: true, edits: [{ start: 0, end: 0, text: ' ' }] }";
  const scratch = project({
    'team.mjs': `import name from './name.mjs'; ${esm([rule('no-tick', reportNodes('name'))])}`,
    'name.mjs': "export default 'tick';",
    'blank.mjs': esm([
      rule('a', `if (file.text[0] !== ' ') yield { span: { start: 0, end: 1 }, message: 'a', ${fix} };`),
    ]),
  });
  const cwd = scratch.root;
  const rulesOf = async (result) => (await result).findings.map(({ rule }) => rule);
  for (const name of ['tick', 'tock', 'tick']) {
    scratch.write({ 'name.mjs': `export default '${name}';` });
    assert.equal(await rulesOf(lintFiles('.', { cwd })), name === 'tick' ? ['team/no-tick'] : []);
  }
  assert.equal(await rulesOf(lintFiles('.', { cwd, rules: { 'team/no-tick': 'off' } })), []);
  assert.equal(await rulesOf(lintText(TICKING, { cwd, config: { plugins: ['./team.mjs'] } })), ['team/no-tick']);
  assert.is((await fixText(TICKING, { cwd, config: { plugins: './blank.mjs' } })).output, ` ${TICKING}`);
});

test.run();
