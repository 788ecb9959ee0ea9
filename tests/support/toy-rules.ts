// Rules that report words, so that the engine can be tested apart from any analysis.
import type { Report, Rule } from '../../src/rules/index.js';
import type { LintResult } from '../../src/engine/index.js';
import type { Span } from '../../src/syntax/index.js';
import { nameOf } from './memory.js';

/** A rule `id` that reports each match of a pattern. */
export function wordRule(
  id: string,
  pattern: RegExp,
  metadata: Partial<Rule> = {},
  extra?: (span: Span) => Partial<Report>,
): Rule {
  return {
    id,
    group: 'compile',
    severity: 'error',
    summary: 'A word.',
    *check({ source }) {
      for (const { 0: word, index } of source.text.matchAll(new RegExp(pattern, 'g'))) {
        const span = { start: index, end: index + word.length };
        yield { span, message: `found ${word}`, ...extra?.(span) };
      }
    },
    ...metadata,
  };
}

/** A warning whose fix replaces each match. */
export const replacing = (id: string, pattern: RegExp, text: string, safe = true) =>
  wordRule(id, pattern, { group: 'redundancy', severity: 'warning', fix: 'safe' }, (span) => ({
    fix: { title: 'Replace it', safe, edits: [{ ...span, text }] },
  }));

/** `file:line rule` for each finding. */
export const brief = ({ findings }: LintResult) =>
  findings.map(({ source, span, rule }) => `${nameOf(source)}:${source.positionAt(span.start).line} ${rule}`);
