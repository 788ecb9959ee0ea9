import fs from 'node:fs';
import { reasonOf } from '../project/index.js';
import { terminalSafeLine, type ReportContext } from '../reporters/index.js';
import { EXIT } from './exit-status.js';

export const STDOUT = 1;
export const STDERR = 2;
export type Output = typeof STDOUT | typeof STDERR;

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

/** A stream may still be writing, or have an error to report. */
export const isAllWritten = (): boolean => streamed.size === 0;

const isDevice = (descriptor: number): boolean => fs.fstatSync(descriptor).isCharacterDevice();

const streamOf = (output: Output): NodeJS.WriteStream => (output === STDOUT ? process.stdout : process.stderr);

export const isTerminal = (output: Output): boolean => isDevice(output) && streamOf(output).isTTY === true;

/** Files and pipes are written directly while they keep up, as setting up a stream is a tenth of a small run. */
export function write(descriptor: Output, text: string | Uint8Array): void {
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
  try {
    withErrorHandler(streamOf(descriptor)).write(rest);
  } catch (error) {
    // Early releases of Node 20 throw the error of a device, where later ones emit it.
    onWriteError(error as NodeJS.ErrnoException);
  }
}

export const print = (text: string | Uint8Array): void => write(STDOUT, text);
export const printError = (text: string): void => write(STDERR, text);

/** One line on standard error. */
export function printMessage(kind: 'error' | 'note', message: string): void {
  printError(`${kind}: ${terminalSafeLine(message)}\n`);
}

/** A flag wins over `FORCE_COLOR`, that over `NO_COLOR`, and that over whether the output is a terminal. */
export function colorLevel(flag: boolean | undefined, output: Output): ReportContext['colorLevel'] {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  const forced = FORCE_COLOR === undefined ? undefined : FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return (flag ?? forced ?? (!NO_COLOR && TERM !== 'dumb' && isTerminal(output))) ? 1 : 0;
}

/** `COLUMNS` wins over the terminal's own width. Undefined if there is neither. */
export function columnsOf(output: Output): number | undefined {
  const { COLUMNS = '' } = process.env;
  if (/^[1-9]\d*$/.test(COLUMNS)) return Number(COLUMNS);
  return (isTerminal(output) && streamOf(output).columns) || undefined;
}
