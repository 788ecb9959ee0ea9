/** A stretch of text, as offsets in UTF-16 units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns start at 1, and columns count UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A span together with the file that it lies in. */
export interface Location {
  readonly source: SourceFile;
  readonly span: Span;
}

/** Replaces a span with text. */
export interface TextEdit extends Span {
  readonly text: string;
}

export interface Fix {
  /** What the fix does, as a command: "Remove the port name". */
  readonly title: string;
  /** True only if every port gets the same messages after waiting for the same things, and no `pub` interface changes. */
  readonly safe: boolean;
  /** Edits of the finding's own file that do not overlap. Write line ends as `\n`; they are adapted to the file. */
  readonly edits: readonly TextEdit[];
}

/** How a file's bytes became text. Latin-1 stands for any bytes that are not valid UTF-8. */
export type Encoding = 'utf8' | 'latin1' | 'utf16le' | 'utf16be';

/** The text of one file. It never changes: an edited file is a new object, so it can key a cache. */
export class SourceFile {
  private starts: number[] | undefined;

  constructor(
    /** Absolute, except for text that has no file. */
    readonly path: string,
    /** A byte order mark is kept, as U+FEFF. */
    readonly text: string,
    readonly encoding: Encoding = 'utf8',
  ) {}

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  /** Only LF starts a line, as in Neva's compiler. */
  get lineStarts(): readonly number[] {
    if (!this.starts) {
      this.starts = [0];
      for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) this.starts.push(at + 1);
    }
    return this.starts;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] as number) + 1 };
  }

  /** The span of a line, without its line end. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[line - 1] ?? this.text.length;
    const end = (this.lineStarts[line] ?? this.text.length + 1) - 1;
    return { start, end: end > start && this.text[end - 1] === '\r' ? end - 1 : end };
  }
}

const INDENTATION = /[^\S\r\n]{0,999}/y;

/** The blanks that start the line of an offset. */
export function indentationAt(source: SourceFile, offset: number): string {
  INDENTATION.lastIndex = offset - source.positionAt(offset).column + 1;
  return INDENTATION.exec(source.text)?.[0] ?? '';
}

/** How many of the spans start before the offset. They must be sorted and not overlap. */
export function countBefore(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as Span).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function spanAround<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = spans[countBefore(spans, offset + 1) - 1];
  return span && offset < span.end ? span : undefined;
}
