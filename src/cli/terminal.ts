import { reasonOf } from '../project/index.js';
import { terminalSafeLine, type ReportContext } from '../reporters/index.js';
import { EXIT } from './exit-status.js';

let hasFailed = false;

function onWriteError(error: NodeJS.ErrnoException): void {
  // EPIPE: the reader has seen enough, as with `| head`. A second failure may be that of the complaint below.
  if (error.code === 'EPIPE' || hasFailed) return;
  hasFailed = true;
  process.on('exit', () => (process.exitCode = EXIT.trouble));
  complain('error', `the output cannot be written: ${reasonOf(error)}`);
}

function watched(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listenerCount('error', onWriteError) === 0 ? stream.on('error', onWriteError) : stream;
}

/** For code that writes to the streams by itself. */
export function watchStreams(): void {
  [process.stdout, process.stderr].forEach(watched);
}

export function print(text: string | Uint8Array): void {
  if (text.length > 0) watched(process.stdout).write(text);
}

export function printError(text: string): void {
  if (text.length > 0) watched(process.stderr).write(text);
}

/** One line on standard error. */
export function complain(kind: 'error' | 'note', message: string): void {
  printError(`${kind}: ${terminalSafeLine(message)}\n`);
}

/** A flag wins over `FORCE_COLOR`, that over `NO_COLOR`, and that over what standard output is. */
export function colorLevel(flag: boolean | undefined): ReportContext['colorLevel'] {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR === undefined ? undefined : FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return (flag ?? forced ?? (!NO_COLOR && TERM !== 'dumb' && process.stdout.isTTY)) ? 1 : 0;
}
