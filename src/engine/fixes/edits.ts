import { byPosition, editText, SourceFile, type Fix, type Span, type TextEdit } from '../../syntax/index.js';

export { fitsFile } from '../../syntax/index.js';

function extentOf({ edits }: Fix): Span {
  if (edits.length === 0) return { start: 0, end: 0 };
  return {
    start: edits.reduce((least, { start }) => Math.min(least, start), Infinity),
    end: edits.reduce((most, { end }) => Math.max(most, end), 0),
  };
}

/** As many fixes as can be applied together, from the top of the file on. The others wait for the next pass. */
export function compatibleFixes<Item extends { readonly fix: Fix }>(items: readonly Item[]): Item[] {
  let reached = -1;
  return items
    .map((item) => ({ item, ...extentOf(item.fix) }))
    .sort(byPosition)
    .flatMap(({ item, start, end }) => {
      if (start <= reached) return [];
      reached = end;
      return item;
    });
}

/** The file after edits that do not overlap. UTF-16 becomes UTF-8, since no compiler reads it. */
export function applyEdits(source: SourceFile, edits: readonly TextEdit[]): SourceFile {
  const { path, text, encoding } = source;
  const adapted = edits.map((edit) => ({ ...edit, text: withLineEndsAt(source, edit) }));
  return new SourceFile(path, editText(text, adapted), encoding === 'latin1' ? encoding : 'utf8');
}

/** A file may mix its line ends, so those of the edited line count. */
export function withLineEndsAt(source: SourceFile, { start, text }: TextEdit): string {
  if (!text.includes('\n')) return text;
  const { lineStarts } = source;
  const nextLine = lineStarts[source.positionAt(start).line] ?? lineStarts.at(-1) ?? 0;
  return source.text[nextLine - 2] === '\r' ? text.replace(/\r?\n/g, '\r\n') : text;
}
