import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { finding, fullFinding, report, ROOT } from './support.js';

test('has the fields that GitLab needs', async () => {
  const findings = [fullFinding(), finding('«a\nb»', { severity: 'warning' })];
  const [{ fingerprint, ...error }, warning] = JSON.parse(await report('gitlab', findings, { cwd: `${ROOT}/src` }));
  assert.equal(error, {
    description: '`load:res` sends `User` (help: convert it: load:res -> convert convert -> mail:to)',
    check_name: 'some-rule',
    severity: 'major',
    location: { path: 'src/main.neva', lines: { begin: 2, end: 2 } },
  });
  assert.match(fingerprint, /^[\da-f]{32}$/);
  assert.equal([warning.severity, warning.location.lines], ['minor', { begin: 1, end: 2 }]);
});

test('is an empty array without a finding', async () => assert.is(await report('gitlab', []), '[]\n'));

test.run();
