import fs from 'node:fs';
import path from 'node:path';
import type { SourceFile } from '../syntax/index.js';
import { encode } from './encoding.js';
import { FileError, fileError } from './errors.js';

/** Writes beside the file and renames, so that no reader sees half of it and a full disk loses nothing. */
function replaceAtomically(
  file: string,
  bytes: Buffer,
  { mode, uid, gid }: fs.Stats,
  isUnchanged: () => boolean,
): boolean {
  const temporary = path.join(path.dirname(file), `.neva-lint-${process.pid}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      const made = fs.fstatSync(descriptor);
      if (made.uid !== uid || made.gid !== gid) fs.fchownSync(descriptor, uid, gid);
      fs.fchmodSync(descriptor, mode);
    } finally {
      fs.closeSync(descriptor);
    }
    if (!isUnchanged()) return false;
    fs.renameSync(temporary, file);
    return true;
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Saves a new version of a file, keeping its owner, permissions and links. Throws a `FileError` and leaves it as it is otherwise. */
export function replaceFile(before: SourceFile, after: SourceFile): void {
  try {
    const file = fs.realpathSync.native(before.path);
    const holds = (source: SourceFile): boolean => fs.readFileSync(file).equals(encode(source));
    // Two links may lead to one file, which the first of them has then mended.
    if (holds(after)) return;
    const stats = fs.statSync(file);
    if ((stats.mode & 0o222) === 0) throw new FileError(before.path, 'was not fixed, because it is read-only');
    fs.accessSync(file, fs.constants.W_OK);
    if (stats.nlink > 1 && holds(before)) {
      // A rename would part the file from its other names.
      fs.writeFileSync(file, encode(after));
    } else if (!replaceAtomically(file, encode(after), stats, () => holds(before))) {
      throw new FileError(before.path, 'was not fixed, because it has changed since it was read');
    }
  } catch (error) {
    throw fileError(before.path, 'written', error);
  }
}
