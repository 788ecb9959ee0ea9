// The files in version-2/ are as users have them from the first version with plugins. Never edit them.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Scratch } from '../support/scratch.js';

test('its plugins, and their settings, suppression comments and baseline entries mean what they did', () => {
  const scratch = new Scratch();
  fs.cpSync('tests/stored-formats/version-2', scratch.root, { recursive: true });
  const { findings, stderr } = scratch.json();
  assert.is(stderr, '');
  assert.equal(
    findings.map(({ file, start, severity, rule }) => `${file}:${start.line} ${severity} ${rule}`),
    [
      'legacy/legacy.neva:2 warning team/node-name',
      'tools/tools.neva:1 warning @acme/shared/missing-err',
      'tools/tools.neva:2 error team/node-name',
    ],
  );
  assert.equal(scratch.json(['--baseline', 'baseline.json']).brief, []);
});

test.run();
