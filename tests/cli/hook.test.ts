// `--pre-commit`, called as pre-commit calls it. The slow tests make real commits under the real one.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pythonRegExp } from '../../src/cli/hook/hook-settings.js';
import { hookOn } from '../support/hook.js';
import { CLEAN, MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const USER = 'import { @:sizes }\n\npub const limit sizes.Size = 1\n';
const MODULE = { 'neva.yml': MANIFEST, 'sizes/sizes.neva': 'pub type Size int\n', 'user/user.neva': USER };

test('only what is new is reported in the files that a commit does not change', () => {
  const before = { ...MODULE, 'user/user.neva': USER + MISMATCH };
  assert.equal(hookOn(before, { 'sizes/sizes.neva': 'pub type Size string\n' }), [1, ['user/user.neva:3']]);
  assert.equal(hookOn(before, {}, ['sizes']), [1, ['user/user.neva:1']]);
  assert.equal(hookOn(before, { 'other/é b.neva': CLEAN }), [0, []]);
});

test('the first commit is checked', () => {
  assert.equal(hookOn({}, { ...MODULE, 'a/a.neva': MISMATCH }), [1, ['a/a.neva:2']]);
});

test('a change to a file that the configuration extends, or to a script, counts', () => {
  const lenient = '{ "rules": { "compile": "warning" } }';
  const module = { ...MODULE, 'a/a.neva': MISMATCH };
  const extending = { ...module, '.neva-lintrc': 'extends: ci/base.json', 'ci/base.json': lenient };
  assert.equal(hookOn(extending, { 'ci/base.json': '{}' }), [1, ['a/a.neva:2']]);
  const scripted = { ...module, '.neva-lintrc.mjs': `export default ${lenient};` };
  assert.equal(hookOn(scripted, { '.neva-lintrc.mjs': 'export default {};' }), [1, ['a/a.neva:2']]);
});

test('a manifest that was broken before does not stop a commit to another module', () => {
  assert.equal(hookOn({ ...MODULE, 'old/neva.yml': 'neva: [', 'old/a/a.neva': CLEAN }, { 'a/a.neva': CLEAN }), [0, []]);
});

test('outside a repository, it says what it needs', () => {
  const { status, stderr } = new Scratch(MODULE).run(['--pre-commit']);
  assert.is(status, 2);
  assert.match(stderr, /^error: --pre-commit needs git, .* not a git repository/);
});

test('patterns are read as Python reads them', () => {
  const names = ['gen/a.neva', 'GEN/a.neva', 'a b/#1.neva', 'src/gen/a.neva'];
  const matching = (pattern: string) => names.filter((name) => pythonRegExp(pattern)!.test(name));
  assert.equal(matching('(?i)\\Agen/'), names.slice(0, 2));
  assert.equal(matching('(?x)^(?P<top>\n  gen/ |  # a [comment\n  a\\ b/[#]1\n).*\\Z'), [names[0], names[2]]);
  assert.equal(matching('a b/#'), [names[2]]);
});
test('a pattern that cannot be translated does not keep the hook from working', () => {
  const config = "repos: [{ hooks: [{ id: neva-lint, exclude: '(?>gen)/' }] }]";
  assert.equal(hookOn({ ...MODULE, '.pre-commit-config.yaml': config }, {}, ['sizes']), [1, ['user/user.neva:1']]);
});

test.run();
