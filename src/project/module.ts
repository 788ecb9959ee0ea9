import type { SourceFile } from '../syntax/index.js';

/** One folder's `.neva` files. */
export interface PackageSource {
  /** From the module's root, with `/`. The root itself is `.`. */
  readonly path: string;
  /** Sorted by name. */
  readonly files: readonly SourceFile[];
  /** False if a file could not be read, so that a name missing from the package proves nothing. */
  readonly isComplete: boolean;
}

/** A module, read on demand: nothing is loaded until it is asked for. */
export interface ModuleSource {
  /** Absolute. */
  readonly root: string;
  /** The package at a path, if that folder holds a `.neva` file. */
  packageAt(path: string): PackageSource | undefined;
  /** The paths of all packages, sorted. This walks the whole module. */
  packagePaths(): readonly string[];
  /** The keys under `deps` in the manifest. */
  readonly dependencyKeys: readonly string[];
  /** The module behind one of `dependencyKeys`; undefined if it is not installed. */
  dependency(key: string): ModuleSource | undefined;
}
