import type { Finding, LintResult } from '../engine/index.js';
import type { Location } from '../syntax/index.js';
import { repositoryPaths } from './paths.js';
import { visibleRangeOf } from './positions.js';
import type { ReportContext } from './reporter.js';
import { terminalSafe } from './text.js';

const escapeMessage = (text: string): string => terminalSafe(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeMessage(text).replace(/[:,]/g, encodeURIComponent);

/** One workflow command for each finding, which GitHub Actions turns into an annotation. */
export function reportGithub({ findings }: LintResult, { repositoryRoot, host }: ReportContext): string {
  const pathOf = repositoryPaths(repositoryRoot, host);
  return findings
    .map((finding) => {
      const { start, end } = visibleRangeOf(finding.source, finding.span);
      const properties = Object.entries({
        title: `neva-lint (${finding.rule})`,
        file: pathOf(finding.source.path),
        line: start.line,
        endLine: end.line,
        ...(start.line === end.line && { col: start.column, endColumn: end.column }),
      }).map(([name, value]) => `${name}=${escapeProperty(String(value))}`);
      return `::${finding.severity} ${properties.join(',')}::${escapeMessage(describe(finding, pathOf))}\n`;
    })
    .join('');
}

/** The job's log shows only this text, so it starts with the place. */
function describe(finding: Finding, pathOf: (file: string) => string): string {
  const placeOf = ({ source, span }: Location): string => {
    const { line, column } = visibleRangeOf(source, span).start;
    return `${pathOf(source.path)}:${line}:${column}`;
  };
  return [
    `${placeOf(finding)}: ${finding.message}`,
    ...finding.notes.map(({ message, location }) => `note: ${message}${location ? ` (${placeOf(location)})` : ''}`),
    ...(finding.hint ? [`help: ${finding.hint}`] : []),
  ].join('\n');
}
