import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { TEXT_PER_PROGRAM } from '../../src/engine/rule-runner.js';
import { Baseline } from '../../src/engine/index.js';
import type { Rule } from '../../src/rules/index.js';
import { SourceFile } from '../../src/syntax/index.js';
import { linterInMemory, lintInMemory, ROOT } from '../support/memory.js';
import { brief, wordRule } from '../support/toy-rules.js';

const bad = wordRule('bad', /Bad/);
const throwing = (id: string): Rule => ({
  ...bad,
  id,
  check({ source }) {
    if (source.text.includes('Boom')) throw new Error('it broke');
    return [];
  },
});

test('a rule that throws is one failure, and the other findings still appear', async () => {
  const files = { 'a/a.neva': '// neva-lint-disable-line first\ntype Boom Bad', 'b/b.neva': 'type Bad int' };
  const result = await lintInMemory(files, { checks: [throwing('first'), bad, throwing('second')] });
  assert.equal(brief(result), ['a/a.neva:2 bad', 'b/b.neva:1 bad']);
  assert.equal(result.failures, ['internal error in a/a.neva: the rule `first` failed: it broke']);
});

test('findings are sorted by file and position, whatever the order of paths and rules', async () => {
  const files = { 'b/b.neva': 'type Bad int', 'a/a.neva': 'type Odd int\ntype Bad int' };
  const linter = linterInMemory(files, { checks: [bad, wordRule('odd', /Odd/)] });
  const result = linter.lint(await linter.select(['b', 'a/a.neva', 'a']));
  assert.equal(brief(result), ['a/a.neva:1 odd', 'a/a.neva:2 bad', 'b/b.neva:1 bad']);
  assert.is(result.filesChecked, 2);
});

test('one selection can be linted again after an edit', async () => {
  const linter = linterInMemory('type Bad int', { checks: [bad] });
  const selection = await linter.select(['.']);
  assert.equal(brief(linter.lint(selection)), ['main/main.neva:1 bad']);
  linter.workspace.overlay(new SourceFile(path.join(ROOT, 'main/main.neva'), '\ntype Bad int'));
  assert.equal(brief(linter.lint(selection)), ['main/main.neva:2 bad']);
});

test('a baseline hides as many equal findings as it has counted, wherever they have moved', async () => {
  const file = path.join(ROOT, 'baseline.json');
  const { findings } = await lintInMemory('type A Bad\ntype A Bad\n', { checks: [bad] });
  const baseline = new Baseline(file).rewrite(findings, () => false);
  const later = 'type B Bad\r\n  type  A Bad\r\ntype A Bad\r\ntype A Bad\r\n//- other/main.neva\ntype A Bad\n';
  assert.equal(brief(await lintInMemory(`${later}//- baseline.json\n${baseline}`, { checks: [bad], baseline: file })), [
    'main/main.neva:1 bad',
    'main/main.neva:4 bad',
    'other/main.neva:1 bad',
  ]);
});

test('a flood of findings is cut short, and that is a failure', async () => {
  const { findings, failures } = await lintInMemory(`// ${'Bad '.repeat(25_001)}`, { checks: [bad] });
  assert.is(findings.length, 25_000);
  assert.equal(failures, ['main/main.neva: has more than 25,000 findings, the limit for one file']);
});

test('a huge module is checked with several programs, each of which sees all its packages', async () => {
  const padding = `// ${'x'.repeat(TEXT_PER_PROGRAM / 20)}\n`;
  const files = { 'base/base.neva': 'pub type Name string\n' };
  for (let index = 10; index < 60; index++) {
    files[`p${index}/p.neva`] = `import { @:base }\n\npub const name base.Name = ${index}\n${padding}`;
  }
  const programs = new Set();
  const spy = { ...bad, check: ({ program }) => (programs.add(program), []) };
  await lintInMemory(files, { checks: [spy] });
  assert.is(programs.size, 3);
  const { findings } = await lintInMemory(files);
  assert.equal(
    findings.map(({ rule }) => rule),
    Array(50).fill('type-mismatch'),
  );
});

test.run();
