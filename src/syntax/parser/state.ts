// What the grammar remembers while it runs: the open brackets, the first failure, and what to check afterwards.
import type { Release } from '../../releases/index.js';
import type { Expectation } from '../faults/expectations.js';
import { SENDER_START } from '../lexer/kinds.js';
import type { Lexed } from '../lexer/lexer.js';
import type { Tokens } from '../lexer/tokens.js';
import type * as Tree from '../tree.js';
import { LISTS, type ListRules, type Permission } from './lists.js';

/** How deeply brackets of any kind may nest. */
export const MAX_NESTING = 200;

export interface OpenList {
  readonly rules: ListRules;
  readonly opener: number;
  count: number;
}

/** Why parsing could not go on at a token. */
export interface Failure {
  readonly at: number;
  readonly reason: Expectation | Tree.SyntaxFault;
  readonly list: OpenList | undefined;
}

/** A fault that leaves the meaning clear, such as a comma too many, so that parsing goes on. */
export interface MinorFault {
  // prettier-ignore
  readonly kind:
    | 'keyword' | 'lineEnd' | 'comma' | 'trailingComma' | 'commaAfterOnlyItem'
    | 'missingComma' | 'sharedLine' | 'comment' | 'surplus'
    | 'fatArrow' | 'attachedSelector' | 'prefixOperator' | 'attachedEquals' | 'directiveEnd' | 'importWithoutBraces';
  readonly at: number;
  readonly rules: ListRules | undefined;
  /** The bracket that opens the list around it. */
  readonly opener: number | undefined;
  /** The capability that would allow it, if there is one. */
  readonly permission: Permission;
}

/** A node that some release refuses. */
// prettier-ignore
export type Construct =
  | Tree.EnumType | Tree.BarUnionType | Tree.TaggedUnionType | Tree.TagLiteral | Tree.UnionSender | Tree.Binary
  | Tree.Ternary | Tree.RangeSender | Tree.SwitchBlock | Tree.Deferred | Tree.Chain | Tree.Address | Tree.Fan
  | Tree.ListLiteral | Tree.StructLiteral | Tree.NodeDecl | Tree.ComponentDecl | Tree.PortDecl;

/** The tokens from `first` to `last`, which were skipped after a failure. */
export interface SkippedText {
  readonly first: number;
  readonly last: number;
  readonly failure: Failure;
  readonly node: Tree.Broken;
}

export class ParseState {
  readonly lists: OpenList[] = [];
  /** While it is set, no rule matches, until recovery skips the text and clears it. So no text is parsed twice. */
  failure: Failure | undefined = undefined;
  readonly skippedTexts: SkippedText[] = [];
  /** The offsets at which `_` is the last case of a `switch`, and not a name. */
  readonly fallbacks = new Set<number>();
  readonly minorFaults: MinorFault[] = [];
  readonly constructs: Construct[] = [];
  readonly faults: Tree.SyntaxFault[] = [];
  /** The line ends with comments. The grammar removes those in places that allow comments; the rest are faults. */
  readonly strayComments: Set<number>;

  readonly tokens: Tokens;

  constructor(
    { tokens, commented }: Lexed,
    /** Without one, what any release allows is allowed. */
    readonly release: Release | undefined,
  ) {
    this.tokens = tokens;
    this.strayComments = new Set(commented);
  }

  allows(permission: Permission): boolean {
    return typeof permission === 'boolean' ? permission : (this.release?.has(permission) ?? true);
  }

  /** Records the failure. It returns `false` so that a predicate of the grammar can fail by returning this call. */
  fail(at: number, reason: Failure['reason']): false {
    this.failure ??= { at, reason, list: this.lists.at(-1) };
    return false;
  }

  tolerate(kind: MinorFault['kind'], at: number, permission: Permission = false, rules?: ListRules): void {
    if (!this.allows(permission))
      this.minorFaults.push({ kind, at, rules, opener: this.lists.at(-1)?.opener, permission });
  }

  /** Keeps a node, so that `faults/constructs.ts` can check that the release has it. */
  addConstruct<T extends Construct>(construct: T): T {
    this.constructs.push(construct);
    return construct;
  }

  allowComments(at: number, permission: Permission = true): void {
    if (this.tokens.at(at).text !== '//') return;
    this.strayComments.delete(at);
    this.tolerate('comment', at, permission);
  }

  /** Enters the bracket before `at`. */
  open(at: number, rules: ListRules): boolean {
    if (this.failure) return false;
    if (this.lists.length >= MAX_NESTING) return this.fail(at - 1, 'lessNesting');
    this.lists.push({ rules, opener: at - 1, count: 0 });
    if (rules.comments) this.allowComments(at, rules.comments);
    return true;
  }

  /** Leaves the innermost bracket, if the token closes it. */
  close(at: number): boolean {
    if (this.failure) return false;
    const { rules, opener, count } = this.lists.at(-1) as OpenList;
    if (this.tokens.kinds[at] !== rules.closer) return this.fail(at, 'item');
    const holdsComment = rules.comments === true && this.tokens.at(opener + 1).text === '//';
    if (count === 0 && !rules.canBeEmpty && !holdsComment) return this.fail(at, 'item');
    this.lists.pop();
    return true;
  }

  /** Checks the line ends and the comma between an item and the token `next`. */
  checkDelimiter(next: number, ownRules?: ListRules): boolean {
    if (this.failure) return false;
    const { kinds } = this.tokens;
    const list = this.lists.at(-1) as OpenList;
    const rules = ownRules ?? list.rules;
    const isLast = kinds[next] === rules.closer || kinds[next] === '§' || kinds[next] === 'Z';
    // The fast path: a plain line end where that is a delimiter, or the closing bracket right after the item.
    const before = kinds[next - 1];
    if (before === '¶' ? rules.lineEnd && kinds[next - 2] !== ',' : isLast && before !== ',') {
      list.count++;
      if (before === '¶' && rules.comments) this.allowComments(next - 1, rules.comments);
      return true;
    }
    return this.checkGap(next, isLast, list, rules);
  }

  private checkGap(next: number, isLast: boolean, list: OpenList, rules: ListRules): boolean {
    const { kinds } = this.tokens;
    const comma = this.tokens.before(next);
    const hasComma = kinds[comma] === ',';
    const hasLineEnd = kinds[next - 1] === '¶';

    // After a connection, a comma more likely belongs to a list of receivers that lacks its brackets.
    if (hasComma && rules === LISTS.connections) return this.fail(comma, 'delimiter');
    if (hasComma) this.checkComma(comma, isLast, list, rules);
    else if (!isLast && !hasLineEnd) {
      if (!this.canShareLine(next, rules)) return this.fail(next, rules === LISTS.nodes ? 'nodeEnd' : 'delimiter');
      this.tolerate('sharedLine', next, rules.sameLine, rules);
    } else if (!isLast && !rules.lineEnd) {
      if (this.tokens.matchingBracket(list.opener) < next) return this.fail(next, 'delimiter');
      this.tolerate('missingComma', comma, false, rules);
    }

    const itemEnd = hasComma ? comma - 1 : next - 1;
    if (list.count === 0 && kinds[itemEnd] === '¶' && (hasComma || isLast)) {
      this.tolerate('lineEnd', itemEnd, rules.lineEndAfterFirst, rules);
    }
    list.count++;
    if (hasLineEnd && rules.comments) this.allowComments(next - 1, rules.comments);
    return true;
  }

  private checkComma(comma: number, isLast: boolean, list: OpenList, rules: ListRules): void {
    const { tokens } = this;
    if (!this.allows(rules.comma)) this.tolerate('comma', comma, isLast ? rules.trailingComma : rules.comma, rules);
    else if (isLast && !this.allows(rules.trailingComma)) {
      const isOnlyItem = list.count === 0 && !this.allows(rules.lineEndAfterFirst);
      this.tolerate(isOnlyItem ? 'commaAfterOnlyItem' : 'trailingComma', comma, rules.trailingComma, rules);
    } else if (tokens.startsLine(comma)) {
      // A line end is part of a node after its reference and its type arguments, but not after its block or guard.
      const endsNode = rules.comments === true && tokens.is(comma - 2, '}?');
      this.tolerate('lineEnd', comma - 1, rules.lineEndBeforeComma && !endsNode, rules);
    }
  }

  /** Whether another item plausibly starts at `next`, on the line of the one before. */
  private canShareLine(next: number, rules: ListRules): boolean {
    const { tokens } = this;
    if (rules.sameLine === false) return false;
    if (rules !== LISTS.connections) return tokens.is(next, 'n#@');
    if (tokens.is(next, '[{(')) return tokens.is(tokens.matchingBracket(next) + 1, '»');
    return tokens.is(next, `${SENDER_START}-.¬`) && tokens.hasArrowAhead(next);
  }
}
