// What stands around a piece of text, and removals that leave it tidy.
import {
  countBefore,
  insert,
  remove,
  type SourceFile,
  type Span,
  type SyntaxTree,
  type TextEdit,
} from '../../syntax/index.js';

/** The offset of the nearest character that is no blank, from `offset` on in the given direction. */
function pastBlanks(text: string, offset: number, step: 1 | -1): number {
  while (text[offset] === ' ' || text[offset] === '\t') offset += step;
  return offset;
}

/** The character before a span, blanks aside. The start of the file counts as a line end. */
export const characterBefore = ({ text }: SourceFile, { start }: Span): string =>
  text[pastBlanks(text, start - 1, -1)] ?? '\n';

/** The character after a span, blanks aside. CRLF and the end of the file count as `\n`. */
export function characterAfter({ text }: SourceFile, { end }: Span): string {
  const character = text[pastBlanks(text, end, 1)] ?? '\n';
  return character === '\r' ? '\n' : character;
}

/** Whether no other item shares its lines. Beside one, an edit can merge the two: `n :data` is one address. */
export const standsAlone = (source: SourceFile, span: Span): boolean =>
  '\n{'.includes(characterBefore(source, span)) && '\n/}'.includes(characterAfter(source, span));

export const holdsComment = ({ comments }: SyntaxTree, { start, end }: Span): boolean =>
  countBefore(comments, end) > countBefore(comments, start);

/** Whether a comment lies in it, ends its last line, or fills the line above it. */
export function isCommented(tree: SyntaxTree, span: Span): boolean {
  const { source } = tree;
  if (tree.comments.length === 0) return false;
  if (holdsComment(tree, span) || characterAfter(source, span) === '/') return true;
  const { line } = source.positionAt(span.start);
  return line > 1 && /^\s*\/\//.test(source.slice(source.lineSpan(line - 1)));
}

/** Joins the spans between which there is only a gap. */
function runsOf({ text }: SourceFile, spans: readonly Span[], gap: RegExp): Span[] {
  const runs: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && gap.test(text.slice(last.end, start))) runs[runs.length - 1] = { ...last, end };
    else runs.push({ start, end });
  }
  return runs;
}

/** Removes an item of a block with the comma after it, and its whole line if nothing else is on it. */
export function removeItem({ text }: SourceFile, span: Span): TextEdit {
  const start = pastBlanks(text, span.start - 1, -1) + 1;
  let end = pastBlanks(text, span.end, 1);
  if (text[end] === ',') end = pastBlanks(text, end + 1, 1);
  const lineEnd = text.startsWith('\r\n', end) ? 2 : text[end] === '\n' ? 1 : 0;
  if (lineEnd === 0 && end < text.length) return remove({ start: span.start, end });
  return remove({ start, end: start === 0 || text[start - 1] === '\n' ? end + lineEnd : end });
}

/** Removes imports or nodes, which may share a line, and leaves no comma behind. */
export function removeEntries(source: SourceFile, entries: readonly Span[]): TextEdit[] {
  return runsOf(source, entries, /^[ \t,]*$/).map((run) =>
    characterBefore(source, run) === ',' && characterAfter(source, run) !== ','
      ? remove({ start: pastBlanks(source.text, run.start - 1, -1), end: run.end })
      : removeItem(source, run),
  );
}

/** Removes declarations, import blocks or connections, with the blank lines that would be left over. */
export const removeParagraphs = (source: SourceFile, spans: readonly Span[]): TextEdit[] =>
  runsOf(source, spans, /^\s*$/).map((run) => removeParagraph(source, run));

function removeParagraph(source: SourceFile, span: Span): TextEdit {
  const { text, lineStarts } = source;
  const edit = removeItem(source, span);
  const [first, last] = [source.positionAt(edit.start), source.positionAt(edit.end)];
  if (first.column > 1 || (last.column > 1 && edit.end < text.length)) return edit;
  const above = first.line > 1 ? source.slice(source.lineSpan(first.line - 1)).trim() : '{';
  const below = edit.end < text.length ? source.slice(source.lineSpan(last.line)).trim() : '}';
  if (above === '' && below === '}') return { ...edit, start: lineStarts[first.line - 2] ?? 0 };
  const isSpare = below === '' && (above === '' || above === '---' || above.endsWith('{'));
  return isSpare ? { ...edit, end: lineStarts[last.line] ?? text.length } : edit;
}

/** Starts a new line after a span. A comment or comma at the end of the span's line stays there. */
export function insertLineAfter(source: SourceFile, span: Span, line: string): TextEdit {
  const lineEnd = source.lineSpan(source.positionAt(span.end).line).end;
  const endsLine = /^[ \t,]*(\/\/.*)?$/.test(source.text.slice(span.end, lineEnd));
  return insert(endsLine ? lineEnd : span.end, `\n${line}`);
}
