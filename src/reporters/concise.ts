import type { LintResult } from '../engine/index.js';
import { loadPalette } from './palette.js';
import { placeOf } from './positions.js';
import type { ReportContext } from './reporter.js';
import { terminalSafeLine } from './text.js';

/** `file:line:column: severity[rule] message`, a line for each finding and nothing else. */
export async function reportConcise({ findings }: LintResult, { cwd, colorLevel }: ReportContext): Promise<string> {
  const palette = await loadPalette(colorLevel);
  const lines = findings.map((finding) => {
    const { severity, rule, message } = finding;
    return `${placeOf(finding, cwd)}: ${palette[severity](`${severity}[${rule}]`)} ${terminalSafeLine(message)}\n`;
  });
  return lines.join('');
}
