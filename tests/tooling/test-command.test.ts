import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const SCRIPT = path.resolve('scripts/test.js');
const GOOD = `test('good', () => {}); test.run();`;

/** Runs the test command in a project that has these test files. */
function runTests(files, ...args) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'neva-lint test '));
  try {
    fs.mkdirSync(path.join(cwd, 'tests'));
    fs.writeFileSync(path.join(cwd, 'package.json'), '{ "type": "module" }');
    for (const [name, code] of Object.entries(files)) {
      fs.writeFileSync(path.join(cwd, 'tests', name), `import { suite, test } from 'uvu';\n${code}\n`);
    }
    const env = { ...process.env, CI: 'true' };
    const { status, stdout } = spawnSync(process.execPath, [SCRIPT, ...args], { cwd, env, encoding: 'utf8' });
    return { status, stdout, last: stdout.trimEnd().split('\n').at(-1) };
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

test('adds up the files, and ends although a test left a timer', () => {
  const run = runTests({ 'a.test.ts': GOOD, 'b.test.ts': `test('b', () => void setInterval(() => {}, 99)); ${GOOD}` });
  assert.equal([run.status, run.last], [0, '3 passed, 0 failed']);
});

test('chooses files by pattern and by speed', () => {
  const files = { 'a.test.ts': GOOD, 'b.test.ts': 'throw 1;', 'c.slow.ts': `test.skip('c'); ${GOOD}` };
  assert.is(runTests(files, 'a.test').last, '1 passed, 0 failed');
  assert.is(runTests(files, '--slow').last, '1 passed, 0 failed, 1 skipped');
});

test('fails when no test ran', () => {
  for (const run of [runTests({ 'a.test.ts': GOOD }, 'other'), runTests({ 'a.test.ts': `test.skip(); test.run();` })]) {
    assert.is(run.status, 1);
    assert.match(run.stdout, 'no test ran');
  }
});

const FAULTS = {
  'a test fails': [`test('a', () => { throw new Error('boom'); }); test.run();`, 'boom'],
  'a test throws a string': [`test('a', () => { throw 'boom'; }); test.run();`, 'the test threw boom'],
  'a file has no test': ['test.run();', 'has no test'],
  'a file lacks test.run()': [`test('forgotten', () => {});`, '"forgotten" never ran'],
  'one suite of two lacks run()': [`suite('s')('forgotten', () => {}); ${GOOD}`, '"forgotten" never ran'],
  'a test follows test.run()': [`${GOOD} test('late', () => {});`, '"late" never ran'],
  'a file throws as it loads': [`throw new Error('boom');`, 'boom'],
  'a before hook throws': [`test.before(() => { throw new Error('boom'); }); ${GOOD}`, 'boom'],
  'an after hook throws': [`test.after(() => { throw new Error('boom'); }); ${GOOD}`, 'boom'],
  'an after.each hook throws': [`test.after.each(() => { throw new Error('boom'); }); ${GOOD}`, 'boom'],
  'a test waits for nothing': [`test('a', () => new Promise(() => {})); test.run();`, 'ended before its tests did'],
  'a test exits with 0': [`test('a', () => process.exit(0)); test.run();`, 'ended before its tests did'],
  'a rejection is not handled': [`test('a', () => void Promise.reject(new Error('boom'))); test.run();`, 'boom'],
  'an exit handler throws': [`process.on('exit', () => { throw new Error('boom'); }); ${GOOD}`, 'boom'],
  'a test is marked only': [`test.only('a', () => {}); ${GOOD}`, 'hides the other tests'],
};

for (const [name, [code, explanation]] of Object.entries(FAULTS)) {
  test(`fails, beside a good file, when ${name}`, () => {
    const run = runTests({ 'bad.test.ts': code, 'good.test.ts': GOOD });
    assert.is(run.status, 1);
    assert.match(run.stdout, explanation);
    assert.match(run.last, /^[12] passed, 1 failed$/);
  });
}

test('runs the files that follow faulty ones, whichever process they fall to', () => {
  const files = {};
  for (let index = 0; index <= os.availableParallelism(); index++) {
    files[`a${index}.test.ts`] = index % 2 ? `test('forgotten', () => {});` : 'process.exit(0);';
    files[`b${index}.test.ts`] = GOOD;
  }
  const each = os.availableParallelism() + 1;
  assert.is(runTests(files).last, `${each} passed, ${each} failed`);
});

test('fails when a file does not compile', () => {
  const run = runTests({ 'a.test.ts': `import './missing.js'; ${GOOD}` });
  assert.equal([run.status, run.last], [1, '0 passed, 1 failed']);
});

test('a failure names its line in the test file', () => {
  assert.match(runTests({ 'a.test.ts': FAULTS['a test fails'][0] }).stdout, /tests[\\/]a\.test\.ts:2:/);
});

test('stops a test that never finishes', () => {
  const run = runTests({ 'a.test.ts': `test('a', () => { for (;;); }); test.run();` }, '--timeout', '1');
  assert.equal([run.status, run.last], [1, '0 passed, 1 failed']);
  assert.match(run.stdout, 'did not finish in 1 s');
});

test.run();
