// What one source file may hold. The limits are far above written code, and keep a run within a heap of 512 MB.
import type { SourceFile } from '../syntax/index.js';
import { FileError } from './errors.js';
import { isSourceName } from './paths.js';

const MAX_MEGABYTES = 5;
export const MAX_FILE_BYTES = MAX_MEGABYTES * 1024 * 1024;

const MAX_COUNTS = { lines: 200_000, names: 200_000, arrows: 150_000, 'other tokens': 1_100_000 } as const;
const TOKEN = /'[^']*'|\/\/.*|\w+|->|[^ \t\r]/g;

const limitError = (path: string, excess: string): FileError =>
  new FileError(path, `${excess}, the limit for one file`);

export const tooLarge = (path: string): FileError => limitError(path, `is larger than ${MAX_MEGABYTES} MB`);

/** The file, or why it is past a limit. */
export function withinLimits(source: SourceFile): SourceFile | FileError {
  const { path, text } = source;
  if (text.length <= MAX_COUNTS.lines || !isSourceName(path)) return source;
  if (text.length > MAX_FILE_BYTES) return tooLarge(path);
  const counts = { lines: 0, names: 0, arrows: 0, 'other tokens': 0 };
  for (const [token] of text.matchAll(TOKEN)) {
    const kind =
      token === '\n' ? 'lines' : token === '->' ? 'arrows' : /^[a-z_]/i.test(token) ? 'names' : 'other tokens';
    counts[kind]++;
    if (counts[kind] > MAX_COUNTS[kind])
      return limitError(path, `has more than ${MAX_COUNTS[kind].toLocaleString('en')} ${kind}`);
  }
  return source;
}
