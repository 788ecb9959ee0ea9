import type { ReleaseRange } from '../range.js';

/** What a release's analyzer accepts or checks. */
export const ANALYSIS = {
  /** Repeated `def`s in one file are overloads. Without this, the last one wins. */
  overloads: '0.32..',
} as const satisfies Record<string, ReleaseRange>;
