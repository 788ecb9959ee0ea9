import type * as Jsonc from 'jsonc-parser';
import type { SourceFile } from '../syntax/index.js';
import { confusableNote } from './confusables.js';
import { FileError } from './errors.js';
import type { Host } from './host.js';

/** Reads JSON that may have comments. Throws a `FileError` with the position of the first fault. */
export function parseJson(source: SourceFile, host: Host): unknown {
  // A blank in place of the byte order mark keeps the offsets right.
  const text = source.text.replace(/^\uFEFF/, ' ');
  try {
    return JSON.parse(text);
  } catch {
    // The library is slower, but it knows comments and says where a fault is.
    const jsonc = host.library('jsonc-parser');
    const errors: Jsonc.ParseError[] = [];
    const value: unknown = jsonc.parse(text, errors, { allowEmptyContent: true });
    if (!errors[0]) return value;
    const code = jsonc.printParseErrorCode(errors[0].error);
    const reason = `is not valid JSON: ${code.replace(/\B[A-Z]/g, ' $&').toLowerCase()}${confusableNote(source)}`;
    throw new FileError(source.path, reason, source.positionAt(errors[0].offset));
  }
}
