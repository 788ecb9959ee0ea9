import type { FileModel } from '../../../semantic/index.js';
import type { Span } from '../../../syntax/index.js';

interface Declared {
  readonly file: FileModel;
  readonly decl: Span;
}

/** The member of a cycle that gets the finding, whichever member the cycle was found from. */
export function firstInSource<Item extends Declared>(items: readonly Item[]): Item | undefined {
  const isBefore = (a: Item, b: Item): boolean =>
    a.file === b.file ? a.decl.start < b.decl.start : a.file.source.path < b.file.source.path;
  return items.reduce<Item | undefined>((first, item) => (!first || isBefore(item, first) ? item : first), undefined);
}
