// Every rule has a page, and the examples on it are true.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Catalogue } from '../src/engine/index.js';
import { NEWEST_RELEASE } from '../src/releases/index.js';
import { describeAll } from './support/finding-checks.js';
import { splitFiles } from './support/memory.js';
import { lintForRule } from './support/rule-tester.js';

const FOLDER = new URL('../rules-docs/', import.meta.url);
const rules = new Catalogue().all;

const pageOf = (id: string) => fs.readFileSync(new URL(`${id}.md`, FOLDER), 'utf8');

function examples(page: string, heading: string) {
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? '';
  return [...section.matchAll(/^```neva(?: release=(\S+))?\n(.*?)^```$/gms)].map(([, release, code]) => ({
    release: release ?? NEWEST_RELEASE.name,
    files: splitFiles(code),
  }));
}

test('no page lacks a rule', () => {
  const pages = fs.readdirSync(FOLDER).filter((name) => name !== 'README.md');
  assert.equal(
    pages.filter((name) => !rules.some(({ id }) => name === `${id}.md`)),
    [],
  );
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
    const bad = examples(pageOf(rule.id), 'Bad');
    assert.ok(bad.length > 0, 'there is no example');
    for (const [index, { files, release }] of bad.entries()) {
      const { own, all } = await lintForRule(rule.id, files, release);
      assert.ok(own.length > 0, `example ${index + 1} is not reported${describeAll(all)}`);
    }
  });

  test(`${rule.id}: its good examples are clean`, async () => {
    const good = examples(pageOf(rule.id), 'Good');
    assert.ok(good.length > 0, 'there is no example');
    for (const [index, { files, release }] of good.entries()) {
      const { all } = await lintForRule(rule.id, files, release);
      const unwanted = all.filter((finding) => finding.rule === rule.id || finding.severity === 'error');
      assert.ok(unwanted.length === 0, `example ${index + 1} is reported:${describeAll(unwanted)}`);
    }
  });
}

test.run();
