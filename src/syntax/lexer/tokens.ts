import type { SourceFile, Span } from '../source.js';
import type { Name } from '../tree.js';

/**
 * A token's kind is one Latin-1 character, so that a file's kinds form a string for the grammar to parse and for
 * patterns to search. One-character punctuation stands for itself.
 *
 *     n  name       ¶  line ends and comments    P  pub          s  struct
 *     b  bool       §  ---                       I  import       e  enum
 *     '  string     »  ->                        T  type         u  union
 *     0  integer    ~  =>                        C  const        w  switch
 *     f  float      ¦  ::                        N  interface    ¬  ! ++ --
 *     x  invalid    ¨  ..                        D  def          ±  other binary operators
 *     Z  the end
 *
 * A keyword has its own kind only where it can be one. Anywhere else it is a name, to be reported as such.
 */
export type Kind = string;

/** A word's token is its `Name` in the tree. The text of a `¶` is `//` if it holds a comment, and otherwise empty. */
export type Token = Name;

const DECLARATION_START = /(?:#[^¶]{0,99}¶){0,20}[PITCNDZ]/y;
const INDENTATION = /[^\S\r\n]{0,999}/y;

/** Finds the next token of some kinds. It remembers the answer, so that asking at every token takes linear time. */
class Search {
  private from = 0;
  private found = -1;

  constructor(private readonly stops: string) {}

  kindFound(tokens: Tokens, index: number): Kind | undefined {
    if (index < this.from || index > this.found) {
      this.from = this.found = index;
      while (this.found < tokens.kinds.length && !tokens.is(this.found, this.stops)) this.found++;
    }
    return tokens.kinds[this.found];
  }
}

/** The tokens of a file, by index. The last one is `Z`. */
export class Tokens {
  private partners: Int32Array | undefined;
  private readonly lineStop = new Search('¶»~§');
  private readonly sectionStop = new Search('§»PITCND');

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
  isGlued(index: number): boolean {
    return index > 0 && this.kinds[index - 1] !== '¶' && this.at(index - 1).end === this.at(index).start;
  }

  /** Whether the token ends its line without a blank line after it. Comments are judged elsewhere. */
  isOneLineEnd(index: number): boolean {
    const token = this.at(index);
    return this.kinds[index] === '¶' && (token.text === '//' || this.source.slice(token).split('\n').length <= 2);
  }

  startsLine(index: number): boolean {
    return index === 0 || this.kinds[index - 1] === '¶';
  }

  /** Also true at the end of the file, which ends whatever a declaration would end. */
  startsDeclaration(index: number): boolean {
    return this.match(index, DECLARATION_START);
  }

  /** The width of the blanks that start the token's line. */
  depthOf(index: number): number {
    const lineEnd = this.kinds.lastIndexOf('¶', index - 1);
    INDENTATION.lastIndex = lineEnd < 0 ? 0 : this.at(lineEnd).end;
    return (INDENTATION.exec(this.source.text)?.[0] ?? '').replaceAll('\t', '    ').length;
  }

  /** Whether an arrow follows on this line. */
  hasArrowAhead(index: number): boolean {
    const kind = this.lineStop.kindFound(this, index);
    return kind === '»' || kind === '~';
  }

  /** Whether `---` follows before the next connection or declaration. */
  hasSeparatorAhead(index: number): boolean {
    return this.sectionStop.kindFound(this, index) === '§';
  }

  /** The bracket that closes or opens this one within its declaration, or -1. */
  partnerOf(index: number): number {
    this.partners ??= pairBrackets(this.kinds);
    return this.partners[index] ?? -1;
  }
}

/** The blanks that start the line of an offset. */
export function indentationAt(source: SourceFile, offset: number): string {
  INDENTATION.lastIndex = offset - source.positionAt(offset).column + 1;
  return INDENTATION.exec(source.text)?.[0] ?? '';
}

function pairBrackets(kinds: string): Int32Array {
  const partners = new Int32Array(kinds.length).fill(-1);
  const open: number[][] = [[], [], [], []];
  for (const { 0: kind, index } of kinds.matchAll(/[{([<})\]>PITCND]/g)) {
    const [opens, closes] = [open['{([<'.indexOf(kind)], open['})]>'.indexOf(kind)]];
    if (opens) {
      opens.push(index);
      continue;
    }
    // A declaration gives up every open bracket, and a closing bracket those inside its pair.
    const opener = closes ? closes.pop() : -1;
    if (opener === undefined) continue;
    for (const stack of open) while ((stack.at(-1) ?? -1) > opener) stack.pop();
    if (closes) [partners[opener], partners[index]] = [index, opener];
  }
  return partners;
}
