import type { LintResult } from '../engine/index.js';
import { DISK } from '../node/index.js';
import { formatStatistics, REPORTERS, type Format, type ReportContext } from '../reporters/index.js';
import { EXIT } from './exit-status.js';
import { writeOutput } from './output-file.js';
import { folderWith, packageVersion, rulePage } from './package-files.js';
import { colorLevel, columnsOf, printMessage, STDERR, STDOUT, write, type Output } from './terminal.js';

export interface ReportFlags {
  readonly format: Format;
  readonly outputFile?: string;
  readonly quiet?: boolean;
  readonly maxWarnings?: number;
  readonly statistics?: boolean;
  readonly color?: boolean;
  readonly exitZero?: boolean;
}

const FOR_PEOPLE: readonly Format[] = ['pretty', 'concise'];

/** The getters read the disk or the terminal, so they run only for the formats that need them. A file has no `output`. */
function contextFor(cwd: string, color?: boolean, output?: Output): ReportContext {
  return {
    host: DISK,
    cwd,
    rulePage,
    get colorLevel() {
      return output ? colorLevel(color, output) : 0;
    },
    get columns() {
      return output && columnsOf(output);
    },
    get repositoryRoot() {
      return folderWith('.git', cwd) ?? cwd;
    },
    get version() {
      return packageVersion();
    },
  };
}

export async function printFindings(
  result: LintResult,
  flags: ReportFlags,
  cwd: string,
  output: Output = STDOUT,
): Promise<void> {
  const findings = flags.quiet ? result.findings.filter(({ severity }) => severity === 'error') : result.findings;
  const shown = { ...result, findings };
  const printed = flags.outputFile === undefined ? flags.format : 'pretty';
  write(output, await REPORTERS[printed](shown, contextFor(cwd, flags.color, output)));
  // A table after JSON would spoil it for its reader.
  if (flags.statistics) write(FOR_PEOPLE.includes(printed) ? output : STDERR, formatStatistics(shown));
  if (flags.outputFile !== undefined)
    writeOutput(flags.outputFile, await REPORTERS[flags.format](shown, contextFor(cwd)));
}

export function printMessages({ notices, failures }: LintResult): void {
  for (const notice of notices) printMessage('note', notice);
  for (const failure of failures) printMessage('error', failure);
}

/** The exit status. If that is due to the number of warnings, it says so. */
export function exitStatusOf({ findings, failures }: LintResult, flags: ReportFlags): number {
  const { maxWarnings = Infinity, exitZero } = flags;
  if (failures.length > 0) return EXIT.trouble;
  if (exitZero) return EXIT.clean;
  if (findings.some(({ severity }) => severity === 'error')) return EXIT.findings;
  if (findings.length <= maxWarnings) return EXIT.clean;
  printMessage('error', `too many warnings: ${findings.length}, and --max-warnings allows ${maxWarnings}`);
  return EXIT.findings;
}
