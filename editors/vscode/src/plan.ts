// Decides which copy of neva-lint serves which files. It knows nothing of VS Code, so the quick tests reach it.
import path from 'node:path';
import { isInside } from '../../../src/project/paths.js';
import { projectCopyOver, type Copy } from './copies.js';

export interface Folder {
  readonly path: string;
  /** Whether there is a `.neva` file in it. Other folders may be huge, and no server should walk them. */
  readonly hasCode: boolean;
  /** The setting, which a workspace can change. */
  readonly useProjectCopy: boolean;
}

export interface Situation {
  readonly isTrusted: boolean;
  readonly bundled: Copy;
  /** Those of the workspace. */
  readonly folders: readonly Folder[];
  /** The Neva files that have been opened. */
  readonly files: Iterable<string>;
  /** The roots of the copies that have failed. */
  readonly failed: ReadonlySet<string>;
}

/** A folder and the copy that serves it, apart from the territories inside it. */
export interface Territory {
  readonly path: string;
  readonly hasCode: boolean;
  readonly copy: Copy;
}

/** Plain data, so that two plans can be compared. */
export interface Plan {
  readonly isTrusted: boolean;
  readonly bundled: Copy;
  readonly territories: readonly Territory[];
}

const innermostOver = <Place extends { path: string }>(places: readonly Place[], file: string): Place | undefined =>
  places.filter((place) => isInside(place.path, file)).sort((a, b) => b.path.length - a.path.length)[0];

export function makePlan({ isTrusted, bundled, folders, files, failed }: Situation): Plan {
  const search = (folder: Folder, start: string): ReturnType<typeof projectCopyOver> => {
    const found = isTrusted && folder.useProjectCopy ? projectCopyOver(start) : undefined;
    return found && !failed.has(found.copy.root) ? found : undefined;
  };
  const territories = new Map<string, Territory>();
  for (const folder of folders) {
    const copy = search(folder, folder.path)?.copy ?? bundled;
    territories.set(folder.path, { path: folder.path, hasCode: folder.hasCode, copy });
  }
  // A copy further down may be part of third-party code, so it runs only once the user opens a file of its project.
  for (const file of files) {
    const folder = innermostOver(folders, file);
    const found = folder && search(folder, path.dirname(file));
    if (found && isInside(folder.path, found.home))
      territories.set(found.home, { path: found.home, hasCode: true, copy: found.copy });
  }
  return { isTrusted, bundled, territories: [...territories.values()] };
}

export const copyFor = ({ territories, bundled }: Plan, file: string): Copy =>
  innermostOver(territories, file)?.copy ?? bundled;

/** The folders that a copy checks as a whole. */
export const foldersOf = ({ territories }: Plan, { root }: Copy): string[] =>
  territories.filter(({ hasCode, copy }) => hasCode && copy.root === root).map((territory) => territory.path);
