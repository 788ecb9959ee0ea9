import type { Finding, LintResult } from '../engine/index.js';
import type { ReportContext } from './reporter.js';

/** A table of how often each rule reported, most often first. It is empty if there is no finding. */
export function formatStatistics({ findings }: LintResult, _context?: ReportContext): string {
  const byRule = new Map<string, Finding[]>();
  for (const finding of findings) {
    const others = byRule.get(finding.rule);
    if (others) others.push(finding);
    else byRule.set(finding.rule, [finding]);
  }
  if (byRule.size === 0) return '';

  const header = ['errors', 'warnings', 'fixable'];
  const rows = [...byRule]
    .sort(([ruleA, a], [ruleB, b]) => b.length - a.length || (ruleA < ruleB ? -1 : 1))
    .map(([rule, own]) => {
      const errors = own.filter(({ severity }) => severity === 'error').length;
      const counts = [errors, own.length - errors, own.filter(({ fix }) => fix?.safe).length];
      return [...header.map((title, column) => String(counts[column]).padStart(title.length)), rule];
    });
  return [[...header, 'rule'], ...rows].map((row) => `${row.join('  ')}\n`).join('');
}
