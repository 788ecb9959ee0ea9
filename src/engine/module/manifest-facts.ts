import type { ReleaseRange } from '../../releases/index.js';

/** How the compilers differ in reading a manifest. */
export const MANIFEST_FACTS = {
  /** A dependency keyed `std` is refused. Without this, the standard library silently replaces it. */
  refusesStandardKey: '0.33..',
  /** The compiler takes itself for the release before, and so refuses a manifest that names its own. */
  refusesOwnVersion: '0.36..0.36',
} as const satisfies Record<string, ReleaseRange>;
