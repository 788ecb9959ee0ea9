// Runs one test file, in which `uvu` means ./strict-uvu.js.
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { run } from 'uvu/run';

// Without this, uvu takes itself for a lone script and starts on a timer of its own.
globalThis.UVU_DEFER = 1;
const { testsNeverRun } = await import('./strict-uvu.js');
register('./redirect-uvu.js', import.meta.url);

const name = process.argv[2];
// uvu puts `file:///` before the path without escaping it.
await run([{ name, file: pathToFileURL(name).pathname.slice(1) }]);

for (const test of testsNeverRun()) {
  console.error(`"${test}" never ran: no \`run()\` of its suite follows it`);
  process.exitCode = 1;
}
// A timer or a server that a test left behind must not hold up the run.
process.stdout.write('', () => process.stderr.write('', () => process.exit()));
