// Where configurations are found, how they are joined, and what is said of one that has no effect.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { COMPARISON, MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const MODULE = { '.git/HEAD': '', 'neva.yml': MANIFEST, 'src/a/a.neva': MISMATCH };
const LENIENT = '{ "rules": { "type-mismatch": "warning" } }';

function lint(files: Record<string, string>, ...args: string[]) {
  const { findings, stderr } = new Scratch({ ...MODULE, ...files }).json(args);
  return { found: findings.map(({ file, severity }) => `${file} ${severity}`), notes: stderr.split('\n').slice(0, -1) };
}

test("cosmiconfig's other places are read, and globs in .config start at the folder above", () => {
  const override = '{ "overrides": [{ "files": "./a.neva", "rules": { "type-mismatch": "warning" } }] }';
  const configs = Object.entries({
    '.neva-lintrc.js': `module.exports = ${override};`,
    '.neva-lintrc.cjs': `module.exports = ${override};`,
    '.neva-lintrc.mjs': `export default ${override};`,
    '.config/neva-lintrc': override,
    '.config/neva-lintrc.json': override,
    '.config/neva-lintrc.yml': override,
    '.config/neva-lintrc.mjs': `export default ${override};`,
  });
  const files = configs.flatMap(([name, text], index) => [
    [`p${index}/${name}`, text],
    [`p${index}/package.json`, '{}'],
    [`p${index}/a.neva`, MISMATCH],
  ]);
  assert.equal(lint(Object.fromEntries(files), 'p*'), {
    found: configs.map((_, index) => `p${index}/a.neva warning`),
    notes: [],
  });
});

test('the earlier place wins, and the other gets a note', () => {
  assert.equal(lint({ 'package.json': `{ "neva-lint": ${LENIENT} }`, '.neva-lintrc.js': 'throw 1' }, 'src'), {
    found: ['src/a/a.neva warning'],
    notes: ['note: .neva-lintrc.js is not read, because package.json comes first'],
  });
});

test('a look-alike gets a note, unless it is extended or is no configuration of any checked file', () => {
  const names = [
    '.config/neva-lint.yaml',
    '.neva-lint.yml',
    '.nevalintrc',
    'neva-lint.config.ts',
    'src/neva-lint.toml',
  ];
  const others = ['.github/workflows/neva-lint.yml', 'neva-lint.json', 'neva-lint.sarif', 'neva-lint-baseline.json'];
  const files = Object.fromEntries([...names, ...others].map((name) => [name, LENIENT]));
  for (const target of ['.', 'src/a/a.neva'])
    assert.equal(
      lint(files, target).notes.map((note) => /^note: (\S+) is not read, .*`\.neva-lintrc`$/.exec(note)?.[1]),
      names,
    );
  assert.equal(lint(files, '--config', '.neva-lint.yml').notes, []);
  assert.equal(lint({ '.neva-lint.yml': LENIENT, '.neva-lintrc': 'extends: .neva-lint.yml' }).notes, []);
});

test("an override's glob that matches no file of the project gets a note, whatever is checked", () => {
  const config = "overrides:\n  - files: [tests, neva.yml, '!nothing']\n  - files: [src, exmaples]\n";
  assert.equal(lint({ '.neva-lintrc': config, 'tests/t.neva': '', 'examples/e.neva': '' }, 'src/a/a.neva').notes, [
    'note: .neva-lintrc: `exmaples` in override 2 matches no file of the project',
  ]);
});

test('JSON may have comments, and a glob that looks like one stays whole', () => {
  const json = '// Ours.\n{ /* For now. */ "ignore": ["b/**/*.neva"], "rules": { "compile": "warn" } } // End.\n';
  const yaml = '{ ignore: [b/**/b.neva], rules: { compile: warn } }';
  for (const config of [{ '.neva-lintrc.json': json }, { '.neva-lintrc': json }, { '.neva-lintrc': yaml }])
    assert.equal(lint({ ...config, 'b/c/b.neva': MISMATCH }).found, ['src/a/a.neva warning']);
});

test('`extends` starts from other files, and what comes later wins', () => {
  const files = {
    'shared/strict.yml': "extends: base.json\nignore: ['*.tmp.neva']\nrules: { type-mismatch: off }\n",
    'shared/base.json': '{ "ignore": ["./gen"], "overrides": [{ "files": "unused-by-this-project", "rules": {} }] }',
    'shared/lenient.cjs': `module.exports = ${LENIENT};`,
    '.neva-lintrc': "extends: [shared/strict.yml, ./shared/lenient.cjs]\nignore: ['!kept.tmp.neva']\n",
    'gen/gen.neva': MISMATCH,
    'b/b.tmp.neva': MISMATCH,
    'c/kept.tmp.neva': MISMATCH,
  };
  assert.equal(lint(files), { found: ['c/kept.tmp.neva warning', 'src/a/a.neva warning'], notes: [] });
});

test('the globs of an extended configuration further up keep their meaning', () => {
  const files = {
    '.neva-lintrc': 'overrides: [{ files: src/a, rules: { compile: warning } }]',
    'src/.neva-lintrc': 'extends: ../.neva-lintrc',
    'src/b/b.neva': MISMATCH,
  };
  assert.equal(lint(files).found, ['src/a/a.neva warning', 'src/b/b.neva error']);
});

test('`unfixable` keeps the finding and drops its fix, also in an override', () => {
  const scratch = new Scratch({
    'neva.yml': 'neva: 0.31.0\n',
    '.neva-lintrc': 'overrides: [{ files: kept, unfixable: [redundancy] }]',
    'fixed/a.neva': COMPARISON,
    'kept/a.neva': COMPARISON,
  });
  const { findings } = scratch.json(['--fix']);
  assert.equal(
    findings.map(({ file, fix }) => [file, fix]),
    [['kept/a.neva', null]],
  );
  assert.ok(JSON.parse(scratch.run(['--print-config', 'kept']).stdout).unfixable.includes('redundant-comparison'));
});

for (const [name, text, expected] of [
  ['.neva-lintrc', 'overrides:\n  - files: [src, *_test.neva]', /^:2:\d+: .* needs quotes: write `'\*_test\.neva'`$/],
  ['.neva-lintrc', 'ignore:\n  - **/gen # old', /^:2:\d+: .* write `'\*\*\/gen'`$/],
  ['.neva-lintrc', 'ignore:\n  - !keep.neva\nrules: {}', /^:2:5: .* write `'!keep\.neva'`$/],
  ['.neva-lintrc', 'ignore:\n  - {a,b}.neva', /^:2:\d+: .* write `'\{a,b\}\.neva'`$/],
  ['.neva-lintrc', '// Ours.\n{ "rules" {} }', /^:2:11: is not valid JSON: colon expected$/],
  ['.neva-lintrc.mjs', 'export default { rules: {, } };', /^: cannot be loaded: syntax error: Unexpected token ','$/],
  ['.neva-lintrc.cjs', 'module.exports = {\n  rules: {, },\n};', /^:2:1: cannot be loaded: syntax error: Unexpected/],
  ['neva-lint.config.mjs', '\nexport default { rules: off };', /^:2:25: cannot be loaded: off is not defined$/],
  ['.neva-lintrc', 'extends: base.yml', /^: `extends` names `base\.yml`, which cannot be read: no such file/],
  ['.neva-lintrc', 'extends: ./.neva-lintrc', /^: extending `\.\/\.neva-lintrc` forms a loop$/],
] as const) {
  test(`names the real cause: ${JSON.stringify(text)}`, () => {
    const { status, stderr } = new Scratch({ ...MODULE, [name]: text }).run();
    assert.is(status, 2);
    assert.match(stderr.replace(`error: ${name}`, '').trimEnd(), expected);
  });
}

test.run();
