// The terms that the parts of the emptiness check share.
import type { SubtypingOptions } from '../options.js';
import type { Type } from '../types.js';
import type { Example } from '../values/example.js';

/** The values that lie in every type of `inside` and in no type of `outside`. */
export interface Conjunction {
  readonly inside: readonly Type[];
  readonly outside: readonly Type[];
}

/** That a value lies inside a type, or outside it. */
export interface Condition {
  readonly type: Type;
  readonly isInside: boolean;
}

/** What the rule for one constructor may ask about the parts of its values. */
export interface Search {
  readonly options: SubtypingOptions;
  /** A value of the conjunction. Inside a recursive type, `undefined` may rest on an assumption that fails later. */
  find(conjunction: Conjunction): Example | undefined;
  /** Whether there is no value, whatever becomes of the assumptions. */
  isSurelyEmpty(conjunction: Conjunction): boolean;
  /** Counts towards the limit on steps. */
  spend(steps: number): void;
}
