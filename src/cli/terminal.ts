import fs from 'node:fs';
import { reasonOf } from '../project/index.js';
import { terminalSafeLine, type ReportContext } from '../reporters/index.js';
import { EXIT } from './exit-status.js';

let hasFailed = false;
let isClosed = false;

/** Whether a write has failed, so that nobody would see any more output. */
export const isOutputClosed = (): boolean => isClosed;

function onWriteError(error: NodeJS.ErrnoException): void {
  isClosed = true;
  // EPIPE: the reader has seen enough, as with `| head`. A second failure may be that of the message below.
  if (error.code === 'EPIPE' || hasFailed) return;
  hasFailed = true;
  process.on('exit', () => (process.exitCode = EXIT.trouble));
  printMessage('error', `the output cannot be written: ${reasonOf(error)}`);
}

function withErrorHandler(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.listenerCount('error', onWriteError) === 0 ? stream.on('error', onWriteError) : stream;
}

/** For code that writes to the streams by itself. */
export function handleStreamErrors(): void {
  [process.stdout, process.stderr].forEach(withErrorHandler);
}

/** The descriptors that are written through Node's streams. Once one is, it always is, so that output keeps its order. */
const streamed = new Set<number>();

const isDevice = (descriptor: number): boolean => fs.fstatSync(descriptor).isCharacterDevice();

/** Files and pipes are written directly while they keep up, as setting up a stream is a tenth of a small run. */
function write(descriptor: 1 | 2, text: string | Uint8Array): void {
  let rest = typeof text === 'string' ? Buffer.from(text) : text;
  try {
    if (rest.length > 0 && !streamed.has(descriptor) && !isDevice(descriptor)) {
      while (rest.length > 0) rest = rest.subarray(fs.writeSync(descriptor, rest));
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return onWriteError(error as NodeJS.ErrnoException);
  }
  if (rest.length === 0) return;
  streamed.add(descriptor);
  withErrorHandler(descriptor === 1 ? process.stdout : process.stderr).write(rest);
}

export const print = (text: string | Uint8Array): void => write(1, text);
export const printError = (text: string): void => write(2, text);

/** One line on standard error. */
export function printMessage(kind: 'error' | 'note', message: string): void {
  printError(`${kind}: ${terminalSafeLine(message)}\n`);
}

/** A flag wins over `FORCE_COLOR`, that over `NO_COLOR`, and that over what standard output is. */
export function colorLevel(flag: boolean | undefined): ReportContext['colorLevel'] {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR === undefined ? undefined : FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return (flag ?? forced ?? (!NO_COLOR && TERM !== 'dumb' && isDevice(1) && process.stdout.isTTY)) ? 1 : 0;
}
