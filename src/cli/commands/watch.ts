import { LiveLinter } from '../../engine/live/index.js';
import { Workspace, type FileError } from '../../project/index.js';
import { WatchedDisk } from '../../project/watched-disk.js';
import { EXIT } from '../exit-status.js';
import { printFindings, printRemarks, verdict } from '../report.js';
import { complain, isOutputClosed, print } from '../terminal.js';
import { createLinter, refuseMisuse, type LintFlags } from './lint.js';

const CLEAR_SCREEN = '\x1b[2J\x1b[H';

/** Reports after every change that matters, until the process is interrupted or nobody reads its output. */
export async function runWatch(given: readonly string[], flags: LintFlags): Promise<number> {
  refuseMisuse(given, flags, false);
  const changes: string[] = [];
  const warnings: FileError[] = [];
  let wake = (): void => {};
  const disk = new WatchedDisk({
    changed(paths) {
      for (const path of paths) changes.push(path);
      wake();
    },
    failed: (error) => warnings.push(error),
  });
  try {
    const linter = createLinter(flags, new Workspace(disk));
    const live = new LiveLinter(linter, () => [given.length > 0 ? given : ['.']]);
    await catchUp(live);
    // At the start this is most likely a slip on the command line, which no change on disk would mend.
    if (live.errors[0]) throw live.errors[0];
    for (let isNews = true; ; isNews = await catchUp(live)) {
      if (isNews) await report(live, flags, linter.cwd, warnings);
      if (isOutputClosed()) return EXIT.clean;
      if (changes.length === 0) await new Promise<void>((resolve) => (wake = resolve));
      for (const path of changes.splice(0)) live.forget(path);
    }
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

async function report(live: LiveLinter, flags: LintFlags, cwd: string, warnings: readonly FileError[]): Promise<void> {
  if (process.stdout.isTTY && process.env.TERM !== 'dumb') print(CLEAR_SCREEN);
  // An editor's task runner needs a line at each end of a report.
  complain('note', `checked at ${new Date().toTimeString().slice(0, 8)}`);
  const [error] = live.errors;
  if (error) {
    complain('error', error.message);
  } else {
    const { result } = live;
    await printFindings(result, flags, cwd);
    printRemarks(result);
    // There is no exit status to give, but this also says when there are too many warnings.
    verdict(result, flags);
  }
  for (const warning of warnings) complain('error', warning.describe(cwd));
  complain('note', 'watching for changes; press Ctrl+C to stop');
}
