// Usage: node scripts/test.js [--slow] [--timeout SECONDS] [PATTERN...]
// Runs tests/**/*.test.ts, or with --slow tests/**/*.slow.ts. Each file gets a process, so that one that hangs or
// exits takes no other with it. A file passes only on uvu's word that every one of its tests did.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';

const { values: options, positionals: patterns } = parseArgs({
  options: { slow: { type: 'boolean' }, timeout: { type: 'string', default: '600' } },
  allowPositionals: true,
});

const RUNNER = ['--import', import.meta.resolve('tsx'), path.join(import.meta.dirname, 'testing/run-file.js')];
const SUMMARY = /\n {2}Total: +(\d+)\n {2}Passed: +(\d+)\n {2}Skipped: +(\d+)\n {2}Duration: .*\n+$/;

function findFiles() {
  const wanted = new RegExp(patterns.join('|'));
  return (fs.existsSync('tests') ? fs.readdirSync('tests', { recursive: true }) : [])
    .map((file) => `tests/${file.replaceAll(path.sep, '/')}`)
    .filter((file) => file.endsWith(options.slow ? '.slow.ts' : '.test.ts') && wanted.test(file))
    .sort();
}

function execute(file) {
  const settings = {
    env: { ...process.env, FORCE_COLOR: undefined },
    timeout: Number(options.timeout) * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: 2 ** 28,
  };
  return new Promise((resolve) => {
    execFile(process.execPath, [...RUNNER, file], settings, (error, stdout, stderr) =>
      resolve({ error, stdout, stderr }),
    ).stdin.end();
  });
}

async function runFile(file) {
  const { error, stdout, stderr } = await execute(file);
  const summary = SUMMARY.exec(stdout);
  const [total, passed, skipped] = summary?.slice(1).map(Number) ?? [0, 0, 0];
  const fault =
    (error?.killed && `did not finish in ${options.timeout} s`) ||
    (!summary && 'ended before its tests did') ||
    (passed < total && `${total - passed} of ${total} tests did not pass`) ||
    (error && 'ended with an error') ||
    (total + skipped === 0 && 'has no test');
  process.stdout.write(`${stdout.replace(SUMMARY, '').trimEnd() || file}\n${stderr}`);
  if (fault) console.log(`FAIL ${file}: ${fault}`);
  return { passed, skipped, failed: fault ? Math.max(1, total - passed) : 0 };
}

const queue = findFiles();
const results = [];
async function work() {
  while (queue.length > 0) results.push(await runFile(queue.shift()));
}
await Promise.all(Array.from({ length: os.availableParallelism() }, work));

const sum = (key) => results.reduce((total, result) => total + result[key], 0);
const [passed, failed, skipped] = ['passed', 'failed', 'skipped'].map(sum);
if (passed + failed === 0) console.log('FAIL: no test ran');
console.log(`\n${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
if (failed > 0 || passed === 0) process.exitCode = 1;
