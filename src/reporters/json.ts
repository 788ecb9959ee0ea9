import { withLineEndsAt, type Finding, type LintResult } from '../engine/index.js';
import type { Group, Severity } from '../rules/index.js';
import type { Location } from '../syntax/index.js';
import { shownPath } from './paths.js';
import { rangeOf, type Range } from './positions.js';
import type { ReportContext } from './reporter.js';
import { terminalSafeJson } from './text.js';

export interface JsonLocation extends Range {
  /** From the working folder, with `/`. */
  readonly file: string;
}

export interface JsonFix {
  readonly title: string;
  readonly safe: boolean;
  readonly edits: readonly (Range & { readonly text: string })[];
}

/** A finding as plain data. Every field is always there. Fields may be added, but never removed or changed. */
export interface JsonFinding extends JsonLocation {
  readonly rule: string;
  readonly group: Group;
  readonly severity: Severity;
  readonly message: string;
  readonly hint: string | null;
  readonly labels: readonly (Range & { readonly message: string })[];
  readonly notes: readonly { readonly message: string; readonly location: JsonLocation | null }[];
  readonly fix: JsonFix | null;
}

export function toJsonFinding(finding: Finding, cwd: string): JsonFinding {
  const { rule, group, severity, message, hint, source, labels, notes, fix } = finding;
  return {
    rule,
    group,
    severity,
    message,
    hint: hint ?? null,
    ...toJsonLocation(finding, cwd),
    labels: labels.map(({ message, span }) => ({ message, ...rangeOf(source, span) })),
    notes: notes.map(({ message, location }) => ({
      message,
      location: location ? toJsonLocation(location, cwd) : null,
    })),
    fix: fix
      ? {
          title: fix.title,
          safe: fix.safe,
          edits: fix.edits.map((edit) => ({ ...rangeOf(source, edit), text: withLineEndsAt(source, edit) })),
        }
      : null,
  };
}

function toJsonLocation({ source, span }: Location, cwd: string): JsonLocation {
  return { file: shownPath(cwd, source.path), ...rangeOf(source, span) };
}

export function reportJson({ findings, filesChecked }: LintResult, { cwd }: ReportContext): string {
  return terminalSafeJson({ findings: findings.map((finding) => toJsonFinding(finding, cwd)), filesChecked });
}
