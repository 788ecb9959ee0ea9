import type { SyntaxFault } from '../tree.js';

/** In the order of each group's first item. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** The first of several faults that are one mistake, with a fix that mends them all. */
export function mergeFaults(faults: readonly SyntaxFault[]): SyntaxFault | undefined {
  const [first] = faults;
  if (!first?.fix) return first;
  const edits = new Map(faults.flatMap(({ fix }) => fix?.edits ?? []).map((edit) => [edit.start, edit]));
  return { ...first, fix: { ...first.fix, edits: [...edits.values()] } };
}
