import type { LintResult } from '../engine/index.js';
import { groupBy } from '../rules/index.js';

/** A table of how often each rule reported, most often first. It is empty if there is no finding. */
export function formatStatistics({ findings }: LintResult): string {
  if (findings.length === 0) return '';
  const header = ['errors', 'warnings', 'fixable'];
  const rows = [...groupBy(findings, ({ rule }) => rule)]
    .sort(([ruleA, a], [ruleB, b]) => b.length - a.length || (ruleA < ruleB ? -1 : 1))
    .map(([rule, own]) => {
      const errors = own.filter(({ severity }) => severity === 'error').length;
      const counts = [errors, own.length - errors, own.filter(({ fix }) => fix?.safe).length];
      return [...header.map((title, column) => String(counts[column]).padStart(title.length)), rule];
    });
  return [[...header, 'rule'], ...rows].map((row) => `${row.join('  ')}\n`).join('');
}
