// Chooses what a code frame shows. Its cost depends on what is shown, never on the length of a line or a span.
import { groupBy } from '../../rules/index.js';
import type { SourceFile, Span } from '../../syntax/index.js';
import { textStart } from '../positions.js';
import { terminalSafe } from '../text.js';

/** A span to underline. */
export interface Annotation {
  readonly span: Span;
  readonly isPrimary: boolean;
  readonly message?: string | undefined;
}

export interface Underline extends Omit<Annotation, 'span'> {
  /** The row's text up to the start of the underline. */
  readonly toStart: string;
  /** The row's text up to its end. */
  readonly toEnd: string;
}

/** A line of source, or a window on a long one, ready to print. */
export interface Row {
  readonly line: number;
  readonly text: string;
  /** From left to right. */
  readonly underlines: readonly Underline[];
}

/** A longer span shows only its first two lines and its last. */
const MAX_SPAN_LINES = 4;
/** A longer line is cut to windows of this many UTF-16 units. */
const WINDOW = 140;
/** How much of a cut line is shown before an annotation. */
const CONTEXT_BEFORE = 40;
const ELLIPSIS = '...';

/** Source text as it is printed. */
export function printable(text: string): string {
  return terminalSafe(text).replaceAll('\t', '    ');
}

/** No row fills more than `room` columns. */
export function excerpt(source: SourceFile, annotations: readonly Annotation[], room: number): Row[] {
  const parts = annotations.flatMap((annotation) => splitByLine(source, annotation));
  return [...groupBy(parts, ({ line }) => line)]
    .sort(([a], [b]) => a - b)
    .flatMap(([line, onLine]) => {
      const pieces = onLine.flatMap(({ piece }) => piece ?? []);
      return pieces.length > 0 ? rowsOfLine(source, line, pieces, room) : { line, text: '', underlines: [] };
    });
}

/** The piece of an annotation on each line that is shown. The last carries the message, and a blank line has none. */
function splitByLine(
  source: SourceFile,
  { span, isPrimary, message }: Annotation,
): { line: number; piece?: Annotation }[] {
  // After a final line end there is no line to show, so the end of the file is drawn on the line before.
  const lineAt = (offset: number): number => source.positionAt(Math.min(offset, source.text.length - 1)).line;
  const first = lineAt(span.start);
  const last = lineAt(Math.max(span.start, span.end - 1));
  const count = last - first + 1;
  const lines = count > MAX_SPAN_LINES ? [first, first + 1, last] : Array.from({ length: count }, (_, i) => first + i);
  return lines.map((line) => {
    const whole = source.lineSpan(line);
    const end = Math.min(span.end, whole.end);
    const indentation = source.text.slice(whole.start, Math.min(end, whole.start + WINDOW)).search(/[^ \t]/);
    if (indentation < 0 && line !== first && line !== last) return { line };
    const start = line === first ? Math.min(span.start, end) : whole.start + Math.max(0, indentation);
    return { line, piece: { span: { start, end }, isPrimary, message: line === last ? message : undefined } };
  });
}

function rowsOfLine(source: SourceFile, line: number, pieces: Annotation[], room: number): Row[] {
  pieces.sort((a, b) => a.span.start - b.span.start);
  const { start, end } = source.lineSpan(line);
  // A byte order mark is shown only to the finding that is about it.
  const coversBom = pieces.some(({ span }) => span.start === 0 && span.end > 0);
  const whole = { start: coversBom ? start : Math.max(start, textStart(source)), end };

  const windows: { span: Span; pieces: Annotation[] }[] = [];
  for (const piece of pieces) {
    const current = windows.at(-1);
    if (current && (piece.span.start < current.span.end || current.span.end === end)) current.pieces.push(piece);
    else windows.push({ span: narrowed(source, windowAt(piece.span.start, whole), piece.span, room), pieces: [piece] });
  }

  return windows.map(({ span, pieces }) => {
    const [from, to] = [characterStart(source, span.start), characterEnd(source, span.end)];
    const upTo = (offset: number): string =>
      (from > whole.start ? ELLIPSIS : '') + printable(source.slice({ start: from, end: Math.min(offset, to) }));
    return {
      line,
      text: upTo(to) + (to < end ? ELLIPSIS : ''),
      underlines: pieces.map(({ span, ...annotation }) => ({
        ...annotation,
        toStart: upTo(characterStart(source, span.start)),
        toEnd: upTo(characterEnd(source, span.end)),
      })),
    };
  });
}

function windowAt(offset: number, line: Span): Span {
  const start = Math.max(line.start, Math.min(offset - CONTEXT_BEFORE, line.end - WINDOW));
  return { start, end: Math.min(line.end, start + WINDOW) };
}

/** An upper bound that needs no table: no character below U+1100 is wide, and none is wider than two columns. */
const widthOf = (unit: string): number => (unit < '\u1100' || printable(unit) !== unit ? printable(unit).length : 2);

/** The part of a window that fits the terminal. It grows from the span outwards. */
function narrowed(source: SourceFile, window: Span, span: Span, room: number): Span {
  if (room === Infinity) return window;
  const widths = Array.from(source.slice(window), (character) =>
    character.length > 1 ? [2, 0] : [widthOf(character)],
  ).flat();
  // The last column stays free, for an underline that points past the end of the line.
  const isWhole = widths.length < WINDOW && widths.reduce((sum, width) => sum + width, 0) < room;
  if (isWhole) return window;
  const budget = room - 2 * ELLIPSIS.length;
  let start = Math.max(0, span.start - window.start);
  let end = start;
  let used = 0;
  const take = (index: number, limit: number): boolean => {
    const fits = used + (widths[index] ?? Infinity) <= limit;
    if (fits) used += widths[index] as number;
    return fits;
  };
  while (end < span.end - window.start && take(end, budget * 0.75)) end++;
  while (take(start - 1, budget * 0.85)) start--;
  while (take(end, budget)) end++;
  while (take(start - 1, budget)) start--;
  return { start: characterEnd(source, window.start + start), end: window.start + end };
}

const splitsPair = ({ text }: SourceFile, offset: number): boolean => (text.codePointAt(offset - 1) ?? 0) > 0xffff;
const characterStart = (source: SourceFile, offset: number): number => offset - Number(splitsPair(source, offset));
const characterEnd = (source: SourceFile, offset: number): number => offset + Number(splitsPair(source, offset));
