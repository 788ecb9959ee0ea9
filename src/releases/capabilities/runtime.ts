import type { ReleaseRange } from '../range.js';

/** How a release's programs behave when they run. */
export const RUNTIME = {
  /** A stream is `Open`, its `Data` items and `Close`. Without this, each item is a struct with a `last` flag. */
  unionStreams: '0.40..',
  /** Guards and plain connections to the own `err` outport are merged by a fan-in. */
  mergedErrorSenders: '0.34..',
  /** An interface node that gets no dependency crashes the build. Without this, it never answers. */
  emptyInterfaceCrashes: '0.32..',
  /** `lists.At` goes on after a bad index. Without this, it sends `err` and then crashes. */
  survivesBadIndex: '0.38..',
  /** `Reduce` waits for its handler's last answer. Without this, for about a millisecond. */
  reduceAwaitsLastAnswer: '..0.39',
  /** A `Switch` tells two unions with payloads apart by their tags, and unwraps a payload on its `case` outports only. */
  tagAwareSwitch: '0.34..',
} as const satisfies Record<string, ReleaseRange>;
