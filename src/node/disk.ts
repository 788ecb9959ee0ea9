import fs from 'node:fs';
import {
  childPath,
  fileError,
  isSourceName,
  MAX_FILE_BYTES,
  tooLarge,
  type EntryKind,
  type FileSystem,
} from '../project/index.js';
import { decode } from './encoding.js';
import { replaceFile } from './replace-file.js';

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

export const FILES: FileSystem = {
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
  replace: replaceFile,
};
