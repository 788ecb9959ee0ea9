// The tokens of the notation, read straight from the text, and the wording of syntax errors.
import type { LimitError } from '../limits.js';
import { endOfName, isDigit } from './names.js';
import { printScalar } from './print.js';

/** The `meta` of whatever the parser makes: offsets into the text, and the name that the caller gave that text. */
export interface Span {
  readonly source: string | undefined;
  readonly start: number;
  readonly end: number;
}

export type NotationError = { readonly meta: Span } & (
  { readonly kind: 'syntax'; readonly message: string } | LimitError
);

/** Unwinds the parser's recursion. It never leaves the parser, which returns its `error`. */
export class ParseFailure extends Error {
  constructor(readonly error: NotationError) {
    super(error.kind);
  }
}

const ESCAPED: Readonly<Record<string, string>> = { "'": "'", '`': '`', '\\': '\\', n: '\n', r: '\r', t: '\t' };
const CODE_POINT = /u\{([\da-fA-F]{1,6})\}/y;

export class Scanner {
  /** Where the last token ended, unless a `skip` method has moved on since. */
  offset = 0;

  constructor(
    readonly text: string,
    readonly source: string | undefined,
  ) {}

  spanFrom(start: number): Span {
    return { source: this.source, start, end: this.offset };
  }

  /** The offset of the next token: past spaces, line ends and comments. */
  nextToken(): number {
    const { text } = this;
    for (let offset = this.offset; ; offset++) {
      const character = text[offset];
      if (character === '/' && text[offset + 1] === '/') {
        offset = text.indexOf('\n', offset);
        if (offset < 0) return text.length;
      } else if (!isSpace(character) && character !== '\n' && character !== '\uFEFF') {
        return offset;
      }
    }
  }

  /** Moves to the next token, and says whether that is on another line. */
  skipToToken(): boolean {
    const from = this.offset;
    this.offset = this.nextToken();
    for (let offset = from; offset < this.offset; offset++) if (this.text[offset] === '\n') return true;
    return false;
  }

  /** Moves past spaces, but stays on the line. */
  skipSpaces(): void {
    while (isSpace(this.text[this.offset])) this.offset++;
  }

  /** Moves to the next token if that is on this line and is none of the characters of `enders`. */
  continuesOnLine(enders: string): boolean {
    const from = this.offset;
    const continues = !this.skipToToken() && !this.isAtEnd() && !enders.includes(this.text.charAt(this.offset));
    if (!continues) this.offset = from;
    return continues;
  }

  isAtEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** Moves past `token` if it stands right here. */
  take(token: string): boolean {
    const isHere =
      this.text[this.offset] === token[0] && (token.length === 1 || this.text.startsWith(token, this.offset));
    if (isHere) this.offset += token.length;
    return isHere;
  }

  /** The name that stands right here, or the empty string. */
  takeName(): string {
    const start = this.offset;
    this.offset = endOfName(this.text, start);
    return this.text.slice(start, this.offset);
  }

  /** The int or float that stands right here. */
  takeNumber(): bigint | number | undefined {
    const { text, offset } = this;
    const firstDigit = text[offset] === '-' ? offset + 1 : offset;
    const endOfInt = endOfDigits(text, firstDigit);
    if (endOfInt === firstDigit) return undefined;
    let end = endOfInt;
    if (text[end] === '.' && isDigit(text.charCodeAt(end + 1))) end = endOfDigits(text, end + 1);
    if (text[end] === 'e' || text[end] === 'E') end += /^e[+-]?\d+/i.exec(text.slice(end))?.[0].length ?? 0;
    if (endOfName(text, end) > end) return undefined;

    this.offset = end;
    const digits = text.slice(offset, end);
    if (end > endOfInt) return Number(digits);
    // Up to 15 digits are exact as a number, and `BigInt` reads a number much faster than text.
    return BigInt(digits.length <= 15 ? Number(digits) : digits);
  }

  /** The text between two of `mark`, if one stands right here. */
  takeQuoted(mark: "'" | '`'): string | undefined {
    const { text, offset: start } = this;
    if (!this.take(mark)) return undefined;
    let value = '';
    for (let from = this.offset; ;) {
      const character = text[this.offset];
      if (character === undefined || character === '\n') {
        this.fail(`this ${mark === '`' ? 'name' : 'string'} is never closed`, start, this.offset);
      }
      this.offset++;
      if (character !== mark && character !== '\\') continue;
      value += text.slice(from, this.offset - 1);
      if (character === mark) return value;
      value += this.#takeEscaped();
      from = this.offset;
    }
  }

  /** What follows a backslash. */
  #takeEscaped(): string {
    const plain = ESCAPED[this.text.charAt(this.offset)];
    CODE_POINT.lastIndex = this.offset;
    const [written = ' ', hex = ''] = CODE_POINT.exec(this.text) ?? [];
    const code = parseInt(hex, 16);
    if (plain === undefined && !(code <= 0x10ffff)) {
      this.fail("unknown escape; the escapes are \\', \\\\, \\n, \\r, \\t and \\u{…}", this.offset - 1);
    }
    this.offset += written.length;
    return plain ?? String.fromCodePoint(code);
  }

  /** Fails right here, with "expected A, B or C, but found D". */
  failExpecting(...choices: string[]): never {
    const expected = choices.join(', ').replace(/, (?!.*, )/, ' or ');
    this.fail(`expected ${expected}, but found ${describeStart(this.text.slice(this.offset))}`, this.offset);
  }

  fail(message: string, start: number, end = Math.min(start + 1, this.text.length)): never {
    throw new ParseFailure({ kind: 'syntax', message, meta: { source: this.source, start, end } });
  }
}

function endOfDigits(text: string, start: number): number {
  let end = start;
  while (isDigit(text.charCodeAt(end))) end++;
  return end;
}

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\t' || character === '\r';
}

function describeStart(rest: string): string {
  const [token] = /^(?:[\p{L}\p{N}_]{1,40}|\.\.|->|\|\}|.)/u.exec(rest) ?? [];
  if (token === undefined) return rest === '' ? 'the end' : 'the end of the line';
  return /[\p{C}\p{Z}`]/u.test(token) ? printScalar(token) : `\`${token}\``;
}
