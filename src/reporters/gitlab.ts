import type { LintResult } from '../engine/index.js';
import { fingerprinter } from './fingerprints.js';
import { repositoryPaths } from './paths.js';
import { rangeOf } from './positions.js';
import type { ReportContext } from './reporter.js';
import { terminalSafeJson, terminalSafeLine } from './text.js';

const SEVERITIES = { error: 'major', warning: 'minor' } as const;

/** A Code Quality report. GitLab shows only the description, on one line, so the hint goes there too. */
export function reportGitlab({ findings }: LintResult, { repositoryRoot, host }: ReportContext): string {
  const pathOf = repositoryPaths(repositoryRoot, host);
  const fingerprintOf = fingerprinter(host);
  return terminalSafeJson(
    findings.map((finding) => {
      const path = pathOf(finding.source.path);
      const { start, end } = rangeOf(finding.source, finding.span);
      const help = finding.hint ? ` (help: ${finding.hint.replace(/\s+/g, ' ')})` : '';
      return {
        description: terminalSafeLine(finding.message + help),
        check_name: finding.rule,
        fingerprint: fingerprintOf(finding, path),
        severity: SEVERITIES[finding.severity],
        location: { path, lines: { begin: start.line, end: end.line } },
      };
    }),
  );
}
