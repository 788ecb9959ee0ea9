import fs from 'node:fs';
import type WriteFileAtomic from 'write-file-atomic';
import { FileError, fileError } from '../project/index.js';
import type { SourceFile } from '../syntax/index.js';
import { encode } from './encoding.js';
import { lazyLibrary } from './lazy-library.js';

const writeFileAtomic = lazyLibrary<typeof WriteFileAtomic>('write-file-atomic');

/** Why no temporary file can be made beside a file that is writable itself. */
const NO_TEMPORARY_FILE = ['EACCES', 'EPERM', 'ENAMETOOLONG'];

/** Writes beside the file and renames, so that no reader sees half of it and a full disk or Ctrl+C loses nothing. */
export function writeAtomically(file: string, bytes: Buffer, { fsync = true } = {}): void {
  // The library writes once and takes a short write, as on a full disk, for success. So the bytes are written here.
  writeFileAtomic().sync(file, '', { fsync, tmpfileCreated: (temporary) => fs.writeFileSync(temporary, bytes) });
}

/** Overwrites the old bytes and puts them back on failure. The file is never empty in between. */
function writeInPlace(file: string, bytes: Buffer, oldBytes: Buffer): void {
  const write = (content: Buffer): void => {
    fs.writeFileSync(file, content, { flag: 'r+' });
    fs.truncateSync(file, content.length);
  };
  try {
    write(bytes);
  } catch (error) {
    write(oldBytes);
    throw error;
  }
}

/** A new file in its place would have no other hard links, and only root can give it to someone else. */
function survivesRename({ nlink, uid, gid }: fs.Stats): boolean {
  const user = process.geteuid?.() ?? 0;
  return nlink === 1 && (user === 0 || (user === uid && process.getgroups?.().includes(gid) === true));
}

/** Saves a new version of a file, and keeps its owner, permissions and links. On a `FileError`, it is as it was. */
export function replaceFile(before: SourceFile, after: SourceFile): void {
  try {
    const file = fs.realpathSync.native(before.path);
    const [oldBytes, bytes] = [fs.readFileSync(file), encode(after)];
    // Two links may lead to one file, which the first of them has then mended.
    if (oldBytes.equals(bytes)) return;
    const stats = fs.statSync(file);
    if ((stats.mode & 0o222) === 0) throw new FileError(before.path, 'was not fixed, because it is read-only');
    fs.accessSync(file, fs.constants.W_OK);
    if (!oldBytes.equals(encode(before)))
      throw new FileError(before.path, 'was not fixed, because it has changed since it was read');
    if (!survivesRename(stats)) return writeInPlace(file, bytes, oldBytes);
    try {
      writeAtomically(file, bytes);
    } catch (error) {
      if (!NO_TEMPORARY_FILE.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
      writeInPlace(file, bytes, oldBytes);
    }
  } catch (error) {
    throw fileError(before.path, 'written', error);
  }
}
