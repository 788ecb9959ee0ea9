import type { ReleaseRange } from './range.js';
import type { Release } from './release.js';
import rows from './stdlib.json' with { type: 'json' };

/** Types are written in Neva and read in the entity's own package. */
export interface LibraryParameter {
  readonly name: string;
  readonly constraint: string;
}

export interface LibraryPort {
  /** Empty for an unnamed port. */
  readonly name: string;
  readonly type: string;
  readonly array?: boolean;
}

export interface LibrarySignature {
  readonly typeParams: readonly LibraryParameter[];
  readonly inports: readonly LibraryPort[];
  readonly outports: readonly LibraryPort[];
}

export interface LibraryOverload extends LibrarySignature {
  /** Implemented by the runtime (`#extern`) rather than in Neva. */
  readonly native?: boolean;
  readonly autoports?: boolean;
  /** The component's interface nodes, which its user fills. */
  readonly dependencies?: readonly { readonly node: string; readonly interface: string }[];
}

/** One entity of the standard library, as it is in a range of releases. */
export type LibraryEntity = {
  readonly package: string;
  readonly name: string;
  readonly public: boolean;
  readonly releases: ReleaseRange;
} & (
  | { readonly kind: 'type'; readonly typeParams: readonly LibraryParameter[]; readonly type: string | null }
  | { readonly kind: 'const'; readonly type: string; readonly value: number | readonly string[] }
  | ({ readonly kind: 'interface' } & LibrarySignature)
  | { readonly kind: 'component'; readonly overloads: readonly LibraryOverload[] }
);

/** Every entity of every release. */
export const LIBRARY = rows as readonly LibraryEntity[];

/** Entities by name, in packages by path. */
export type Library = ReadonlyMap<string, ReadonlyMap<string, LibraryEntity>>;

const libraries = new Map<Release, Library>();

export function libraryOf(release: Release): Library {
  const known = libraries.get(release);
  if (known) return known;
  const packages = new Map<string, Map<string, LibraryEntity>>();
  for (const entity of LIBRARY) {
    if (!release.isIn(entity.releases)) continue;
    const entities = packages.get(entity.package) ?? new Map<string, LibraryEntity>();
    packages.set(entity.package, entities.set(entity.name, entity));
  }
  libraries.set(release, packages);
  return packages;
}

/** The names that make up a message of `stream<T>`: the tags of a union or the fields of a struct, the item's first. */
export const streamPartsIn = (release: Release): readonly [item: string, ...others: string[]] =>
  release.has('unionStreams') ? ['Data', 'Open', 'Close'] : ['data', 'idx', 'last'];
