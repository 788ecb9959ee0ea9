import { test } from 'uvu';
import * as assert from 'uvu/assert';
import type { LinterOptions } from '../../src/engine/index.js';
import type { Rule } from '../../src/rules/index.js';
import { linterInMemory, lintInMemory, nameOf } from '../support/memory.js';
import { brief, wordRule } from '../support/toy-rules.js';

const checked: string[] = [];

/** A file that says `// 0.33..0.35` compiles under those releases only. */
const needs: Rule = {
  ...wordRule('needs', /$^/),
  check({ source, release }) {
    checked.push(`${nameOf(source)} ${release.name}`);
    return release.isIn(source.text.slice(3) as '..') ? [] : [{ span: { start: 0, end: 2 }, message: release.name }];
  },
};

const moduleOf = (version: string, ...ranges: string[]) => ({
  'neva.yml': `# ours\nneva: ${version}\n`,
  ...Object.fromEntries(ranges.map((range, index) => [`a${index}/a.neva`, `// ${range}`])),
});
const lint = (files: Record<string, string>, options?: LinterOptions) =>
  lintInMemory(files, { checks: [needs], ...options });

test('the caller wins over the configuration, and that over the manifest', async () => {
  const releaseWith = async (options: LinterOptions) =>
    (await lint(moduleOf('0.30', '..0.26'), options)).findings[0].message;
  assert.is(await releaseWith({}), '0.30');
  assert.is(await releaseWith({ config: { nevaVersion: '0.33' } }), '0.33');
  assert.is(await releaseWith({ config: { nevaVersion: '0.33' }, nevaVersion: 'v0.38.0' }), '0.38');
});

test('a stale manifest is said once and first, with the earliest release that accepts every file', async () => {
  const result = await lint(moduleOf('0.30.2', '0.32..', '0.34..', '..'));
  assert.equal(brief(result), ['neva.yml:2 stale-manifest', 'a0/a.neva:1 needs', 'a1/a.neva:1 needs']);
  const [{ severity, hint, source, span }] = result.findings;
  assert.equal(
    [severity, hint, source.slice(span)],
    ['warning', 'if you build with 0.34 or later, change this line to `neva: 0.34.0`', '0.30.2'],
  );
});

test('0.36 is not advised for the manifest, which its compiler would refuse', async () => {
  const { findings } = await lint(moduleOf('0.35.0', '0.36..'));
  assert.match(findings[0].hint!, "`nevaVersion: '0.36'`");
});

test('it is not said if the release was chosen otherwise', async () => {
  assert.equal(brief(await lint(moduleOf('0.30', '0.32..'), { nevaVersion: '0.30' })), ['a0/a.neva:1 needs']);
});

test('it is not said if a file that was not named needs the old release', async () => {
  const linter = linterInMemory(moduleOf('0.30', '0.32..', '..0.31'), { checks: [needs] });
  assert.equal(brief(linter.lint(await linter.select(['a0']))), ['a0/a.neva:1 needs']);
});

test('a nested module has no say in it', async () => {
  const files = { ...moduleOf('0.30', '0.32..', '..0.31'), 'a1/neva.yml': 'neva: 0.31' };
  assert.equal(brief(await lint(files)), ['neva.yml:2 stale-manifest', 'a0/a.neva:1 needs']);
});

test('other releases are tried only after an error, and only on the file that has it', async () => {
  checked.length = 0;
  await lint(moduleOf('0.39', '..'));
  assert.equal(checked.splice(0), ['a0/a.neva 0.39']);
  await lint(moduleOf('0.39', '..', '..0.26'));
  assert.equal(checked, ['a0/a.neva 0.39', 'a1/a.neva 0.39', 'a1/a.neva 0.40', 'a1/a.neva 0.41']);
});

test('a version outside the known ones gets the nearest, with a notice', async () => {
  const newer = await lint(moduleOf('1.2.0', '0.41..'));
  assert.equal(newer.findings, []);
  assert.match(newer.notices.join(), /^Neva 1.2.0 is newer .* checked as 0.41$/);
  const older = await lint(moduleOf('0.10.0', '..0.26'));
  assert.equal(older.findings, []);
  assert.match(older.notices.join(), /^Neva 0.10.0 is older .* checked as 0.26$/);
});

for (const code of [
  'component Main(start) (stop) {\n}',
  'component {\n\tMain(start) (stop)\n}',
  'pub flow Id<T>(a T) (b T)',
]) {
  test(`old syntax is one finding: ${code.split('\n')[0]}`, async () => {
    const files = { 'neva.yml': 'neva: 0.20.0', 'a/a.neva': `\n${code}`, 'b/b.neva': code };
    assert.equal(brief(await lintInMemory(files)), ['a/a.neva:2 unsupported-release']);
  });
}

test('a dependency keyed `std` is an error where the compiler refuses it', async () => {
  const findingsFor = async (version: string) => {
    const files = { 'neva.yml': `neva: ${version}\ndeps:\n  std: { version: 1.0.0 }\n`, 'a/a.neva': '' };
    return (await lintInMemory(files)).findings.map(({ rule, severity }) => `${severity} ${rule}`);
  };
  assert.equal(await findingsFor('0.32'), ['warning reserved-dependency']);
  assert.equal(await findingsFor('0.33'), ['error reserved-dependency']);
});

test.run();
