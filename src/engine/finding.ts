import type { Group, Label, Note, RuleMetadata, Severity } from '../rules/index.js';
import type { Fix, SourceFile, Span } from '../syntax/index.js';

/** A rule's report after configuration: what reporters and editors are given. */
export interface Finding {
  readonly rule: string;
  readonly group: Group;
  readonly severity: Severity;
  readonly message: string;
  readonly hint: string | undefined;
  readonly source: SourceFile;
  readonly span: Span;
  readonly labels: readonly Label[];
  readonly notes: readonly Note[];
  readonly fix: Fix | undefined;
}

/** The outcome of one run. */
export interface LintResult {
  /** Sorted by file and position. */
  readonly findings: readonly Finding[];
  /** Every rule that a finding can name. */
  readonly rules: readonly RuleMetadata[];
  readonly filesChecked: number;
  /** Remarks about the run that are no findings, for standard error: "no neva.yml found, so …". */
  readonly notices: readonly string[];
  /** What went wrong without ending the run, such as an unreadable file or a rule that threw. They mean exit status 2. */
  readonly failures: readonly string[];
}
