// Runs the test files whose paths match the first argument. uvu alone exits 0 when no test ran or one never finished.
import { spawnSync } from 'node:child_process';

const pattern = `${process.argv[2] ?? ''}.*\\.test\\.ts$`;
const run = spawnSync(
  process.execPath,
  ['--import', 'tsx', 'node_modules/uvu/bin.js', '--no-color', 'tests', pattern],
  {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: 2 ** 28,
  },
);
process.stdout.write(run.stdout);

const count = (label) => Number(new RegExp(`^\\s*${label}:\\s+(\\d+)`, 'm').exec(run.stdout)?.[1] ?? 0);
const [total, passed] = [count('Total'), count('Passed')];
console.log(`${passed} passed, ${total - passed} failed`);
if (run.status !== 0 || total === 0 || passed !== total) process.exitCode = 1;
