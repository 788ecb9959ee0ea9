import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { DISK } from '../../src/node/index.js';
import { fingerprinter } from '../../src/reporters/fingerprints.js';
import { finding, marked } from './support.js';

function fingerprints(text, { path = 'main.neva', ...fields } = {}) {
  const { source, spans } = marked(text);
  const fingerprintOf = fingerprinter(DISK);
  return spans.map((span) => fingerprintOf(finding({ source, span }, fields), path));
}

test('the recipe stays as it is, since a change reopens every alert', () => {
  assert.equal(fingerprints('«a» -> b'), ['00846c93418664e11687ca5ce267aa11']);
});

test('survive moved lines, other blanks and line ends, a byte order mark and a reworded message', () => {
  const before = fingerprints('\t«a» -> b\n');
  assert.equal(fingerprints('// new\n\n    «a»->b\r\n', { message: 'other words' }), before);
  assert.equal(fingerprints('\ufeff«a» -> b'), before);
});

test('survive the mending of another finding, also on the same line', () => {
  assert.is(fingerprints('«x»\n«a» -> «b»')[2], fingerprints('a -> «b»')[0]);
});

test('differ by rule, file, line, span and occurrence', () => {
  const all = [
    ...fingerprints('«a» -> «b»\n«a» -> b\n«a» -> c'),
    ...fingerprints('«a» -> b', { rule: 'other-rule' }),
    ...fingerprints('«a» -> b', { path: 'other.neva' }),
  ];
  assert.is(new Set(all).size, 6);
});

test.run();
