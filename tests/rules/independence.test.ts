// What a rule reports does not depend on which other rules run, or in which order.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { GROUPS, RULES, type Rule } from '../../src/rules/index.js';
import { describe } from '../support/finding-checks.js';
import { lintInMemory, type Files } from '../support/memory.js';
import { examplesOn, pageOf } from '../support/rule-pages.js';

async function findingsOf(files: Files, checks: readonly Rule[]) {
  const rules = Object.fromEntries(checks.flatMap(({ id, group }) => (group === 'style' ? [[id, 'warning']] : [])));
  const { findings, failures } = await lintInMemory(files, { checks, rules });
  assert.equal(failures, []);
  return findings.map((finding) => ({ rule: finding.rule, text: `${describe(finding)}; ${finding.hint}` }));
}

const textsOf = (findings: Awaited<ReturnType<typeof findingsOf>>, id: string) =>
  findings.filter(({ rule }) => rule === id).map(({ text }) => text);

/** Gives the findings of all rules together. */
async function assertIndependent(files: Files, alone: readonly Rule[]) {
  const together = await findingsOf(files, RULES);
  const backwards = await findingsOf(files, RULES.toReversed());
  for (const { id } of RULES) assert.equal(textsOf(backwards, id), textsOf(together, id), `${id} depends on the order`);
  for (const rule of alone) {
    assert.equal(textsOf(await findingsOf(files, [rule]), rule.id), textsOf(together, rule.id), `${rule.id} alone`);
  }
  return together;
}

for (const rule of RULES) {
  test(`${rule.id} reports the same alone, first and last`, async () => {
    for (const { files, release } of examplesOn(pageOf(rule.id), 'Bad')) {
      const together = await assertIndependent({ 'neva.yml': `neva: ${release}\n`, ...files }, [rule]);
      assert.ok(textsOf(together, rule.id).length > 0);
    }
  });
}

test('many findings of `division-by-zero` leave the severity of `index-out-of-range` as it is', async () => {
  const lanes = Array.from({ length: 100 }, (_, lane) => lane);
  const code = `import { lists }

const primes list<int> = [2, 3]

def Main(start any) (stop any) {
	at lists.At<int>
	del Del
${lanes.map((lane) => `\tdel${lane} Del`).join('\n')}
	---
${lanes.map((lane) => `\t(${lane} / 0) -> del${lane}`).join('\n')}
	:start -> $primes -> at:data
	5 -> at:idx
	at:err -> del
	at:res -> :stop
}
`;
  const alone = RULES.filter(({ id }) => id === 'division-by-zero' || id === 'index-out-of-range');
  const together = await assertIndependent({ 'neva.yml': 'neva: 0.31.1\n', 'main/main.neva': code }, alone);
  assert.is(textsOf(together, 'division-by-zero').length, lanes.length);
  assert.match(textsOf(together, 'index-out-of-range').join(), /error\[index-out-of-range\]/);
});

test('each rule is the default export of the file with its id, in the folder of its group', () => {
  for (const { group, id } of RULES) {
    const source = fs.readFileSync(`src/rules/${group}/${id}.ts`, 'utf8');
    assert.match(source, new RegExp(`^export default defineRule.*\\s+id: '${id}'`, 'm'));
  }
  const folders = fs.readdirSync('src/rules').filter((name) => !name.endsWith('.ts'));
  assert.equal(folders.sort(), [...GROUPS, 'support'].sort());
});

test.run();
