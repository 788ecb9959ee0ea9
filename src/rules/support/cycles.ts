import { MemoTable, type FileModel } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';

/**
 * Finds the cycles of a graph that is explored on demand. Each vertex is visited once, however many roots lead to it,
 * and without recursion, as a path may be thousands long.
 */
export class CycleFinder<Vertex extends object> {
  /** Has every vertex that has been explored. */
  private readonly cycles = new MemoTable<Vertex, readonly Vertex[] | undefined>();

  constructor(private readonly successorsOf: (vertex: Vertex) => readonly Vertex[]) {}

  /** The vertices that both reach `vertex` and are reached from it, itself included; undefined if it is on no cycle. */
  cycleThrough(vertex: Vertex): readonly Vertex[] | undefined {
    if (!this.cycles.has(vertex)) this.explore(vertex);
    return this.cycles.get(vertex);
  }

  /** Tarjan's algorithm for strongly connected components. */
  private explore(root: Vertex): void {
    const open: Vertex[] = [];
    const places = new Map<Vertex, number>();
    const enter = (
      vertex: Vertex,
    ): { vertex: Vertex; next: readonly Vertex[]; taken: number; place: number; lowest: number } => {
      const place = open.push(vertex) - 1;
      places.set(vertex, place);
      return { vertex, next: this.successorsOf(vertex), taken: 0, place, lowest: place };
    };
    const path = [enter(root)];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.next[step.taken++];
      if (next !== undefined) {
        if (this.cycles.has(next)) continue;
        const place = places.get(next);
        if (place === undefined) path.push(enter(next));
        else step.lowest = Math.min(step.lowest, place);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, step.lowest);
      if (step.lowest < step.place) continue;
      const members = open.splice(step.place);
      const isCycle = members.length > 1 || step.next.includes(step.vertex);
      for (const member of members) this.cycles.set(member, isCycle ? members : undefined);
    }
  }
}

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
