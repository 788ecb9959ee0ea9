// Characters that editors, word processors and other languages bring into a file, and that Neva refuses.
import { remove, replace, safeFix, unsafeFix } from '../edits.js';
import type { SourceFile, Span } from '../source.js';
import type { SyntaxFault } from '../tree.js';
import type { InvalidText } from './lexer.js';
import { FOREIGN_STRING, foreignString } from './strings.js';

const BYTE_ORDER_MARK = '\uFEFF';
const INVISIBLE = /\p{Cf}/gu;

/** A `#` and a space before text that no directive could be. */
export const HASH_COMMENT = /#{1,9}[ \t]+(?!\w+[ \t]*(?:[(\r\n]|$))[^\r\n]*/y;

/** `U+00A0` */
export const codeOf = (text: string): string =>
  `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

type Reader = (found: string, span: Span, text: string) => InvalidText;

// Built on first use: most runs meet no invalid text, and Unicode patterns are slow to compile.
let readers: readonly (readonly [RegExp, Reader])[] | undefined;

/** Reads the text at an offset where no token starts. What has no known cause is an invalid token. */
export function readInvalidText(text: string, start: number): InvalidText {
  if (start === 0 && text.startsWith(BYTE_ORDER_MARK)) return { end: 1 };
  readers ??= [
    [/\r+/y, carriageReturn],
    [/-{2,9}>|[–—−]>|[→⟶]/y, misspeltArrow],
    [/(?:-{2,200}|[–—][–—-]*)(?=[^\S\r\n]*(?:[\r\n]|\/\/|$))/y, misspeltSeparator],
    [/;+/y, semicolon],
    [/\/\*[^]*?(?:\*\/|(?=\/\*)|$)/y, blockComment],
    [HASH_COMMENT, hashComment],
    [FOREIGN_STRING, foreignString],
    [/\p{Cf}+/uy, invisible],
    [/(?:[^\S \t\r\n\uFEFF]|\u0085)(?:[^\S\r\n\uFEFF]|\u0085)*/y, foreignSpace],
  ];
  for (const [pattern, read] of readers) {
    pattern.lastIndex = start;
    const found = pattern.exec(text)?.[0];
    if (found) return read(found, { start, end: start + found.length }, text);
  }
  const character = String.fromCodePoint(text.codePointAt(start) ?? 0);
  return readInvalidWord(text, start) ?? { end: start + character.length, kind: 'x' };
}

/** Reads a word that holds invisible characters or letters beyond ASCII. */
export function readInvalidWord(text: string, start: number): InvalidText | undefined {
  const pattern = /[\p{L}_](?:\p{Cf}*[\p{L}\p{M}\w])*/uy;
  pattern.lastIndex = start;
  const found = pattern.exec(text)?.[0];
  if (found === undefined || /^\w+$/.test(found)) return undefined;
  const span = { start, end: start + found.length };
  const word = found.replace(INVISIBLE, '');
  const letter = /\W/u.exec(word)?.[0];
  const fault: SyntaxFault = letter
    ? {
        span,
        message: `the name \`${word}\` holds \`${letter}\` (${codeOf(letter)}), which is not an ASCII letter`,
        hint: 'write names with `a` to `z`, `A` to `Z`, digits and `_`',
      }
    : {
        span,
        message: `the name \`${word}\` holds an invisible zero-width character (${codeOf(found.replace(/\w/g, ''))})`,
        hint: 'delete it, or type the name again',
        fix: safeFix('Remove the invisible character', [replace(span, word)]),
      };
  return { end: span.end, kind: 'n', text: word, fault, cause: found };
}

/** What is wrong with the way that the file was saved. */
export function encodingFault({ text, encoding }: SourceFile): SyntaxFault | undefined {
  const marks = text.startsWith(BYTE_ORDER_MARK) ? [remove({ start: 0, end: 1 })] : [];
  const span = { start: 0, end: marks.length };
  if (encoding === 'utf16le' || encoding === 'utf16be') {
    const message = 'the file is saved as UTF-16, but Neva reads only UTF-8';
    return { span, message, hint: 'save it as UTF-8 without a byte order mark', fix: safeFix('Save as UTF-8', marks) };
  }
  if (marks.length === 0) return undefined;
  return {
    span,
    message: 'the file starts with a byte order mark, which Neva refuses',
    hint: 'save it as UTF-8 without a byte order mark (BOM)',
    fix: safeFix('Remove the byte order mark', marks),
  };
}

function carriageReturn(_: string, span: Span, text: string): InvalidText {
  // The last of several may be half of a proper CRLF.
  const isSurplus = text[span.end] === '\n';
  const stray = isSurplus ? { start: span.start, end: span.end - 1 } : span;
  const fault = {
    span: stray,
    message: 'a lone carriage return (CR) is not a line end in Neva',
    hint: 'save the file with LF or CRLF line ends',
    fix: safeFix('Write proper line ends', [replace(stray, isSurplus ? '' : '\n'.repeat(span.end - span.start))]),
  };
  return { end: stray.end, kind: '¶', fault, cause: '\r' };
}

function misspeltArrow(found: string, span: Span): InvalidText {
  const fix = safeFix('Write `->`', [replace(span, '->')]);
  const fault = { span, message: `\`${found}\` is not Neva's arrow`, hint: 'write `->`: one hyphen and `>`', fix };
  return { end: span.end, kind: '»', fault };
}

function misspeltSeparator(found: string, span: Span): InvalidText {
  const message = `the mark between nodes and connections is exactly three hyphens, not \`${found.slice(0, 20)}\``;
  const fix = safeFix('Write `---`', [replace(span, '---')]);
  return { end: span.end, kind: '§', fault: { span, message, hint: 'write `---`', fix } };
}

function semicolon(_: string, span: Span, text: string): InvalidText {
  const nothingFollows = /[ \t]*(?:[\r\n}]|\/\/|$)/y;
  nothingFollows.lastIndex = span.end;
  const message = 'Neva has no semicolons';
  if (nothingFollows.test(text)) {
    const fix = safeFix('Remove the semicolon', [remove(span)]);
    return { end: span.end, fault: { span, message, hint: 'remove the `;`', fix } };
  }
  const fix = unsafeFix('Start a new line', [replace(span, '\n')]);
  const fault = { span, message, hint: 'start a new line in place of the `;`', fix };
  return { end: span.end, kind: '¶', fault, isEndGuessed: true };
}

function blockComment(found: string, { start, end }: Span): InvalidText {
  const isClosed = found.length > 3 && found.endsWith('*/');
  const span = { start, end: start + 2 };
  const fault = { span, message: 'Neva has no `/* */` comments', hint: 'start each line of the comment with `//`' };
  return { end: isClosed ? end : start + found.search(/[\r\n]|$/), fault };
}

function hashComment(found: string, { start, end }: Span): InvalidText {
  const span = { start, end: start + found.search(/[^#]/) };
  const fix = safeFix('Write `//`', [replace(span, '//')]);
  return { end, fault: { span, message: 'a comment starts with `//`, not `#`', hint: 'write `//` in its place', fix } };
}

function invisible(found: string, span: Span): InvalidText {
  const message = `an invisible zero-width character (${codeOf(found)}) stands here, which Neva refuses`;
  const fix = safeFix('Remove the invisible character', [remove(span)]);
  return { end: span.end, fault: { span, message, hint: 'delete it, or type the line again', fix } };
}

function foreignSpace(found: string, span: Span): InvalidText {
  const name = /^[\u00A0\u2007\u202F]/.test(found) ? 'a non-breaking space' : 'a Unicode space';
  const message = `${name} (${codeOf(found)}) stands here, but Neva allows only plain spaces and tabs`;
  const fix = safeFix('Write a plain space', [replace(span, found.replace(/[^\t]/g, ' '))]);
  return { end: span.end, fault: { span, message, hint: 'replace it with a plain space', fix } };
}
