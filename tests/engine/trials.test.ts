import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { firstThatWorks, type Advice } from '../../src/rules/index.js';
import { replace, unsafeFix, type Span } from '../../src/syntax/index.js';
import { lintInMemory } from '../support/memory.js';
import { wordRule } from '../support/toy-rules.js';

const writing = (span: Span, text: string): Advice => ({
  hint: text,
  fix: unsafeFix('Write it', [replace(span, text)]),
});

/** The hints of a rule that reports each `float` and offers these replacements, with whether each has a fix. */
async function chosen(code: string, texts: string[], lastResort?: string) {
  const rule = wordRule('no-float', /float/, {}, (span) =>
    firstThatWorks(...texts.map((text) => writing(span, text)), lastResort !== undefined && { hint: lastResort }),
  );
  const { findings, failures } = await lintInMemory(code, { checks: [rule] });
  assert.equal(failures, []);
  return findings.map(({ hint, fix }) => `${hint}${fix ? ' (fix)' : ''}`);
}

const CONSTANT = 'pub const limit float = 3\n';

test('the first way that adds no error is given', async () => {
  assert.equal(await chosen(CONSTANT, ['int', 'string']), ['int (fix)']);
  assert.equal(await chosen(CONSTANT, ['string', 'nothing', '{', 'int']), ['int (fix)']);
});

test('an error that was there before does not count against a way', async () => {
  assert.equal(await chosen(`${CONSTANT}pub const name string = 1\n`, ['bool', 'int']), ['int (fix)']);
});

test('if no way works, the advice without a fix is given, or else the first', async () => {
  assert.equal(await chosen(CONSTANT, ['string', 'bool'], 'give up'), ['give up']);
  assert.equal(await chosen(CONSTANT, ['string', 'bool']), ['string (fix)']);
});

test('a way can be tried without being offered as a fix', async () => {
  const rule = wordRule('no-float', /float/, {}, (span) =>
    firstThatWorks(writing(span, 'string'), { ...writing(span, 'int'), isHintOnly: true }),
  );
  const { findings } = await lintInMemory(CONSTANT, { checks: [rule] });
  assert.equal(
    findings.map(({ hint, fix }) => [hint, fix]),
    [['int', undefined]],
  );
});

test('past the budget of a file, a way is shown but not offered as a fix', async () => {
  const code = Array.from({ length: 60 }, (_, index) => `pub const limit${index} float = 3\n`).join('');
  const hints = await chosen(code, ['int', 'string']);
  assert.equal([hints[0], hints.at(-1)], ['int (fix)', 'int']);
});

test.run();
