// What all uses of a component share by mistake.
//
// While it flattens a node, the compiler writes two things into the node's component instead of into a copy: the name
// that the handler has for an unnamed port of its interface, and each dependency that the component hands down in
// braces. The use that happens to be flattened first so decides for all the others.
import type { Direction, FileModel, Instance } from '../../semantic/index.js';

/** What one use would write. */
export interface Entry {
  /** The dependency that this use is given. */
  readonly dependency: Instance;
  /** The node of the component that is shared. */
  readonly user: Instance;
  /** The port name, or else the dependency itself. */
  readonly value: string | Instance;
  /** For a dependency: the file in which a later use looks up the name that it finds. */
  readonly lookupFile?: FileModel;
}

export interface Cell {
  /** The side of the unnamed port, or `dependency`. A `bystander` is a dependency that nothing below the braces uses. */
  readonly kind: Direction | 'dependency' | 'bystander';
  readonly entries: Entry[];
}

/** One outcome of the compiler's random order: the value that each cell ends up with. */
export type Build = ReadonlyMap<string, Entry['value']>;

/** Further builds are not tried, so nothing is proved of a program that has more. */
export const MAX_BUILDS = 12;

const identityOf = ({ value }: Entry): unknown => (typeof value === 'string' ? value : value.callee);

/** The first entry of each value. */
export function rivalsIn({ kind, entries }: Cell): Entry[] {
  if (kind === 'bystander') return [];
  const rivals = new Map<unknown, Entry>();
  for (const entry of entries) if (!rivals.has(identityOf(entry))) rivals.set(identityOf(entry), entry);
  return [...rivals.values()];
}

export class SharedCells {
  private readonly byKey = new Map<string, Cell>();

  constructor(private readonly build: Build | undefined) {}

  /** Notes what a use would write, and returns what it gets. Without a build, each use gets its own. */
  write<Value extends Entry['value']>(key: string, kind: Cell['kind'], entry: Entry & { value: Value }): Value {
    const cell = this.byKey.get(key);
    if (cell) cell.entries.push(entry);
    else this.byKey.set(key, { kind, entries: [entry] });
    return (this.build?.get(key) ?? entry.value) as Value;
  }

  /** The cells that have several uses. */
  get shared(): Cell[] {
    return this.byKey.size === 0 ? [] : [...this.byKey.values()].filter(({ entries }) => entries.length > 1);
  }

  /** The cells whose uses disagree. */
  get conflicts(): Cell[] {
    return this.shared.filter((cell) => rivalsIn(cell).length > 1);
  }

  /** Up to one more than `MAX_BUILDS`. */
  get builds(): Build[] {
    let builds: Build[] = [new Map()];
    for (const [key, cell] of this.byKey) {
      const rivals = rivalsIn(cell);
      if (rivals.length < 2) continue;
      builds = builds
        .flatMap((build) => rivals.map(({ value }) => new Map(build).set(key, value)))
        .slice(0, MAX_BUILDS + 1);
    }
    return builds;
  }
}

/** The entries whose dependency a later use cannot find by its name, so that the compiler panics if they come first. */
export function fatalEntries({ entries }: Cell): Entry[] {
  const isLost = (entry: Entry): boolean =>
    entries.some(
      (later) =>
        later !== entry && later.lookupFile && later.lookupFile.lookUp(entry.dependency.decl.ref).kind !== 'component',
    );
  return entries.length > 1 ? entries.slice(0, 16).filter(isLost) : [];
}
