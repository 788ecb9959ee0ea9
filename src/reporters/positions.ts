import type { Location, Position, SourceFile, Span } from '../syntax/index.js';
import { shownPath } from './paths.js';
import { terminalSafeLine } from './text.js';

export interface Range {
  readonly start: Position;
  /** Exclusive. */
  readonly end: Position;
}

export function rangeOf(source: SourceFile, span: Span): Range {
  return { start: source.positionAt(span.start), end: source.positionAt(span.end) };
}

/** The offset of the first character after the byte order mark, if there is one. */
export function textStart(source: SourceFile): number {
  return source.text.startsWith('\ufeff') ? 1 : 0;
}

/** The range as editors and code hosts see it, for whom a byte order mark takes no column. */
export function visibleRangeOf(source: SourceFile, span: Span): Range {
  const positionAt = (offset: number): Position => {
    const { line, column } = source.positionAt(offset);
    return { line, column: line === 1 ? Math.max(1, column - textStart(source)) : column };
  };
  return { start: positionAt(span.start), end: positionAt(span.end) };
}

/** `file:line:column`, which terminals and editors make clickable. */
export function placeOf({ source, span }: Location, cwd: string): string {
  const { line, column } = visibleRangeOf(source, span).start;
  return `${terminalSafeLine(shownPath(cwd, source.path))}:${line}:${column}`;
}
