import type { LintResult } from '../engine/index.js';
import { formatStatistics, REPORTERS, type Format, type ReportContext } from '../reporters/index.js';
import { EXIT } from './exit-status.js';
import { writeOutput } from './output-file.js';
import { folderWith, packageVersion, rulePage } from './package-files.js';
import { colorLevel, printMessage, print, printError } from './terminal.js';

export interface ReportFlags {
  readonly format: Format;
  readonly outputFile?: string;
  readonly quiet?: boolean;
  readonly maxWarnings?: number;
  readonly statistics?: boolean;
  readonly color?: boolean;
}

/** The getters read the disk or the terminal, so they run only for the formats that need them. */
function contextFor(cwd: string, color: boolean | undefined): ReportContext {
  return {
    cwd,
    rulePage,
    get colorLevel() {
      return colorLevel(color);
    },
    get repositoryRoot() {
      return folderWith('.git', cwd) ?? cwd;
    },
    get version() {
      return packageVersion();
    },
  };
}

export async function printFindings(result: LintResult, flags: ReportFlags, cwd: string): Promise<void> {
  const findings = flags.quiet ? result.findings.filter(({ severity }) => severity === 'error') : result.findings;
  const shown = { ...result, findings };
  const render = async (format: Format, color: boolean | undefined): Promise<string> =>
    REPORTERS[format](shown, contextFor(cwd, color));

  const printed = flags.outputFile === undefined ? flags.format : 'pretty';
  print(await render(printed, flags.color));
  // A table after JSON would spoil it for its reader.
  if (flags.statistics) (printed === 'pretty' ? print : printError)(formatStatistics(shown));
  if (flags.outputFile !== undefined) writeOutput(flags.outputFile, await render(flags.format, false));
}

export function printMessages({ notices, failures }: LintResult): void {
  for (const notice of notices) printMessage('note', notice);
  for (const failure of failures) printMessage('error', failure);
}

/** The exit status. If that is due to the number of warnings, it says so. */
export function exitStatusOf({ findings, failures }: LintResult, { maxWarnings = Infinity }: ReportFlags): number {
  if (failures.length > 0) return EXIT.trouble;
  if (findings.some(({ severity }) => severity === 'error')) return EXIT.findings;
  if (findings.length <= maxWarnings) return EXIT.clean;
  printMessage('error', `too many warnings: ${findings.length}, and --max-warnings allows ${maxWarnings}`);
  return EXIT.findings;
}
