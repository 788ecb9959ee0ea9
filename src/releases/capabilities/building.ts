import type { ReleaseRange } from '../range.js';

/** What a release's compiler does after its analysis, while it rewrites and flattens a program. */
export const BUILDING = {
  /** The interface node for an unnamed dependency is looked up in its component's file. Without this, in the user's. */
  findsInterfaceNodesAtHome: '0.31..',
  /** A node that is given an unnamed dependency keeps its `?` when the compiler fills in an omitted outport name. */
  unnamedDependencyKeepsGuard: '0.35..',
  /** A node that is given an unnamed dependency keeps the overload that was chosen for it. */
  unnamedDependencyKeepsOverload: '0.35..',
  /** A tag's payload in a constant is built by its own type. Without this, it cannot be a list or struct. */
  typedPayloads: '0.41..',
  /** A `Struct` node without fields crashes the compiler. Without this, the program crashes at launch. */
  emptyStructCrashesBuild: '0.29..',
} as const satisfies Record<string, ReleaseRange>;
