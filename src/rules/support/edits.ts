import { remove, replace, type Fix, type SourceFile, type Span, type TextEdit } from '../../syntax/index.js';
import { code } from './words.js';

export { insert, remove, replace } from '../../syntax/index.js';

export const safeFix = (title: string, ...edits: TextEdit[]): Fix => ({ title, safe: true, edits });
export const unsafeFix = (title: string, ...edits: TextEdit[]): Fix => ({ title, safe: false, edits });

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** The blanks that start the line on which an offset lies. */
export function indentAt(source: SourceFile, offset: number): string {
  const { start } = source.lineSpan(source.positionAt(offset).line);
  let end = start;
  while (end < offset && isBlank(source.text[end])) end++;
  return source.text.slice(start, end);
}

/** Removes an item of a block with the comma after it, and its whole line if nothing else is on it. */
export function removeItem({ text }: SourceFile, span: Span): TextEdit {
  let { start, end } = span;
  while (isBlank(text[end])) end++;
  if (text[end] === ',') end++;
  while (isBlank(text[end])) end++;
  while (isBlank(text[start - 1])) start--;
  const lineEnd = text.startsWith('\r\n', end) ? 2 : text[end] === '\n' ? 1 : 0;
  if (lineEnd === 0 && end < text.length) return remove({ start: span.start, end });
  return remove({ start, end: start === 0 || text[start - 1] === '\n' ? end + lineEnd : end });
}

/** Writes a name over each span. A span may be listed twice, as a link is the end of two edges. */
export function rename(spans: Iterable<Span>, name: string): Fix {
  return safeFix(`Rename it to ${code(name)}`, ...[...new Set(spans)].map((span) => replace(span, name)));
}
