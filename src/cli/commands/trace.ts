import { Linter, tracesIn, UsageError, withoutPlugins } from '../../engine/index.js';
import { DISK } from '../../node/index.js';
import { Workspace } from '../../project/index.js';
import { traceJson, tracePretty } from '../../reporters/trace.js';
import { EXIT } from '../exit-status.js';
import { printMessages } from '../report.js';
import { print } from '../terminal.js';

export interface TraceOptions {
  readonly format: 'pretty' | 'json';
  readonly steps: number;
  readonly nevaVersion?: string;
  readonly config?: string | false;
}

/** Shows a simulated run of each `Main`. It succeeds if all of them stop. */
export async function runTrace(paths: string[], { format, steps, nevaVersion, config }: TraceOptions): Promise<number> {
  if (paths.includes('')) throw new UsageError('a path is empty');
  const linter = new Linter({ workspace: new Workspace(DISK), config, nevaVersion });
  const selection = await linter.select(paths.length > 0 ? paths : ['.']);
  const result = linter.lint(withoutPlugins(selection));
  printMessages(result);
  if (result.failures.length > 0) return EXIT.trouble;
  const programs = tracesIn(linter.workspace, selection, result.findings);
  if (programs.length === 0 && format === 'pretty') throw new UsageError('there is no `Main` to run in these files');
  const { cwd } = linter;
  print(
    format === 'json'
      ? traceJson(programs, cwd, steps)
      : programs.map((one) => tracePretty(one, cwd, steps)).join('\n'),
  );
  return programs.every(({ trace }) => trace.outcome === 'stops') ? EXIT.clean : EXIT.findings;
}
