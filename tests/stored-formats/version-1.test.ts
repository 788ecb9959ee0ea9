// The files in version-1/ are as users have them from the first version, which also wrote the baseline and gave the
// findings below. Never edit them: a later format gets a folder of its own.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Scratch } from '../support/scratch.js';

function project() {
  const scratch = new Scratch();
  fs.cpSync('tests/stored-formats/version-1', scratch.root, { recursive: true });
  return scratch;
}

test('its configurations and suppression comments mean what they did', () => {
  const { findings, stderr } = project().json();
  assert.is(stderr, '');
  assert.equal(
    findings.map(({ file, start, severity, rule }) => `${file}:${start.line} ${severity} ${rule}`),
    [
      'flags/loose.neva:2 warning redundant-comparison',
      'flags/strict.neva:2 error redundant-comparison',
      'legacy/kept/kept.neva:2 error type-mismatch',
      'legacy/old/old.neva:2 warning type-mismatch',
      'suppressed/suppressed.neva:21 error type-mismatch',
      'suppressed/suppressed.neva:25 error type-mismatch',
      'tools/json/json.neva:2 warning type-mismatch',
      'tools/package/package.neva:2 warning type-mismatch',
      'tools/script/script.neva:2 warning type-mismatch',
    ],
  );
});

test('its baseline hides all that it lists, and is written again byte for byte', () => {
  const scratch = project();
  const { status, brief, stderr } = scratch.json(['--baseline', 'baseline.json']);
  assert.equal([status, brief, stderr], [0, [], '']);
  const stored = scratch.read('baseline.json');
  assert.is(scratch.run(['--write-baseline', 'baseline.json', 'legacy']).status, 0);
  assert.fixture(scratch.read('baseline.json'), stored);
});

test.run();
