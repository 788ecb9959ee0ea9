// Speaking of the standard library as the user's release has it.
import {
  counterpartIn,
  libraryNameOf,
  releasesWithEntity,
  type LibraryEntity,
  type LibraryOverload,
  type Release,
} from '../../releases/index.js';
import type { Instance } from '../../semantic/index.js';
import type { Note } from '../rule.js';

/** As a file that imports its package writes it: `Eq`, `dotenv.Load`. */
export const qualifiedName = (row: LibraryEntity): string => libraryNameOf(row).replace(/^.*\//, '');

/** What a release calls a library entity, which may have moved: `streams.FromList` or `ListToStream`. */
export function nameIn(release: Release, libraryName: string): string {
  const row = counterpartIn(release, libraryName);
  return row ? qualifiedName(row) : libraryName;
}

/** If a node's library component is as the user assumes in other releases, a note that names them. */
export function otherReleasesNote(
  instance: Instance | undefined,
  isAsAssumed: (signature: LibraryOverload) => boolean,
  claim: string,
): Note[] {
  const name = instance?.entity?.libraryName;
  if (name === undefined) return [];
  const releases = releasesWithEntity(
    (row) => row.kind === 'component' && libraryNameOf(row) === name && row.overloads.some(isAsAssumed),
  );
  return releases ? [{ message: `\`${name}\` ${claim} in Neva ${releases}` }] : [];
}
