import type { SourceFile, Span } from '../source.js';
import type { Name } from '../tree.js';
import { DECLARATION_KEYWORD, type Kind } from './kinds.js';

/** A word's token is its `Name` in the tree. The text of a `¶` is `//` if it holds a comment, and otherwise empty. */
export type Token = Name;

const DECLARATION_START = /(?:#[^¶]{0,99}¶){0,20}[PITCNDZ]/y;
const INDENTATION = /[^\S\r\n]{0,999}/y;

/** Finds the next token of some kinds. It caches its last answer, so that asking at every token takes linear time. */
class CachedSearch {
  private from = 0;
  private found = -1;

  constructor(private readonly stops: string) {}

  kindFound(tokens: Tokens, index: number): Kind | undefined {
    if (index < this.from || index > this.found) {
      this.from = index;
      this.found = index;
      while (this.found < tokens.kinds.length && !tokens.is(this.found, this.stops)) this.found++;
    }
    return tokens.kinds[this.found];
  }
}

/** The tokens of a file, by index. The last one is `Z`. */
export class Tokens {
  private pairs: Int32Array | undefined;
  private readonly arrowOrLineEnd = new CachedSearch('¶»~§');
  private readonly separatorOrArrow = new CachedSearch(`§»${DECLARATION_KEYWORD}`);

  constructor(
    readonly source: SourceFile,
    readonly kinds: string,
    readonly list: readonly Token[],
    readonly comments: readonly Span[],
  ) {}

  at(index: number): Token {
    return this.list[index] as Token;
  }

  /** Whether the token is of one of the kinds. */
  is(index: number, kinds: string): boolean {
    const kind = this.kinds[index];
    for (let at = 0; at < kinds.length; at++) if (kinds[at] === kind) return true;
    return false;
  }

  /** Whether a sticky pattern matches the kinds from the token on. */
  match(index: number, pattern: RegExp): boolean {
    pattern.lastIndex = index;
    return index >= 0 && pattern.test(this.kinds);
  }

  span(first: number, last: number): Span {
    return { start: this.at(first).start, end: this.at(last).end };
  }

  /** The token before this one, passing over a line end. */
  before(index: number): number {
    return this.kinds[index - 1] === '¶' ? index - 2 : index - 1;
  }

  /** The token after this one, passing over a line end. */
  after(index: number): number {
    return this.kinds[index + 1] === '¶' ? index + 2 : index + 1;
  }

  /** Whether no blank stands between the token and the one before it. */
  touchesPrevious(index: number): boolean {
    return index > 0 && this.kinds[index - 1] !== '¶' && this.at(index - 1).end === this.at(index).start;
  }

  /** Whether the token is a line end without a blank line. One with a comment passes: `faults/comments.ts` reports it. */
  isOneLineEnd(index: number): boolean {
    const token = this.at(index);
    return this.kinds[index] === '¶' && (token.text === '//' || this.source.slice(token).split('\n').length <= 2);
  }

  startsLine(index: number): boolean {
    return index === 0 || this.kinds[index - 1] === '¶';
  }

  /** Whether a declaration starts here, perhaps with directives. The end of the file counts as one. */
  startsDeclaration(index: number): boolean {
    return this.match(index, DECLARATION_START);
  }

  /** The width of the blanks that start the token's line. */
  indentOf(index: number): number {
    const lineEnd = this.kinds.lastIndexOf('¶', index - 1);
    INDENTATION.lastIndex = lineEnd < 0 ? 0 : this.at(lineEnd).end;
    return (INDENTATION.exec(this.source.text)?.[0] ?? '').replaceAll('\t', '    ').length;
  }

  /** Whether an arrow follows on this line. */
  hasArrowAhead(index: number): boolean {
    const kind = this.arrowOrLineEnd.kindFound(this, index);
    return kind === '»' || kind === '~';
  }

  /** Whether `---` follows before the next connection or declaration. */
  hasSeparatorAhead(index: number): boolean {
    return this.separatorOrArrow.kindFound(this, index) === '§';
  }

  /** The bracket that closes or opens this one within its declaration, or -1. */
  matchingBracket(index: number): number {
    this.pairs ??= pairBrackets(this.kinds);
    return this.pairs[index] ?? -1;
  }
}

function pairBrackets(kinds: string): Int32Array {
  const pairs = new Int32Array(kinds.length).fill(-1);
  const open: number[][] = [[], [], [], []];
  for (const { 0: kind, index } of kinds.matchAll(/[{([<})\]>PITCND]/g)) {
    const [opens, closes] = [open['{([<'.indexOf(kind)], open['})]>'.indexOf(kind)]];
    if (opens) {
      opens.push(index);
      continue;
    }
    // Brackets that are still open stay unpaired: all of them at a declaration, and the `(` of `[ ( ]` at the `]`.
    const opener = closes ? closes.pop() : -1;
    if (opener === undefined) continue;
    for (const stack of open) while ((stack.at(-1) ?? -1) > opener) stack.pop();
    if (closes) [pairs[opener], pairs[index]] = [index, opener];
  }
  return pairs;
}
