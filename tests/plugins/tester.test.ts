// The tester must fail what is wrong. That it passes what is right shows in the tests of every rule.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { defineRule, insert, replace, safeFix, testRule, type Cases, type Rule } from '../../src/rule.js';
import { TICKING } from './support.js';

const ruleWith = (edit?): Rule =>
  defineRule({
    id: 'no-tick',
    group: 'style',
    severity: 'warning',
    summary: 'A node is named `tick`.',
    *check({ networks }) {
      for (const { name, nameSpan: span } of networks.flatMap(({ nodes }) => nodes)) {
        if (name === 'tick' && span) yield { span, message: 'a tick', fix: edit && safeFix('Mend it', [edit(span)]) };
      }
    },
  });

const code = TICKING.replace('tick', '«tick»');
const invalid = (more = {}) => ({ invalid: { a: { code, ...more } } });

const FAILING: [string, Cases, Rule?][] = [
  ['fails 1 of 2 cases\n\nvalid: b', { valid: { a: '', b: TICKING } }],
  ['the findings are not where the marks are', { invalid: { a: TICKING.replace('Pass', '«Pass»') } }],
  ['the message is wrong\nexpected: a tock\nactual:   a tick', invalid({ message: 'a tock' })],
  ['the hint is wrong', invalid({ hint: /./ })],
  ['the fixed code is wrong', invalid({ output: '' })],
  ['not those in `also`', { valid: { a: 'const a int = b\n' } }],
  ['unknown key `mesage`', invalid({ mesage: 'a tick' })],
  ['unknown key `max` in the options', invalid({ options: { max: 1 } })],
  ['has no case to test', {}],
  ['adds errors', invalid(), ruleWith((span) => replace(span, 'tock'))],
  ['leaves it in place', invalid(), ruleWith(() => insert(0, '\n'))],
  ['failed: an edit lies outside the file', invalid(), ruleWith(() => insert(999, ''))],
  ['`summary` of the rule `no-tick` must be a string', invalid(), { ...ruleWith(), summary: '' }],
];

for (const [expected, cases, rule = ruleWith()] of FAILING) {
  test(`it rejects with: ${expected}`, async () => {
    const error = await testRule(rule, cases).catch((thrown) => thrown);
    assert.match(error?.message ?? 'it passed', expected);
  });
}

test.run();
