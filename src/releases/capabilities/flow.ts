import type { ReleaseRange } from '../range.js';

/** What the flow analysis needs to know of a release, beyond its firing table. */
export const FLOW = {
  /** A `Switch` tells two unions with payloads apart by their tags, and unwraps a payload on its `case` outports only. */
  tagAwareSwitch: '0.34..',
} as const satisfies Record<string, ReleaseRange>;
