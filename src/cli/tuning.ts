// V8 is tuned for servers that run for hours, and a lint run is over in a blink or in seconds.
import type * as V8 from 'node:v8';
import { DISK, lazyLibrary, type Host } from '../project/index.js';

const v8 = lazyLibrary<typeof V8>('node:v8');

/** The flags were measured on V8 11, that of Node 20. Any other keeps its defaults. */
function setFlags(flags: string): void {
  if (process.versions.v8.startsWith('11.')) v8().setFlagsFromString(flags);
}

/** For little text, compiling and growing the heap cost more than they save. */
const SHORT_RUN = '--no-sparkplug --no-opt --no-parallel-scavenge --semi-space-growth-factor=1';
const DEFAULTS = '--sparkplug --opt --parallel-scavenge --semi-space-growth-factor=2';
/** For much text V8 inlines too eagerly, and takes the first objects, which survive, as a sign that all will. */
const LONG_RUN = '--max-inlined-bytecode-size-cumulative=60 --interrupt-budget=300000 --no-allocation-site-pretenuring';

const MUCH_TEXT = 16_000;

/** Sets V8's flags by how much text a run has read so far. */
export class Tuning {
  private characters = 0;
  private isTuned = false;

  /** The disk, to be read through this. */
  readonly host: Host = {
    ...DISK,
    read: (file) => {
      const source = DISK.read(file);
      const wasShort = this.isShort;
      this.characters += source.text.length;
      if (this.isTuned && wasShort && !this.isShort) setFlags(`${DEFAULTS} ${LONG_RUN}`);
      return source;
    },
  };

  private get isShort(): boolean {
    return this.characters < MUCH_TEXT;
  }

  /** The defaults come back after a short run, as Node loads its own modules quickly only under those. */
  during<Result>(work: () => Result): Result {
    setFlags(this.isShort ? SHORT_RUN : LONG_RUN);
    this.isTuned = true;
    try {
      return work();
    } finally {
      this.isTuned = false;
      if (this.isShort) setFlags(DEFAULTS);
    }
  }
}
