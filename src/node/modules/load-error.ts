import { pathToFileURL } from 'node:url';
import { FileError, messageOf } from '../../project/errors.js';

/** Without this, an `await` that never ends would let Node exit in silence, and with status 0. */
export function unlessStuck<Result>(loading: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(new Error('it awaits something that never happens'));
    process.once('beforeExit', giveUp);
    void loading.then(resolve, reject).finally(() => process.off('beforeExit', giveUp));
  });
}

/**
 * Why JavaScript could not be loaded, at the innermost place in `files` that the stack names, or else in the first. The
 * stack of a syntax error in an ES module names none.
 */
export function loadError(error: unknown, files: readonly [string, ...string[]]): FileError {
  const kind = error instanceof SyntaxError ? 'syntax error: ' : '';
  const reason = `cannot be loaded: ${kind}${messageOf(error).split('\n')[0]}`;
  for (const frame of String((error as Error | undefined)?.stack).split('\n')) {
    const [, place = '', line, column = 1] = /^(.*?)(?:\?[\w=-]+)?:(\d+)(?::(\d+))?\)?$/.exec(frame) ?? [];
    const file = files.find((file) => place.endsWith(file) || place.endsWith(pathToFileURL(file).href));
    if (file) return new FileError(file, reason, { line: Number(line), column: Number(column) });
  }
  return new FileError(files[0], reason);
}
