// The tree keeps comments in a list of their own. This gives them back to the items that they stand beside.
import { countBefore, type Span } from '../source.js';
import type { SyntaxTree } from '../tree.js';
import type { Doc } from './document.js';

export interface Commented<Item> {
  /** The lines between it and the item before: comments, and an empty string for each blank line. */
  readonly above: string[];
  /** Undefined in the last entry, which holds the lines below all items. */
  readonly item: Item | undefined;
  /** The comment that ends its last line. */
  beside: string | undefined;
}

/** The items of a file or block, in source order, with all that stands between them in `area`. */
export function withComments<Item extends Span>(
  { source, comments }: Pick<SyntaxTree, 'source' | 'comments'>,
  area: Span,
  items: readonly Item[],
): Commented<Item>[] {
  const lineOf = (offset: number): number => source.positionAt(offset).line;
  const entries: Commented<Item>[] = [];
  let reached = area.start;
  for (const item of [...items.toSorted((a, b) => a.start - b.start), undefined]) {
    const start = item?.start ?? area.end;
    const above: string[] = [];
    const addBlankLinesUpTo = (offset: number): void => {
      for (let line = lineOf(reached) + 1; line < lineOf(offset); line++) above.push('');
    };
    for (const comment of comments.slice(countBefore(comments, reached), countBefore(comments, start))) {
      const previous = entries.at(-1);
      addBlankLinesUpTo(comment.start);
      if (previous && lineOf(comment.start) === lineOf(reached)) previous.beside = source.slice(comment);
      else above.push(source.slice(comment));
      reached = comment.end;
    }
    addBlankLinesUpTo(start);
    entries.push({ above, item, beside: undefined });
    reached = item?.end ?? reached;
  }
  return entries;
}

/** `print` gives the lines of one item. */
export function linesOf<Item>(entries: readonly Commented<Item>[], print: (item: Item) => Doc[]): Doc[] {
  return entries.flatMap(({ above, item, beside }) => {
    const lines = item ? print(item) : [];
    return [...above, ...(beside ? lines.with(-1, [lines.at(-1) ?? '', ' ', beside]) : lines)];
  });
}
