// Cuts text into tokens. Text that Neva refuses, such as `→`, becomes the token that was meant: see `invalid-text.ts`.
import type { Release } from '../../releases/index.js';
import { indentationAt, type SourceFile, type Span } from '../source.js';
import type { SyntaxFault } from '../tree.js';
import { HASH_COMMENT, readInvalidText, readInvalidWord } from './invalid-text.js';
import { DECLARATION_KEYWORD, ENTITY_KEYWORD, type Kind } from './kinds.js';
import { guessStringEnd } from './strings.js';
import { Tokens, type Token } from './tokens.js';
import { isReserved, wordOf } from './words.js';

export interface Lexed {
  readonly tokens: Tokens;
  readonly invalidTexts: readonly InvalidText[];
  /** The indexes of the `¶` tokens that hold comments. */
  readonly commented: readonly number[];
  /** The indexes of the names that are keywords in some release. */
  readonly keywordNames: readonly number[];
}

/** Text that Neva has no token for, and the token that it is read as. With no kind, it is read as a blank. */
export interface InvalidText {
  readonly end: number;
  readonly kind?: Kind;
  readonly text?: string;
  readonly fault?: SyntaxFault;
  /** Invalid text with the same cause is reported once. */
  readonly cause?: string;
  /** Where it ends is a guess, so other faults on its line may be false, and are not reported. */
  readonly isEndGuessed?: boolean;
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

/** How many arguments one call can safely take. */
const MAX_ARGUMENTS = 1 << 13;

function textOf(codes: number[]): string {
  if (codes.length <= MAX_ARGUMENTS) return String.fromCharCode.apply(null, codes);
  const parts: string[] = [];
  for (let at = 0; at < codes.length; at += MAX_ARGUMENTS) parts.push(textOf(codes.slice(at, at + MAX_ARGUMENTS)));
  return parts.join('');
}

const NUMBER = /\d*\.\d+|\d+/y;
const COMMENT = /[^\r\n]*/y;
const WORD_OR_BRACE = /[ \t]+\w|\s*\{/y;
const BRACE = /\s*(?:\/\/.*$\s*){0,99}\{/my;
const NEXT_LINE = /[ \t\r]*\n/y;
const UNMISTAKABLE_DECLARATION = /(?:pub[ \t]+(?:type|const|interface|def)[ \t]|(?:def|interface)[ \t]+\w+[ \t]*\()/y;

/**
 * `strict` ends a string at the next quote, as the compiler does. `guess` ends a string that looks unclosed on its own
 * line, even if a quote further down could close it.
 */
type StringEnds = 'strict' | 'guess';

export function lex(source: SourceFile, release: Release | undefined, stringEnds: StringEnds): Lexed {
  return new Lexer(source, release, stringEnds).run();
}

class Lexer {
  private readonly text: string;
  private readonly list: Token[] = [];
  private readonly comments: Span[] = [];
  private readonly commented: number[] = [];
  private readonly keywordNames: number[] = [];
  private readonly invalidTexts: InvalidText[] = [];
  /** The character code of each token's kind. Adding to a string instead would allocate for every token. */
  private readonly kinds: number[] = [];
  private last: Kind = '';
  private openBrackets = 0;
  private declarationIndent = 0;

  constructor(
    private readonly source: SourceFile,
    private readonly release: Release | undefined,
    private readonly stringEnds: StringEnds,
  ) {
    this.text = source.text;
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
      else if (group === OTHER) at = this.addInvalid(at);
      else {
        if (group === OPENER) this.openBrackets++;
        else if (group === CLOSER && this.openBrackets > 0) this.openBrackets--;
        at = this.add(text.charAt(at), at, at + 1, text.charAt(at));
      }
    }
    this.add('Z', text.length, text.length, '');
    const tokens = new Tokens(this.source, textOf(this.kinds), this.list, this.comments);
    return { tokens, invalidTexts: this.invalidTexts, commented: this.commented, keywordNames: this.keywordNames };
  }

  private classAt(at: number): number {
    const code = at < this.text.length ? this.text.charCodeAt(at) : 32;
    return code < 128 ? (CLASSES[code] as number) : OTHER;
  }

  private add(kind: Kind, start: number, end: number, text: string): number {
    this.kinds.push(kind.charCodeAt(0));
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
    for (; next === LETTER || next === DIGIT; next = this.classAt(end)) end++;
    const invalid = next === OTHER ? readInvalidWord(this.text, start) : undefined;
    if (invalid) this.invalidTexts.push(invalid);
    const { text, kind } = wordOf(invalid ? (invalid.text as string) : this.text.slice(start, end));
    if (invalid) end = invalid.end;
    if (kind === 'n') return this.add(kind, start, end, text);
    if (!this.isKeyword(kind, text, start, end)) {
      this.keywordNames.push(this.list.length);
      return this.add('n', start, end, text);
    }
    if (DECLARATION_KEYWORD.includes(kind) && (this.last === '¶' || this.last === '')) {
      // A bracket that the declaration above left open does not reach into this one.
      this.openBrackets = 0;
      this.declarationIndent = this.indentOf(start);
    }
    return this.add(kind, start, end, text);
  }

  private isKeyword(kind: Kind, word: string, start: number, end: number): boolean {
    if (kind === '_' || this.last === '.') return false;
    if (DECLARATION_KEYWORD.includes(kind)) return this.startsDeclaration(start, end);
    if (kind === 'b') return this.openBrackets === 0 || this.endOf(WORD_OR_BRACE, end) < 0;
    if (this.endOf(BRACE, end) >= 0) return true;
    // With an indented line below, as in `type P struct⏎ x int`, it is the keyword of a block that lacks its `{`.
    const below = this.endOf(NEXT_LINE, end);
    if (below < 0 || !this.release || !isReserved(word, this.release)) return false;
    return indentationAt(this.source, below).length > indentationAt(this.source, start).length;
  }

  /** Whether `def`, `type` or the like starts a declaration here, and is not misused as a name. Brackets may be open. */
  private startsDeclaration(start: number, end: number): boolean {
    if (this.last === 'P') return true;
    if (this.last !== '¶' && this.last !== '') {
      const isNameExpected = ENTITY_KEYWORD.includes(this.last) || this.last === '¦';
      return this.openBrackets === 0 && !isNameExpected && this.endOf(WORD_OR_BRACE, end) >= 0;
    }
    if (this.openBrackets === 0) return true;
    const isOutdented = this.indentOf(start) <= this.declarationIndent && this.endOf(WORD_OR_BRACE, end) >= 0;
    return isOutdented || this.endOf(UNMISTAKABLE_DECLARATION, start) >= 0;
  }

  /** The width of the blanks before the first word of a line. */
  private indentOf(start: number): number {
    return start - (this.list.at(-1)?.end ?? 0);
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
    if (first === '\r') return next === LINE_END ? this.lineEnd(at, at + 2) : this.addInvalid(at);
    if (first === '#' && this.endOf(HASH_COMMENT, at) >= 0) return this.addInvalid(at);
    if (first === '.' && next === DIGIT) return this.number(at);
    if (next === SYMBOL || next === SINGLE) {
      const pair = this.text.slice(at, at + 2);
      if (pair === '->') return this.add('»', at, at + 2, '->');
      if (pair === '//') return this.comment(at);
      if (pair === '/*') return this.addInvalid(at);
      if (pair === '--') return this.dashes(at);
      const kind = PAIRS.get(pair);
      if (kind) return this.add(kind, at, at + 2, pair);
    }
    return this.add(first === '!' ? '¬' : '+%&^'.includes(first) ? '±' : first, at, at + 1, first);
  }

  private dashes(at: number): number {
    const isSeparator = this.text[at + 2] === '-';
    if (!isSeparator || this.text[at + 3] === '-') {
      const invalid = readInvalidText(this.text, at);
      if (invalid.kind !== 'x') return this.addInvalid(at, invalid);
    }
    return isSeparator ? this.add('§', at, at + 3, '---') : this.add('¬', at, at + 2, '--');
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
    const invalid = close < 0 || this.stringEnds === 'guess' ? guessStringEnd(this.text, start) : undefined;
    return invalid
      ? this.addInvalid(start, invalid)
      : this.add("'", start, close + 1, this.text.slice(start + 1, close));
  }

  private addInvalid(start: number, invalid: InvalidText = readInvalidText(this.text, start)): number {
    const { kind, end, text } = invalid;
    this.invalidTexts.push(invalid);
    if (kind === undefined) return end;
    return kind === '¶' ? this.lineEnd(start, end) : this.add(kind, start, end, text ?? this.text.slice(start, end));
  }
}
