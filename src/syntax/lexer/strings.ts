// Strings with the wrong quotes, with a quote inside, or with no end.
import { insert, replace, safeFix, unsafeFix } from '../edits.js';
import type { Span } from '../source.js';
import type { InvalidText } from './lexer.js';

export const FOREIGN_STRING =
  /"(?:[^"\\\r\n]|\\.){0,9999}"|`[^`]*`|[“”„][^“”"\r\n]{0,9999}[“”"]|[‘’](?:[^‘’'\r\n]|’(?=\w)){0,9999}[‘’']/y;

/** What may follow a string on its line. */
const AFTER_STRING = /[ \t]*(?:$|[\r\n,:?)\]}]|\/\/|[-+=!<>]|(?:pub|const|type|def)\b)/y;
const REST_OF_LINE = /[^\r\n]*/y;

export function foreignString(found: string, span: Span): InvalidText {
  const text = found.slice(1, -1);
  const quotes = found.startsWith('"') ? 'double quotes' : found.startsWith('`') ? 'backquotes' : 'curly quotes';
  const message = `a string is written between plain single quotes, not ${quotes}`;
  const canBeWritten = !text.includes("'");
  const hint = canBeWritten ? "write `'` at both ends" : "write `'` at both ends, and `’` for the `'` inside";
  // Between plain quotes, a string of several lines could be taken for one that is never closed.
  const fix =
    canBeWritten && !/[\r\n]/.test(text)
      ? safeFix('Write single quotes', [replace(span, `'${text.replace(/\\"/g, '"')}'`)])
      : undefined;
  return { end: span.end, kind: "'", text, fault: { span, message, hint, fix } };
}

/** Guesses where the string at `start` was meant to end. Gives nothing if the next quote does look like its end. */
export function guessStringEnd(text: string, start: number): InvalidText | undefined {
  const close = text.indexOf("'", start + 1);
  const isOnOneLine = close >= 0 && !text.slice(start, close).includes('\n');
  if (close >= 0 && endsString(text, close) && (isOnOneLine || hasPairedQuotes(text, close + 1))) return undefined;
  if (isOnOneLine) return withQuoteInside(text, start, close);

  const line = restOfLine(text, start);
  const foreignEnd = line.search(/[‘’"][^‘’"]*$/);
  if (foreignEnd > 0 && endsString(text, start + foreignEnd)) {
    return foreignString(`${line[foreignEnd] ?? ''}${line.slice(1, foreignEnd)}'`, {
      start,
      end: start + foreignEnd + 1,
    });
  }
  const end = start + line.search(/ ?->|[ ,)\]}]{0,9}$/);
  const span = { start, end };
  const fix = unsafeFix('Close the string', [insert(end, "'")]);
  const fault = { span, message: 'this string is never closed', hint: "end it with `'`", fix };
  return { end, kind: "'", text: text.slice(start + 1, end), fault, isEndGuessed: true };
}

function withQuoteInside(text: string, start: number, inner: number): InvalidText | undefined {
  if (!/^(?:\\'|\w'\w)/.test(text.slice(inner - 1, inner + 2))) return undefined;
  const tail = /(?:[^'\r\n]|(?<=\\)'|'(?=\w)){0,9999}'/y;
  tail.lastIndex = inner + 1;
  if (!tail.test(text)) return undefined;
  const fault = {
    span: { start: inner, end: inner + 1 },
    message: "a string cannot contain `'`, not even after a backslash",
    hint: 'write the apostrophe `’` instead',
  };
  return { end: tail.lastIndex, kind: "'", text: text.slice(start + 1, tail.lastIndex - 1), fault, isEndGuessed: true };
}

function endsString(text: string, quote: number): boolean {
  AFTER_STRING.lastIndex = quote + 1;
  return AFTER_STRING.test(text);
}

function restOfLine(text: string, from: number): string {
  REST_OF_LINE.lastIndex = from;
  return REST_OF_LINE.exec(text)?.[0] ?? '';
}

const hasPairedQuotes = (text: string, from: number): boolean =>
  !restOfLine(text, from)
    .replace(/'[^']*'|\/\/.*/g, '')
    .includes("'");
