import fs from 'node:fs';
import path from 'node:path';
import { getOrInsert, relativePath } from '../project/index.js';

/** The path from a folder to a file, with `/`. Text that has no file keeps its name. */
export function shownPath(folder: string, file: string): string {
  return path.isAbsolute(file) ? relativePath(folder, file) : file;
}

/** Whether a result of `shownPath` leads out of its folder. It is absolute for another drive of Windows. */
export function leadsOutside(relative: string): boolean {
  return relative.startsWith('../') || path.isAbsolute(relative);
}

function withoutLinks(file: string): string {
  try {
    return path.isAbsolute(file) ? fs.realpathSync(file) : file;
  } catch {
    return file; // Text from standard input may name a file that does not exist.
  }
}

/** Gives files the paths by which a code host knows them: from the repository's root, with links resolved. */
export function repositoryPaths(root: string): (file: string) => string {
  const realRoot = withoutLinks(root);
  const known = new Map<string, string>();
  return (file) =>
    getOrInsert(known, file, () => {
      const relative = shownPath(realRoot, withoutLinks(file));
      // If a link leads out of the repository, the code host knows only the link.
      return leadsOutside(relative) ? shownPath(root, file) : relative;
    });
}
