import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { formatStatistics } from '../../src/reporters/index.js';
import { finding, resultOf } from './support.js';

test('counts by rule, most often first and then by name', () => {
  const findings = [
    finding('«a»', { rule: 'b', fix: { safe: false } }),
    finding('«a»', { rule: 'c', severity: 'warning', fix: { safe: true } }),
    finding('«a»', { rule: 'a' }),
    finding('«a»', { rule: 'c' }),
  ];
  assert.fixture(
    formatStatistics(resultOf(findings)),
    `errors  warnings  fixable  rule
     1         1        1  c
     1         0        0  a
     1         0        0  b
`,
  );
});

test('is empty without a finding', () => assert.is(formatStatistics(resultOf([])), ''));

test.run();
