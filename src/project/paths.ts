// Paths, without Node. An absolute path shows which system it belongs to: it starts with `/`, or else with a drive or
// a network share of Windows. Unless a function says otherwise, it takes such paths, with no `.`, `..` or closing separator.

/** `C:\`, `\\server\share\` or `\\?\C:\`; also `C:` and `\`, which are only half of a root. */
const WINDOWS_ROOT = /^(?:[\\/]{2}[^\\/]+[\\/]+[^\\/]+|[a-z]:)?[\\/]?/i;

const isPosix = (target: string): boolean => target[0] === '/';

const separatorOf = (target: string): string => (isPosix(target) ? '/' : '\\');

const rootOf = (target: string): string => (isPosix(target) ? '/' : (WINDOWS_ROOT.exec(target)?.[0] ?? ''));

const namesIn = (target: string): string[] =>
  target.slice(rootOf(target).length).split(separatorOf(target)).filter(Boolean);

function withSeparator(folder: string): string {
  const separator = separatorOf(folder);
  return folder.endsWith(separator) ? folder : folder + separator;
}

/** Takes any text. */
export const isAbsolute = (target: string): boolean => isPosix(target) || /^(?:[a-z]:[\\/]|\\\\)/i.test(target);

/** The path of a folder's entry. */
export const childPath = (folder: string, name: string): string => withSeparator(folder) + name;

/** The folder that holds a path. A root is its own folder. */
export function folderOf(child: string): string {
  return child.slice(0, Math.max(child.lastIndexOf(separatorOf(child)), rootOf(child).length));
}

/** Undefined for the root of the file system. */
export function parentOf(child: string): string | undefined {
  const parent = folderOf(child);
  return parent === child ? undefined : parent;
}

export const baseName = (target: string): string => target.slice(target.lastIndexOf(separatorOf(target)) + 1);

/** Any text that is a path on the system of `folder`, with `/` for its separators. */
export const withSlashes = (text: string, folder: string): string =>
  isPosix(folder) ? text : text.replaceAll('\\', '/');

export const isInside = (folder: string, target: string): boolean => target.startsWith(withSeparator(folder));

/** Where a path, written in any way, leads from a folder. On Windows, `D:a` starts at the root of another drive. */
export function resolvePath(folder: string, given: string): string {
  const text = withSlashes(given, folder);
  const start = isPosix(folder) ? (isPosix(text) ? '/' : '') : (WINDOWS_ROOT.exec(text)?.[0] ?? '');
  const root = withSeparator(rootOf(folder));
  const isRelative = start === '' || `${start}\\`.toLowerCase() === root.toLowerCase();
  const names = isRelative ? namesIn(folder) : [];
  for (const name of text.slice(start.length).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  const newRoot = start === '' || start === '/' ? root : withSeparator(start.replace(/(?<=..)\/+|\//g, '\\'));
  return newRoot + names.join(separatorOf(folder));
}

/** The path from a folder to a target, with `/`. The folder itself is `.`, and another drive of Windows stays absolute. */
export function relativePath(folder: string, target: string): string {
  const start = withSeparator(folder);
  return withSlashes(target.startsWith(start) ? target.slice(start.length) : wayOut(folder, target), folder) || '.';
}

/** Climbs to the innermost folder that holds both. */
function wayOut(folder: string, target: string): string {
  const isSame = (a: string, b = ''): boolean => (isPosix(folder) ? a === b : a.toLowerCase() === b.toLowerCase());
  if (!isSame(rootOf(folder), rootOf(target))) return target;
  const [from, to] = [namesIn(folder), namesIn(target)];
  const firstOther = from.findIndex((name, index) => !isSame(name, to[index]));
  const shared = firstOther < 0 ? from.length : firstOther;
  return [...from.slice(shared).fill('..'), ...to.slice(shared)].join('/');
}

export const isSourceName = (name: string): boolean => name.endsWith('.neva');

/** Where `--cache` keeps its results, in the working folder. */
export const CACHE_FOLDER = '.neva-lint-cache';

/** Folders that tools keep for themselves. They may be large, and hold no code of the project. */
export const isToolFolder = (name: string): boolean =>
  name === '.git' || name === 'node_modules' || name === CACHE_FOLDER;

/** An order that is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
