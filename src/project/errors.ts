import type { Position } from '../syntax/index.js';
import { relativePath } from './paths.js';

/** A file or folder that cannot be used, with the cause in a person's words. */
export class FileError extends Error {
  override readonly name = 'FileError';

  constructor(
    readonly path: string,
    reason: string,
    readonly position?: Position,
  ) {
    super(reason);
  }

  /** `path:line:column: reason`, with the path as seen from a folder. */
  describe(folder: string): string {
    const place = this.position ? `:${this.position.line}:${this.position.column}` : '';
    return `${relativePath(folder, this.path)}${place}: ${this.message}`;
  }
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'no such file or folder',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EROFS: 'the file system is read-only',
};

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Puts a failed system call into words. */
export const reasonOf = (error: unknown): string =>
  REASONS[(error as { code?: string }).code ?? ''] ?? messageOf(error);

export function fileError(path: string, action: 'read' | 'written', error: unknown): FileError {
  return error instanceof FileError ? error : new FileError(path, `cannot be ${action}: ${reasonOf(error)}`);
}

/** Hands a `FileError` back as a value, so that the other files are still dealt with. */
export function attempt<Result>(action: () => Result): Result | FileError {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}
