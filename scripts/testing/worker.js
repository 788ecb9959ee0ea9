// Runs the test files that ./worker-process.js sends, one after another, and answers after each.
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

// Without this, uvu takes itself for a lone script and starts on a timer of its own.
globalThis.UVU_DEFER = 1;
const { exec, testsNeverRun } = await import('./strict-uvu.js');
const { default: loaders } = await import(pathToFileURL(process.argv[2]).href);

async function runFile(file) {
  globalThis.UVU_QUEUE = [[file]];
  await loaders[file]();
  await exec();
  // The counts are in the output. The exit status is kept for errors outside the tests.
  process.exitCode = undefined;
  // Node reports a rejection that nothing handled on the next turn of its event loop.
  await setImmediate();
  return { neverRun: testsNeverRun(), isIdle: process.getActiveResourcesInfo().length === 0 };
}

process.on('message', async (file) => {
  // An open channel would keep the process alive, and a test that waits for nothing would last until its timeout.
  process.channel.unref();
  const answer = await runFile(file);
  process.channel.ref();
  process.send(answer);
});
// A timer or a server that a test left behind must not hold up the run.
process.on('disconnect', () => process.exit());
