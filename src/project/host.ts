import fs from 'node:fs';
import type { SourceFile } from '../syntax/index.js';
import { decode } from './encoding.js';
import { fileError } from './errors.js';
import { MAX_FILE_BYTES, tooLarge } from './limits.js';
import { childPath, isSourceName } from './paths.js';

/** A symbolic link has the kind of its target. A dangling one counts as a file, so that reading it gives an error. */
export type EntryKind = 'file' | 'folder' | 'linked-folder' | 'other';

/** The file system. Paths are absolute. */
export interface Host {
  /** Empty if there is no such folder. Throws a `FileError`. */
  list(folder: string): Map<string, EntryKind>;
  /** The keys of `list`, if they can be had more quickly. */
  names?(folder: string): string[] | undefined;
  /** Throws a `FileError`. */
  read(file: string): SourceFile;
  /** Undefined if the folder has no such entry. */
  kindIn(folder: string, name: string): EntryKind | undefined;
  /** Throws a `FileError`. */
  realPath(path: string): string;
}

/** Shared by all reads, which saves asking each file for its size. Only the part in use takes up memory. */
let readBuffer: Buffer | undefined;

function readBytes(file: string): Buffer {
  readBuffer ??= Buffer.allocUnsafeSlow(MAX_FILE_BYTES + 1);
  const descriptor = fs.openSync(file, 'r');
  try {
    for (let size = 0; size <= MAX_FILE_BYTES;) {
      const count = fs.readSync(descriptor, readBuffer, size, readBuffer.length - size, null);
      if (count === 0) return readBuffer.subarray(0, size);
      size += count;
    }
    // The limit is for code. The baseline of a large code base may pass it.
    if (isSourceName(file) || !fs.fstatSync(descriptor).isFile()) throw tooLarge(file);
    return fs.readFileSync(file);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Undefined if nothing can be found, for whatever reason. */
function tryStat(stat: typeof fs.statSync, path: string): fs.Stats | undefined {
  try {
    return stat(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function kindOf(entry: fs.Dirent | fs.Stats, folder: string, name: string): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  if (!entry.isSymbolicLink()) return 'other';
  const target = tryStat(fs.statSync, childPath(folder, name));
  return !target || target.isFile() ? 'file' : target.isDirectory() ? 'linked-folder' : 'other';
}

export const DISK: Host = {
  kindIn(folder, name) {
    const stats = tryStat(fs.lstatSync, childPath(folder, name));
    return stats && kindOf(stats, folder, name);
  },
  list(folder) {
    const entries = new Map<string, EntryKind>();
    try {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        entries.set(entry.name, kindOf(entry, folder, entry.name));
      }
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'ENOTDIR') throw fileError(folder, 'read', error);
    }
    return entries;
  },
  names(folder) {
    try {
      return fs.readdirSync(folder);
    } catch {
      return undefined;
    }
  },
  read(file) {
    try {
      return decode(file, readBytes(file));
    } catch (error) {
      throw fileError(file, 'read', error);
    }
  },
  realPath(path) {
    try {
      return fs.realpathSync.native(path);
    } catch (error) {
      throw fileError(path, 'read', error);
    }
  },
};

/** The disk without some of its files. */
export function diskWithout(isHidden: (file: string) => boolean): Host {
  return {
    ...DISK,
    names: undefined,
    list: (folder) => new Map([...DISK.list(folder)].filter(([name]) => !isHidden(childPath(folder, name)))),
    kindIn: (folder, name) => (isHidden(childPath(folder, name)) ? undefined : DISK.kindIn(folder, name)),
    read: (file) => (isHidden(file) ? missing(file) : DISK.read(file)),
  };
}

function missing(path: string): never {
  throw fileError(path, 'read', { code: 'ENOENT' });
}

/** For a workspace that consists of its overlays alone. */
export const NO_DISK: Host = { list: () => new Map(), kindIn: () => undefined, read: missing, realPath: missing };
