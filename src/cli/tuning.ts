import type * as V8 from 'node:v8';
import { lazyLibrary } from '../project/index.js';

const v8 = lazyLibrary<typeof V8>('node:v8');

/** From so many files on, a run lasts long enough for V8's optimising compiler to matter. */
const MANY_FILES = 200;

/**
 * V8 is tuned for servers that run for hours. For a run of seconds it inlines more than it gains, and it takes the
 * first package's objects, which survive, as a sign that all will. The flags were measured on V8 11, that of Node 20.
 */
export function tuneFor(fileCount: number): void {
  if (fileCount < MANY_FILES || !process.versions.v8.startsWith('11.')) return;
  v8().setFlagsFromString(
    '--max-inlined-bytecode-size-cumulative=60 --interrupt-budget=300000 --no-allocation-site-pretenuring',
  );
}
