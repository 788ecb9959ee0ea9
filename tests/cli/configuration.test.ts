import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MANIFEST, MISMATCH } from '../support/samples.js';
import { Scratch } from '../support/scratch.js';

const MODULE = { '.git/HEAD': '', 'neva.yml': MANIFEST, 'a/a.neva': MISMATCH };
const JSON_CONFIG = '{ "rules": { "type-mismatch": "warning" } }';
const YAML_CONFIG = 'rules:\n  type-mismatch: warn\n';
const LEAVES_TRACE = "require('node:fs').writeFileSync('trace', ''); module.exports = {};";

const severities = (scratch: Scratch, args: string[] = [], cwd = '.') =>
  scratch.json(args, { cwd }).findings.map(({ file, severity }) => `${file} ${severity}`);

test('every kind of configuration file is read, however it was saved', () => {
  const configs = {
    '.neva-lintrc': `\uFEFF${YAML_CONFIG.replaceAll('\n', '\r\n')}`,
    '.neva-lintrc.json': `\uFEFF${JSON_CONFIG}`,
    '.neva-lintrc.yaml': Buffer.from(`\uFEFF${YAML_CONFIG}`, 'utf16le'),
    '.neva-lintrc.yml': YAML_CONFIG,
    'neva-lint.config.js': `module.exports = ${JSON_CONFIG};`,
    'neva-lint.config.mjs': `export default ${JSON_CONFIG};`,
    'package.json': `{ "neva-lint": ${JSON_CONFIG} }`,
  };
  const scratch = new Scratch({ 'neva.yml': MANIFEST });
  const entries = Object.entries(configs);
  entries.forEach(([name, text], index) =>
    scratch.write({ [`p${index}/${name}`]: text, [`p${index}/a.neva`]: MISMATCH }),
  );
  assert.equal(
    severities(scratch),
    entries.map((_, index) => `p${index}/a.neva warning`),
  );
});

test('the nearest configuration above a file counts, up to the root of its repository', () => {
  const scratch = new Scratch({
    ...MODULE,
    '.neva-lintrc': YAML_CONFIG,
    'a/package.json': '{ "devDependencies": { "neva-lint": "1" } }',
    'b/.neva-lintrc': '',
    'b/b.neva': MISMATCH,
    'c/.git': '',
    'c/c.neva': MISMATCH,
  });
  const expected = ['a.neva warning', '../b/b.neva error', '../c/c.neva error'];
  assert.equal(severities(scratch, ['..'], 'a'), expected);
  assert.equal(severities(scratch, ['a.neva', '../b/b.neva', '../c/c.neva'], 'a'), expected);
});

test('--config replaces the search, and --rule wins over both', () => {
  const scratch = new Scratch({ ...MODULE, '.neva-lintrc': 'wrong: 1', 'ci/lint.json': JSON_CONFIG });
  assert.equal(severities(scratch, ['-c', 'ci/lint.json']), ['a/a.neva warning']);
  assert.equal(severities(scratch, ['-c', 'ci/lint.json', '--rule', 'compile=off', '--rule', 'style=off']), []);
});

test('no script runs under --no-config, from an ignored folder, or from .config', () => {
  const scratch = new Scratch({ ...MODULE, 'neva-lint.config.cjs': LEAVES_TRACE, '.config/config.cjs': LEAVES_TRACE });
  assert.equal(severities(scratch, ['--no-config']), ['a/a.neva error']);
  scratch.write({
    '.neva-lintrc': 'ignore: [vendor]',
    'vendor/neva-lint.config.cjs': LEAVES_TRACE,
    'vendor/v.neva': MISMATCH,
  });
  assert.equal(severities(scratch, ['.', 'vendor/v.neva']), ['a/a.neva error']);
  assert.not(fs.existsSync(scratch.path('trace')));
  scratch.run(['-c', 'neva-lint.config.cjs']);
  assert.ok(fs.existsSync(scratch.path('trace')));
});

test('ignored files are not reported but still imported, and naming one gives a note', () => {
  const scratch = new Scratch({
    ...MODULE,
    '.neva-lintrc': 'ignore: [generated]\noverrides:\n  - files: "*_old.neva"\n    rules: { compile: warning }\n',
    '.gitignore': '\uFEFF/build/\r\n*.tmp.neva\r\n',
    'a/a.neva': `import { @:generated }\n${MISMATCH.replace('int', 'generated.Size')}`,
    'b/a_old.neva': MISMATCH.replace('Convert', 'Old'),
    'b/.gitignore': '!kept.tmp.neva\n',
    'b/kept.tmp.neva': MISMATCH,
    'build/x/x.neva': MISMATCH,
    'c/c.tmp.neva': MISMATCH,
    'generated/g.neva': `pub type Size int\n${MISMATCH}`,
  });
  assert.equal(severities(scratch), ['a/a.neva error', 'b/a_old.neva warning', 'b/kept.tmp.neva error']);
  const named = scratch.json(['generated/g.neva', 'build/x/x.neva', 'c']);
  assert.equal([named.status, named.brief], [0, []]);
  assert.equal(named.stderr.trimEnd().split('\n'), [
    'note: build/x/x.neva is not checked, because .gitignore ignores it',
    'note: every `.neva` file in c is ignored',
    'note: generated/g.neva is not checked, because .neva-lintrc ignores it',
  ]);
  assert.equal(severities(scratch, ['build']), ['build/x/x.neva error']);
});

for (const [name, text, expected] of [
  [
    '.neva-lintrc',
    'rules: { stale-manifset: off }',
    /^: unknown rule `stale-manifset`; did you mean `stale-manifest`\?$/,
  ],
  ['.neva-lintrc', 'rules:\n  style: \u201coff\u201d', /\(line 2 has a curly quote\)$/],
  ['.neva-lintrc', 'rules:\n\tstyle: off', /^:2:1: cannot be loaded: tab characters must not be used in indentation$/],
  ['.neva-lintrc.json', '{\n  "rules": {},\n}', /^:3:1: is not valid JSON: property name expected$/],
  ['neva-lint.config.cjs', "throw new Error('no luck')", /^:1:7: cannot be loaded: no luck$/],
  ['neva-lint.config.mjs', 'export const rules = {};', /^: cannot be loaded: it has no default export$/],
] as const) {
  test(`a bad ${name} exits 2: ${JSON.stringify(text)}`, () => {
    const { status, stdout, stderr } = new Scratch({ ...MODULE, [name]: text }).run();
    const prefix = `error: ${name}`;
    assert.equal([status, stdout, stderr.slice(0, prefix.length)], [2, '', prefix]);
    assert.match(stderr.slice(prefix.length, -1), expected);
  });
}

test('--print-config spells out the settings of a file, as a configuration that can be used', () => {
  const config = 'nevaVersion: 0.30\noverrides: [{ files: a.neva, rules: { type-mismatch: warn, redundancy: off } }]';
  const scratch = new Scratch({ ...MODULE, '.neva-lintrc': config });
  const { stdout, status } = scratch.run(['--print-config', 'a/a.neva']);
  const { nevaVersion, rules } = JSON.parse(stdout);
  assert.equal(
    [status, nevaVersion, rules.syntax, rules['type-mismatch'], rules['unused-suppression']],
    [0, '0.30', 'error', 'warning', 'off'],
  );
  scratch.write({ '.neva-lintrc': stdout });
  assert.equal(severities(scratch), ['a/a.neva warning']);
});

test.run();
