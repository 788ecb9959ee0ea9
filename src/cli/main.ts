import { run } from './program.js';
import { isAllWritten } from './terminal.js';

void run(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
  // Left to itself, Node would first collect garbage and finish compiling code that will never run again.
  if (isAllWritten() && process.getActiveResourcesInfo().length === 0) process.exit();
});
