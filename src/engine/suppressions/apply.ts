import { groupBy, type Report, type RuleMetadata } from '../../rules/index.js';
import type { Span, SyntaxTree } from '../../syntax/index.js';
import { ENGINE_RULES, type Catalogue } from '../catalogue.js';
import type { Settings } from '../config/settings.js';
import type { Finding } from '../finding.js';
import { findingsOf } from '../findings.js';
import { readDirectives, type Directive } from './directives.js';
import { Reach } from './reach.js';

export interface SuppressionContext {
  readonly catalogue: Catalogue;
  readonly settings: Settings;
  /** False if findings may be missing, as after a syntax error, so that no suppression is known to be unused. */
  readonly isComplete: boolean;
}

/** A stretch in which a directive hides the findings that start there. */
interface Cover {
  readonly directive: Directive;
  readonly start: number;
  end: number;
}

const { invalidSuppression, unusedSuppression } = ENGINE_RULES;
const isAboutSuppressions = ({ id }: RuleMetadata): boolean =>
  id === invalidSuppression.id || id === unusedSuppression.id;

/** Only its own id hides a finding about suppressions, or a bare one would always excuse itself. */
function concerns({ kind, name }: Directive, rule: RuleMetadata): boolean {
  if (kind === 'enable' && !name) return true;
  return name?.text === rule.id || (!isAboutSuppressions(rule) && (!name || name.text === rule.group));
}

class Suppressions {
  readonly used = new Set<Directive>();
  private readonly reach: Reach;

  constructor(
    tree: SyntaxTree,
    private readonly directives: readonly Directive[],
    private readonly catalogue: Catalogue,
  ) {
    this.reach = new Reach(tree);
  }

  /** The findings that stay. One sweep for each rule, so many findings and many comments do not multiply. */
  filter(findings: readonly Finding[]): Finding[] {
    return [...groupBy(findings, ({ rule }) => rule)].flatMap(([id, ofRule]) => {
      const ahead = this.coversOf(this.catalogue.rule(id) as RuleMetadata).sort((a, b) => b.start - a.start);
      const begun: Cover[] = [];
      return ofRule
        .sort((a, b) => a.span.start - b.span.start)
        .filter(({ span }) => {
          while ((ahead.at(-1)?.start ?? Infinity) <= span.start) begun.push(ahead.pop() as Cover);
          while ((begun.at(-1)?.end ?? Infinity) <= span.start) begun.pop();
          const innermost = begun.at(-1);
          if (innermost) this.used.add(innermost.directive);
          return !innermost;
        });
    });
  }

  /** The `enable`s that end a `disable`. */
  effectiveEnables(): Set<Directive> {
    const enables = new Set<Directive>();
    const marks = this.directives.filter(({ kind }) => kind === 'disable' || kind === 'enable');
    for (const rule of this.catalogue.all) {
      const own = marks.filter((mark) => concerns(mark, rule));
      for (const [index, mark] of own.entries()) {
        if (mark.kind === 'enable' && own[index - 1]?.kind === 'disable') enables.add(mark);
      }
    }
    return enables;
  }

  private coversOf(rule: RuleMetadata): Cover[] {
    const covers: Cover[] = [];
    const open: Cover[] = [];
    for (const directive of this.directives) {
      const { kind, comment } = directive;
      if (!concerns(directive, rule)) continue;
      if (kind === 'enable') {
        for (const cover of open.splice(0)) cover.end = comment.start;
      } else {
        const cover = { directive, ...this.spanOf(directive) };
        covers.push(cover);
        if (kind === 'disable') open.push(cover);
      }
    }
    return covers;
  }

  private spanOf({ kind, comment }: Directive): Span {
    if (kind === 'disable-line') return this.reach.ownLine(comment);
    return kind === 'disable-next-line' ? this.reach.nextLine(comment) : { start: comment.start, end: Infinity };
  }
}

function unused({ kind, comment, name, hasSiblings }: Directive): Report {
  const hint = hasSiblings ? `remove \`${name?.text}\` from the comment` : 'remove the comment';
  const what = name ? ` of \`${name.text}\`` : '';
  const message =
    kind === 'enable' ? `there is no suppression${what} to end here` : `the suppression${what} hides no finding`;
  return { span: name ?? comment, message, hint };
}

/** Takes out the findings that comments suppress, and adds findings for the comments that are wrong or needless. */
export function applySuppressions(tree: SyntaxTree, findings: Finding[], context: SuppressionContext): Finding[] {
  const { catalogue, settings, isComplete } = context;
  const { directives, faults } = readDirectives(tree, catalogue);
  if (directives.length + faults.length === 0) return findings;
  const suppressions = new Suppressions(tree, directives, catalogue);
  const kept = suppressions.filter([...findings, ...findingsOf(invalidSuppression, settings, tree.source, faults)]);
  if (!isComplete) return kept;

  const enables = suppressions.effectiveEnables();
  // A rule that is off in this run may be on in another.
  const running = catalogue.all.filter((rule) => settings.rules.has(rule.id) && rule !== unusedSuppression);
  const isUnused = (directive: Directive): boolean =>
    directive.kind === 'enable'
      ? !enables.has(directive) && faults.length === 0
      : !suppressions.used.has(directive) && running.some((rule) => concerns(directive, rule));
  const reports = directives.filter(isUnused).map(unused);
  return [...kept, ...suppressions.filter(findingsOf(unusedSuppression, settings, tree.source, reports))];
}
