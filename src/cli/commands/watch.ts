import { LiveLinter } from '../../engine/live/live-linter.js';
import { Workspace, type FileError } from '../../project/index.js';
import { WatchedDisk } from '../../node/watched-disk.js';
import { EXIT } from '../exit-status.js';
import { printFindings, printMessages, exitStatusOf } from '../report.js';
import { printMessage, isOutputClosed, print } from '../terminal.js';
import { createLinter, refuseMisuse, type LintFlags } from './lint.js';

const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/** Reports after every change that matters, until the process is interrupted or nobody reads its output. */
export async function runWatch(given: readonly string[], flags: LintFlags): Promise<number> {
  refuseMisuse(given, flags, false);
  const changes: string[] = [];
  const watchErrors: FileError[] = [];
  let wake = (): void => {};
  const disk = new WatchedDisk({
    changed(paths) {
      for (const path of paths) changes.push(path);
      wake();
    },
    failed: (error) => watchErrors.push(error),
  });
  try {
    const linter = createLinter(flags, new Workspace(disk));
    const live = new LiveLinter(linter, () => [given.length > 0 ? given : ['.']]);
    await catchUp(live);
    // At the start this is most likely a mistake on the command line, which no change on disk would mend.
    if (live.errors[0]) throw live.errors[0];
    await report(live, flags, linter.cwd, watchErrors);
    while (!isOutputClosed()) {
      if (changes.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      for (const path of changes.splice(0)) live.forget(path);
      if (await catchUp(live)) await report(live, flags, linter.cwd, watchErrors);
    }
    return EXIT.clean;
  } finally {
    disk.close();
  }
}

/** False if there was nothing to do. */
async function catchUp(live: LiveLinter): Promise<boolean> {
  let hasWorked = false;
  while (await live.step()) hasWorked = true;
  return hasWorked;
}

async function report(
  live: LiveLinter,
  flags: LintFlags,
  cwd: string,
  watchErrors: readonly FileError[],
): Promise<void> {
  if (process.stdout.isTTY && process.env.TERM !== 'dumb') print(CLEAR_SCREEN);
  // An editor's task runner needs a line at each end of a report.
  printMessage('note', `checked at ${new Date().toTimeString().slice(0, 8)}`);
  const [error] = live.errors;
  if (error) {
    printMessage('error', error.message);
  } else {
    const { result } = live;
    await printFindings(result, flags, cwd);
    printMessages(result);
    // There is no exit status to give, but this also says when there are too many warnings.
    exitStatusOf(result, flags);
  }
  for (const watchError of watchErrors) printMessage('error', watchError.describe(cwd));
  printMessage('note', 'watching for changes; press Ctrl+C to stop');
}
