import path from 'node:path';

const withSeparator = (folder: string): string => (folder.endsWith(path.sep) ? folder : folder + path.sep);

/** `path.join` for a clean folder and a plain name, at a fraction of the cost. */
export const childPath = (folder: string, name: string): string => withSeparator(folder) + name;

/** Undefined for the root of the file system. */
export function parentOf(child: string): string | undefined {
  const parent = path.dirname(child);
  return parent === child ? undefined : parent;
}

export const baseName = (target: string): string => path.basename(target);

export const withSlashes = (target: string): string => (path.sep === '/' ? target : target.replaceAll(path.sep, '/'));

export const isInside = (folder: string, target: string): boolean => target.startsWith(withSeparator(folder));

/** The path from a folder to a target, with `/`. The folder itself is `.`. */
export function relativePath(folder: string, target: string): string {
  const start = withSeparator(folder);
  const relative = target.startsWith(start) ? target.slice(start.length) : path.relative(folder, target);
  return withSlashes(relative) || '.';
}

export const isSourceName = (name: string): boolean => name.endsWith('.neva');

/** Where `--cache` keeps its results, in the working folder. */
export const CACHE_FOLDER = '.neva-lint-cache';

/** Folders that tools keep for themselves. They may be large, and hold no code of the project. */
export const isToolFolder = (name: string): boolean =>
  name === '.git' || name === 'node_modules' || name === CACHE_FOLDER;

/** An order that is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
