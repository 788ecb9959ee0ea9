import type * as V8 from 'node:v8';
import { lazyLibrary } from '../project/index.js';

const v8 = lazyLibrary<typeof V8>('node:v8');

/** A run on fewer files is over before V8 optimises much, and loading `node:v8` would only slow it down. */
const MANY_FILES = 50;

/**
 * V8 inlines eagerly, as suits a server that runs for hours. On a large module it then spends longer compiling than
 * linting. The limit was measured on V8 11, that of Node 20 (see docs/performance.md), so any other keeps its own.
 */
export function limitInlining(fileCount: number): void {
  if (fileCount < MANY_FILES || !process.versions.v8.startsWith('11.')) return;
  v8().setFlagsFromString('--max-inlined-bytecode-size-cumulative=60');
}
