// A piece of code whose line breaks are not chosen yet, and the choice of them.

export type Doc = string | readonly Doc[] | List | Block;

/** Items with commas between them: on one line if they fit, and otherwise one to a line. */
export interface List {
  readonly open: string;
  readonly items: readonly Doc[];
  readonly close: string;
  /** Never on one line. */
  readonly isVertical?: boolean;
}

/** Indented lines between braces. */
export interface Block {
  readonly lines: readonly Doc[];
}

export interface Style {
  readonly lineEnd: string;
  readonly hasTrailingCommas: boolean;
}

/** In characters, of which a tab is one. */
const WIDTH = 80;

/** Undefined if it holds a block. */
function onOneLine(doc: Doc): string | undefined {
  if (typeof doc === 'string') return doc;
  if ('lines' in doc) return undefined;
  const parts = ('items' in doc ? doc.items : doc).map(onOneLine);
  if (parts.includes(undefined)) return undefined;
  return 'items' in doc ? doc.open + parts.join(', ') + doc.close : parts.join('');
}

/** The text of whole lines, each with its line end. */
export function render(docs: readonly Doc[], { lineEnd, hasTrailingCommas }: Style): string {
  const lines: string[] = [];
  const append = (text: string): void => void (lines[lines.length - 1] += text);

  const writeLines = (some: readonly Doc[], depth: number): void => {
    for (const doc of some) {
      lines.push(doc === '' ? '' : '\t'.repeat(depth));
      write(doc, depth);
    }
  };

  const writeBetween = (open: string, inner: readonly Doc[], close: string, depth: number): void => {
    append(open);
    writeLines(inner, depth + 1);
    writeLines([close], depth);
  };

  const writeList = (list: List, depth: number): void => {
    const { open, items, close, isVertical } = list;
    const text = isVertical ? undefined : onOneLine(list);
    // Without a comma after it, a line may not end after a list's only item.
    const canBreak = items.length > (hasTrailingCommas ? 0 : 1);
    if (text !== undefined && (!canBreak || [...`${lines.at(-1)}${text}`].length <= WIDTH)) return append(text);
    const inner = items.map((item, index) => (hasTrailingCommas || index < items.length - 1 ? [item, ','] : item));
    writeBetween(open.trim(), inner, close.trim(), depth);
  };

  const write = (doc: Doc, depth: number): void => {
    if (typeof doc === 'string') append(doc);
    else if ('lines' in doc) writeBetween('{', doc.lines, '}', depth);
    else if ('items' in doc) writeList(doc, depth);
    else for (const part of doc) write(part, depth);
  };

  writeLines(docs, 0);
  return lines.map((line) => line + lineEnd).join('');
}
