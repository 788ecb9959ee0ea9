import { groupBy, type Report, type RuleMetadata } from '../../rules/index.js';
import type { Span, SyntaxTree } from '../../syntax/index.js';
import { ENGINE_RULES, type Catalogue } from '../catalogue.js';
import type { Settings } from '../config/settings.js';
import { findingsOf, type Finding } from '../finding.js';
import { readSuppressions, type Suppression } from './read.js';
import { CommentRanges } from './comment-ranges.js';

export interface SuppressionContext {
  readonly catalogue: Catalogue;
  readonly settings: Settings;
  /** False if findings may be missing, as after a syntax error, so that no suppression is known to be unused. */
  readonly isComplete: boolean;
}

/** A suppression hides the findings that start in this range. */
interface SuppressedRange {
  readonly suppression: Suppression;
  readonly start: number;
  end: number;
}

const { invalidSuppression, unusedSuppression } = ENGINE_RULES;
const isAboutSuppressions = ({ id }: RuleMetadata): boolean =>
  id === invalidSuppression.id || id === unusedSuppression.id;

/** The rules about suppressions must be named by id. Otherwise a comment without names would hide its own finding. */
function appliesTo({ kind, name }: Suppression, rule: RuleMetadata): boolean {
  if (kind === 'enable' && !name) return true;
  return name?.text === rule.id || (!isAboutSuppressions(rule) && (!name || name.text === rule.group));
}

class SuppressionFilter {
  readonly used = new Set<Suppression>();
  private readonly commentRanges: CommentRanges;

  constructor(
    tree: SyntaxTree,
    private readonly suppressions: readonly Suppression[],
    private readonly catalogue: Catalogue,
  ) {
    this.commentRanges = new CommentRanges(tree);
  }

  /** The findings that stay. Findings and ranges are walked together in order, which avoids quadratic time. */
  apply(findings: readonly Finding[]): Finding[] {
    return [...groupBy(findings, ({ rule }) => rule)].flatMap(([id, ofRule]) => {
      const upcoming = this.rangesOf(this.catalogue.rule(id) as RuleMetadata).sort((a, b) => b.start - a.start);
      const active: SuppressedRange[] = [];
      return ofRule
        .sort((a, b) => a.span.start - b.span.start)
        .filter(({ span }) => {
          while ((upcoming.at(-1)?.start ?? Infinity) <= span.start) active.push(upcoming.pop() as SuppressedRange);
          while ((active.at(-1)?.end ?? Infinity) <= span.start) active.pop();
          const innermost = active.at(-1);
          if (innermost) this.used.add(innermost.suppression);
          return !innermost;
        });
    });
  }

  /** The `enable`s that end a `disable`. */
  effectiveEnables(): Set<Suppression> {
    const enables = new Set<Suppression>();
    const switches = this.suppressions.filter(({ kind }) => kind === 'disable' || kind === 'enable');
    for (const rule of this.catalogue.all) {
      const own = switches.filter((suppression) => appliesTo(suppression, rule));
      for (const [index, suppression] of own.entries()) {
        if (suppression.kind === 'enable' && own[index - 1]?.kind === 'disable') enables.add(suppression);
      }
    }
    return enables;
  }

  private rangesOf(rule: RuleMetadata): SuppressedRange[] {
    const ranges: SuppressedRange[] = [];
    const open: SuppressedRange[] = [];
    for (const suppression of this.suppressions) {
      const { kind, comment } = suppression;
      if (!appliesTo(suppression, rule)) continue;
      if (kind === 'enable') {
        for (const range of open.splice(0)) range.end = comment.start;
      } else {
        const range = { suppression, ...this.spanOf(suppression) };
        ranges.push(range);
        if (kind === 'disable') open.push(range);
      }
    }
    return ranges;
  }

  private spanOf({ kind, comment }: Suppression): Span {
    if (kind === 'disable-line') return this.commentRanges.ownLine(comment);
    return kind === 'disable-next-line'
      ? this.commentRanges.nextLine(comment)
      : { start: comment.start, end: Infinity };
  }
}

function unused({ kind, comment, name, hasSiblings }: Suppression): Report {
  const hint = hasSiblings ? `remove \`${name?.text}\` from the comment` : 'remove the comment';
  const what = name ? ` of \`${name.text}\`` : '';
  const message =
    kind === 'enable' ? `there is no suppression${what} to end here` : `the suppression${what} hides no finding`;
  return { span: name ?? comment, message, hint };
}

/** Takes out the findings that comments suppress, and adds findings for the comments that are wrong or needless. */
export function applySuppressions(tree: SyntaxTree, findings: Finding[], context: SuppressionContext): Finding[] {
  const { catalogue, settings, isComplete } = context;
  const { suppressions, faults, lacksPlugins } = readSuppressions(tree, catalogue);
  if (suppressions.length + faults.length === 0) return findings;
  const filter = new SuppressionFilter(tree, suppressions, catalogue);
  const kept = filter.apply([...findings, ...findingsOf(invalidSuppression, settings, tree.source, faults)]);
  if (!isComplete) return kept;

  const enables = filter.effectiveEnables();
  // A rule that is off in this run may be on in another.
  const running = catalogue.all.filter((rule) => settings.rules.has(rule.id) && rule !== unusedSuppression);
  const isUnused = (suppression: Suppression): boolean =>
    suppression.kind === 'enable'
      ? !enables.has(suppression) && faults.length === 0
      : !filter.used.has(suppression) && running.some((rule) => appliesTo(suppression, rule));
  // A comment that names a group, or nothing, may be there for a rule that was not loaded.
  const canBeJudged = ({ name }: Suppression): boolean => !lacksPlugins || !!catalogue.rule(name?.text ?? '');
  const reports = suppressions.filter(canBeJudged).filter(isUnused).map(unused);
  return [...kept, ...filter.apply(findingsOf(unusedSuppression, settings, tree.source, reports))];
}
