import type { SyntaxFault } from '../tree.js';

/** The first of several faults that are one mistake, with a fix that mends them all. */
export function mergeFaults(faults: readonly SyntaxFault[]): SyntaxFault | undefined {
  const [first] = faults;
  if (!first?.fix) return first;
  const edits = new Map(faults.flatMap(({ fix }) => fix?.edits ?? []).map((edit) => [edit.start, edit]));
  return { ...first, fix: { ...first.fix, edits: [...edits.values()] } };
}
