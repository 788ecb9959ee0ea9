import { attempt, FileError, getOrInsert, isAbsolute, relativePath, type Host } from '../project/index.js';

/** The path from a folder to a file, with `/`. Text that has no file keeps its name. */
export function shownPath(folder: string, file: string): string {
  return isAbsolute(file) ? relativePath(folder, file) : file;
}

/** Whether a result of `shownPath` leads out of its folder. It is absolute for another drive of Windows. */
export function leadsOutside(relative: string): boolean {
  return relative.startsWith('../') || isAbsolute(relative);
}

function withoutLinks(file: string, host: Host): string {
  const real = isAbsolute(file) ? attempt(() => host.realPath(file)) : file;
  // Text from standard input may name a file that does not exist.
  return real instanceof FileError ? file : real;
}

/** Gives files the paths by which a code host knows them: from the repository's root, with links resolved. */
export function repositoryPaths(root: string, host: Host): (file: string) => string {
  const realRoot = withoutLinks(root, host);
  const known = new Map<string, string>();
  return (file) =>
    getOrInsert(known, file, () => {
      const relative = shownPath(realRoot, withoutLinks(file, host));
      // If a link leads out of the repository, the code host knows only the link.
      return leadsOutside(relative) ? shownPath(root, file) : relative;
    });
}
