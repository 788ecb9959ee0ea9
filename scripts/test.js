// Usage: node scripts/test.js [--slow] [--timeout SECONDS] [PATTERN...]
// Runs tests/**/*.test.ts, or with --slow tests/**/*.slow.ts, in one process for each core. A file passes only on uvu's
// word that every one of its tests did. One that hangs or exits takes no other with it.
import fs from 'node:fs';
import os from 'node:os';
import { parseArgs } from 'node:util';
import { filesBelow } from './files-below.js';
import { compile } from './testing/compile.js';
import { WorkerProcess } from './testing/worker-process.js';

const { values: options, positionals: patterns } = parseArgs({
  options: { slow: { type: 'boolean' }, timeout: { type: 'string', default: '600' } },
  allowPositionals: true,
});

const SUMMARY = /\n {2}Total: +(\d+)\n {2}Passed: +(\d+)\n {2}Skipped: +(\d+)\n {2}Duration: .*\n+$/;

const counts = { passed: 0, failed: 0, skipped: 0 };

/** The many quick files of the rules come last, so that no core idles while another ends on a long file. */
function findFiles() {
  const isQuick = (file) => file.startsWith('tests/rules/');
  const wanted = new RegExp(patterns.join('|'));
  return (fs.existsSync('tests') ? filesBelow('tests') : [])
    .filter((file) => file.endsWith(options.slow ? '.slow.ts' : '.test.ts') && wanted.test(file))
    .sort()
    .sort((a, b) => isQuick(a) - isQuick(b));
}

function fail(what, reason, count = 1) {
  console.log(`FAIL ${what}: ${reason}`);
  counts.failed += count;
}

/** Prints and counts the result of one file. Returns whether it passed. */
function record(file, { answer, timedOut, output }) {
  const summary = SUMMARY.exec(output);
  const [total, passed, skipped] = summary?.slice(1).map(Number) ?? [0, 0, 0];
  const fault =
    (timedOut && `did not finish in ${options.timeout} s`) ||
    (!(answer && summary) && 'ended before its tests did') ||
    (passed < total && `${total - passed} of ${total} tests did not pass`) ||
    answer.neverRun.map((test) => `"${test}" never ran: no \`run()\` of its suite follows it`).join('\n') ||
    (total + skipped === 0 && 'has no test');
  console.log(output.replace(SUMMARY, '').trimEnd() || file);
  counts.passed += passed;
  counts.skipped += skipped;
  if (fault) fail(file, fault, Math.max(1, total - passed));
  return !fault;
}

/**
 * Files share a process, since loading and warming up the linter costs more than most of them do. After a file that
 * failed or left something running, the next one gets a new process.
 */
async function runInOneProcess(bundle, queue) {
  const worker = new WorkerProcess(bundle);
  let file, result, passed;
  do {
    file = queue.shift();
    result = await worker.run(file, Number(options.timeout));
    passed = record(file, result);
  } while (passed && result.answer.isIdle && queue.length > 0);
  const { status, output } = await worker.stop();
  process.stdout.write(output);
  if (passed && status !== 0) fail(`the process that ran ${file}`, 'ended with an error');
}

async function runAll(queue) {
  const bundle = await compile(queue).catch((error) => {
    // esbuild has printed the faults of the code already.
    if (!error.errors) throw error;
  });
  if (!bundle) return fail('tests', 'they do not compile');
  const useCore = async () => {
    while (queue.length > 0) await runInOneProcess(bundle, queue);
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, useCore));
}

await runAll(findFiles());

const { passed, failed, skipped } = counts;
if (passed + failed === 0) console.log('FAIL: no test ran');
console.log(`\n${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
if (failed > 0 || passed === 0) process.exitCode = 1;
