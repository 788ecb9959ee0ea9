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
  /** A union is printed as JSON, and so is one inside another message. Without this, the latter prints as `{}`. */
  unionsAsJson: '0.35..',
  /** A fan-in sends each message in a wrapper, which most nodes look through, but which equals nothing. */
  fanInWraps: '..0.36',
  /** Lists are compared only as far as the left one goes, and a right one that ends before that is a crash. */
  listsEqualByPrefix: '0.40..',
  /** A list of scalars is stored packed. Its floats then print as in JavaScript, and a failed match prints as `null`. */
  packedLists: '0.40..',
  /** `Add` of two strings puts `right` first. */
  addsStringsBackwards: '..0.27',
  /** `Join` of a stream takes a new `sep` with each item, for as long as the joined text is empty. */
  joinRereadsSeparator: '0.37..0.39',
  /** `Product` numbers its items in order. Without this, each has the index of its `first`. */
  productCountsItems: '0.33..',
  /** An error has the field `child` beside `text`. */
  errorsWithChild: '0.35..',
  /** `sync.Turn` takes its next message while it waits for `done`. Without this, only afterwards. */
  turnReadsAhead: '0.41..',
  /** An unnamed port of an interface meets the dependency's port on that side, whatever its name. */
  unnamedPortsMeetAny: '0.29..',
  /** A dependency that is handed down in braces is looked up in the file of those braces, not in that of the user. */
  dependenciesReadInCallee: '0.34..',
} as const satisfies Record<string, ReleaseRange>;
