// Cuts text into tokens. What Neva refuses here is read as what its author meant, and left to `oddities.ts` to report.
import type { Release } from '../../releases/index.js';
import type { SourceFile, Span } from '../source.js';
import type { SyntaxFault } from '../tree.js';
import { HASH_COMMENT, readOddity, readOddWord } from './oddities.js';
import { readDoubtfulString } from './strings.js';
import { indentationAt, Tokens, type Kind, type Token } from './tokens.js';
import { isReserved, wordOf } from './words.js';

export interface Lexed {
  readonly tokens: Tokens;
  readonly oddities: readonly Oddity[];
  /** The indexes of the `¶` tokens that hold comments. */
  readonly commented: readonly number[];
  /** The indexes of the names that are keywords in some release. */
  readonly keywordNames: readonly number[];
}

/** Text that Neva has no token for, and the token that it is read as. With no kind, it is read as a blank. */
export interface Oddity {
  readonly end: number;
  readonly kind?: Kind;
  readonly text?: string;
  readonly fault?: SyntaxFault;
  /** Oddities with the same cause are reported together. */
  readonly cause?: string;
  /** The extent is a guess, so nothing else on the line can be trusted. */
  readonly spoilsLine?: boolean;
}

// prettier-ignore
const PAIRS = new Map(Object.entries({
  '->': '»', '=>': '~', '::': '¦', '..': '¨', '++': '¬', '--': '¬',
  '**': '±', '==': '±', '!=': '±', '<=': '±', '&&': '±', '||': '±',
}));

const [OTHER, BLANK, LETTER, DIGIT, LINE_END, OPENER, CLOSER, SINGLE, SYMBOL, QUOTE] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const CLASSES = new Uint8Array(128);
for (const [characters, group] of [
  [' \t', BLANK],
  ['abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_', LETTER],
  ['0123456789', DIGIT],
  ['\n', LINE_END],
  ['([{', OPENER],
  [')]}', CLOSER],
  [',?$@>', SINGLE],
  ['-=:.+*!<&|%^/#\r', SYMBOL],
  ["'", QUOTE],
] as const) {
  for (const character of characters) CLASSES[character.charCodeAt(0)] = group;
}

const SCRATCH = Buffer.allocUnsafeSlow(1 << 14);

const NUMBER = /\d*\.\d+|\d+/y;
const COMMENT = /[^\r\n]*/y;
const WORD_OR_BRACE = /[ \t]+\w|\s*\{/y;
const BRACE = /\s*(?:\/\/.*$\s*){0,99}\{/my;
const NEXT_LINE = /[ \t\r]*\n/y;
const UNMISTAKABLE_DECLARATION = /(?:pub[ \t]+(?:type|const|interface|def)[ \t]|(?:def|interface)[ \t]+\w+[ \t]*\()/y;

/** In doubt, a string that looks unclosed ends on its line, even if a later quote could close it. */
type Quotes = 'trust' | 'doubt';

export function lex(source: SourceFile, release: Release | undefined, quotes: Quotes): Lexed {
  return new Lexer(source, release, quotes).run();
}

class Lexer {
  private readonly text: string;
  private readonly list: Token[] = [];
  private readonly comments: Span[] = [];
  private readonly commented: number[] = [];
  private readonly keywordNames: number[] = [];
  private readonly oddities: Oddity[] = [];
  /** The character code of each token's kind. Adding to a string instead would allocate for every token. */
  private readonly kinds: Buffer;
  private last: Kind = '';
  private depth = 0;
  private declarationIndent = 0;

  constructor(
    private readonly source: SourceFile,
    private readonly release: Release | undefined,
    private readonly quotes: Quotes,
  ) {
    this.text = source.text;
    this.kinds = this.text.length < SCRATCH.length ? SCRATCH : Buffer.alloc(this.text.length + 1);
  }

  run(): Lexed {
    const { text } = this;
    for (let at = 0; at < text.length;) {
      const group = this.classAt(at);
      if (group === BLANK) at++;
      else if (group === LETTER) at = this.word(at);
      else if (group === LINE_END) at = this.lineEnd(at, at + 1);
      else if (group === SYMBOL) at = this.symbol(at);
      else if (group === QUOTE) at = this.string(at);
      else if (group === DIGIT) at = this.number(at);
      else if (group === OTHER) at = this.oddity(at, readOddity(text, at));
      else {
        if (group === OPENER) this.depth++;
        else if (group === CLOSER && this.depth > 0) this.depth--;
        at = this.add(text.charAt(at), at, at + 1, text.charAt(at));
      }
    }
    this.add('Z', text.length, text.length, '');
    const tokens = new Tokens(
      this.source,
      this.kinds.toString('latin1', 0, this.list.length),
      this.list,
      this.comments,
    );
    return { tokens, oddities: this.oddities, commented: this.commented, keywordNames: this.keywordNames };
  }

  private classAt(at: number): number {
    const code = at < this.text.length ? this.text.charCodeAt(at) : 32;
    return code < 128 ? (CLASSES[code] as number) : OTHER;
  }

  private add(kind: Kind, start: number, end: number, text: string): number {
    this.kinds[this.list.length] = kind.charCodeAt(0);
    this.list.push({ start, end, text });
    this.last = kind;
    return end;
  }

  private endOf(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  private word(start: number): number {
    let end = start + 1;
    let next = this.classAt(end);
    while (next === LETTER || next === DIGIT) next = this.classAt(++end);
    const odd = next === OTHER ? readOddWord(this.text, start) : undefined;
    if (odd) this.oddities.push(odd);
    const { text, kind } = wordOf(odd ? (odd.text as string) : this.text.slice(start, end));
    if (odd) end = odd.end;
    if (kind === 'n' || this.isKeyword(kind, text, start, end)) return this.add(kind, start, end, text);
    this.keywordNames.push(this.list.length);
    return this.add('n', start, end, text);
  }

  private isKeyword(kind: Kind, word: string, start: number, end: number): boolean {
    if (kind === '_' || this.last === '.') return false;
    if (kind <= 'Z') return this.startsDeclaration(start, end);
    if (kind === 'b') return this.depth === 0 || this.endOf(WORD_OR_BRACE, end) < 0;
    if (this.endOf(BRACE, end) >= 0) return true;
    // An indented line below shows a block that has lost its brace.
    const below = this.endOf(NEXT_LINE, end);
    if (below < 0 || !this.release || !isReserved(word, this.release)) return false;
    return indentationAt(this.source, below).length > indentationAt(this.source, start).length;
  }

  /** Tells a keyword that starts a declaration, perhaps after a lost bracket, from one that is used as a name. */
  private startsDeclaration(start: number, end: number): boolean {
    if (this.last === 'P') return true;
    if (this.last !== '¶' && this.last !== '') {
      return this.depth === 0 && !'TCND¦'.includes(this.last) && this.endOf(WORD_OR_BRACE, end) >= 0;
    }
    const indent = start - (this.list.at(-1)?.end ?? 0);
    if (this.depth > 0) {
      const isOutdented = indent <= this.declarationIndent && this.endOf(WORD_OR_BRACE, end) >= 0;
      if (!isOutdented && this.endOf(UNMISTAKABLE_DECLARATION, start) < 0) return false;
    }
    this.depth = 0;
    this.declarationIndent = indent;
    return true;
  }

  /** Line ends and comments that follow each other are one token. */
  private lineEnd(start: number, end: number, isComment = false): number {
    if (this.last !== '¶') this.add('¶', start, end, '');
    const index = this.list.length - 1;
    const token = this.list[index] as { end: number; text: string };
    token.end = end;
    if (isComment && token.text === '') {
      token.text = '//';
      this.commented.push(index);
    }
    return end;
  }

  private symbol(at: number): number {
    const first = this.text.charAt(at);
    const next = this.classAt(at + 1);
    if (first === '\r') {
      return next === LINE_END ? this.lineEnd(at, at + 2) : this.oddity(at, readOddity(this.text, at));
    }
    if (first === '#' && this.endOf(HASH_COMMENT, at) >= 0) return this.oddity(at, readOddity(this.text, at));
    if (first === '.' && next === DIGIT) return this.number(at);
    if (next === SYMBOL || next === SINGLE) {
      const pair = this.text.slice(at, at + 2);
      if (pair === '->') return this.add('»', at, at + 2, '->');
      if (pair === '//') return this.comment(at);
      if (pair === '/*') return this.oddity(at, readOddity(this.text, at));
      if (pair === '--') return this.dashes(at);
      const kind = PAIRS.get(pair);
      if (kind) return this.add(kind, at, at + 2, pair);
    }
    return this.add(first === '!' ? '¬' : '+%&^'.includes(first) ? '±' : first, at, at + 1, first);
  }

  private dashes(at: number): number {
    const isMark = this.text[at + 2] === '-';
    if (!isMark || this.text[at + 3] === '-') {
      const odd = readOddity(this.text, at);
      if (odd.kind !== 'x') return this.oddity(at, odd);
    }
    return isMark ? this.add('§', at, at + 3, '---') : this.add('¬', at, at + 2, '--');
  }

  private comment(start: number): number {
    const end = this.endOf(COMMENT, start);
    this.comments.push({ start, end });
    return this.lineEnd(start, end, true);
  }

  private number(start: number): number {
    const end = this.endOf(NUMBER, start);
    const digits = this.text.slice(start, end);
    return this.add(digits.includes('.') ? 'f' : '0', start, end, digits);
  }

  private string(start: number): number {
    const close = this.text.indexOf("'", start + 1);
    const odd = close < 0 || this.quotes === 'doubt' ? readDoubtfulString(this.text, start) : undefined;
    return odd ? this.oddity(start, odd) : this.add("'", start, close + 1, this.text.slice(start + 1, close));
  }

  private oddity(start: number, oddity: Oddity): number {
    const { kind, end, text } = oddity;
    this.oddities.push(oddity);
    if (kind === undefined) return end;
    return kind === '¶' ? this.lineEnd(start, end) : this.add(kind, start, end, text ?? this.text.slice(start, end));
  }
}
