// Every rule has a page, and the examples on it are true.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ruleIndex } from '../scripts/rule-index.js';
import { Catalogue } from '../src/engine/index.js';
import { describeAll } from './support/finding-checks.js';
import { examplesOn, pageOf, RULE_PAGES } from './support/rule-pages.js';
import { lintForRule } from './support/rule-tester.js';

const rules = new Catalogue().all;

test('no page lacks a rule', () => {
  assert.equal(
    RULE_PAGES.filter((page) => !rules.some(({ id }) => page === id)),
    [],
  );
});

test('the list of rules is current', () => {
  assert.ok(pageOf('README') === ruleIndex(rules), 'run `npm run generate`');
});

test('no two rules share an id', () => {
  assert.is(new Set(rules.map(({ id }) => id)).size, rules.length);
});

for (const rule of rules) {
  test(`${rule.id}: its page has every part`, () => {
    const page = pageOf(rule.id);
    assert.match(rule.id, /^[a-z]+(?:-[a-z]+)*$/);
    assert.match(rule.summary, /^[^a-z\n][^\n]*\.$/, 'the summary must be one sentence');
    assert.match(page, new RegExp(`^# ${rule.id}\n\n[^#\\s]`), 'the page starts with the id and what it reports');
    const headings = [...page.matchAll(/^## (Why|Bad|Good)$/gm)].map(([, heading]) => heading);
    assert.equal(headings, ['Why', 'Bad', 'Good']);
    for (const option of Object.keys(rule.options ?? {})) {
      assert.match(page, new RegExp(`^(?:#+|\\|) \`?${option}\\b`, 'm'), `\`${option}\` needs a heading or a row`);
    }
  });

  test(`${rule.id}: its bad examples are reported`, async () => {
    const bad = examplesOn(pageOf(rule.id), 'Bad');
    assert.ok(bad.length > 0, 'there is no example');
    for (const [index, { files, release }] of bad.entries()) {
      const { own, all } = await lintForRule(rule.id, files, release);
      assert.ok(own.length > 0, `example ${index + 1} is not reported${describeAll(all)}`);
    }
  });

  test(`${rule.id}: its good examples are clean`, async () => {
    const good = examplesOn(pageOf(rule.id), 'Good');
    assert.ok(good.length > 0, 'there is no example');
    for (const [index, { files, release }] of good.entries()) {
      const { all } = await lintForRule(rule.id, files, release);
      const unwanted = all.filter((finding) => finding.rule === rule.id || finding.severity === 'error');
      assert.ok(unwanted.length === 0, `example ${index + 1} is reported:${describeAll(unwanted)}`);
    }
  });
}

test.run();
