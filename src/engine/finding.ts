import { childPath, compareText, folderOf, isSourceName } from '../project/index.js';
import type { Group, Label, Note, PluginOrigin, Report, RuleMetadata, Severity } from '../rules/index.js';
import type { Fix, SourceFile, Span } from '../syntax/index.js';
import { ENGINE_RULES } from './catalogue.js';
import type { RuleState, Settings } from './config/settings.js';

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
  /** Undefined for a built-in rule. */
  readonly plugin?: PluginOrigin | undefined;
}

/** The outcome of one run. */
export interface LintResult {
  /** Sorted by file and position. */
  readonly findings: readonly Finding[];
  /** Every rule that a finding can name. */
  readonly rules: readonly RuleMetadata[];
  readonly filesChecked: number;
  /** Information about the run, for standard error: "no neva.yml found, so …". */
  readonly notices: readonly string[];
  /** What went wrong without ending the run, such as an unreadable file or a rule that threw. They mean exit status 2. */
  readonly failures: readonly string[];
}

export function toFinding(rule: RuleMetadata, state: RuleState, source: SourceFile, report: Report): Finding {
  return {
    rule: rule.id,
    group: rule.group,
    severity: state.severity ?? report.severity ?? rule.severity,
    message: report.message,
    hint: report.hint,
    source,
    // A rule may hand in a whole syntax node, which would keep its tree alive.
    span: { start: report.span.start, end: report.span.end },
    labels: report.labels ?? [],
    notes: report.notes ?? [],
    fix: state.isFixable ? report.fix : undefined,
    plugin: rule.plugin,
  };
}

/** The findings of one of the engine's own rules. `reports` is not run if the rule is off. */
export function findingsOf(
  rule: RuleMetadata,
  settings: Settings,
  source: SourceFile,
  reports: Iterable<Report>,
): Finding[] {
  const state = settings.rules.get(rule.id);
  return state ? Array.from(reports, (report) => toFinding(rule, state, source, report)) : [];
}

/** A manifest comes before everything in its module, since what is wrong with it explains the rest. */
const sortKey = ({ path: file }: SourceFile): string => (isSourceName(file) ? file : childPath(folderOf(file), ''));

const startOf = ({ rule, span }: Finding): number => (rule === ENGINE_RULES.staleManifest.id ? -1 : span.start);

export function compareFindings(a: Finding, b: Finding): number {
  if (a.source !== b.source) return compareText(sortKey(a.source), sortKey(b.source));
  return (
    startOf(a) - startOf(b) ||
    a.span.end - b.span.end ||
    compareText(a.rule, b.rule) ||
    compareText(a.message, b.message)
  );
}
