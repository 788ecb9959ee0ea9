import type { Fault, FaultKind, Diagnosis } from '../../../flow/index.js';
import type { Release } from '../../../releases/index.js';
import type { Fix } from '../../../syntax/index.js';
import type { Note } from '../../rule.js';
import type { Place } from '../../support/places.js';

/** A fault of a simulated run, in words. */
export interface Cause {
  /** The id of the rule that is named after it. */
  readonly rule: string;
  readonly place: Place;
  /** What is wrong. What follows from it, such as a hang, is added. */
  readonly message: string;
  readonly hint: string;
  readonly notes?: readonly Note[];
  /** Its edits lie in the file of `place`. */
  readonly fix?: Fix | undefined;
}

export interface Context extends Diagnosis {
  readonly release: Release;
  /** A hang that no other rule is named after is a `deadlock` if it is certain, and else one of this rule. */
  deadlockOr(rule: string): string;
}

export type Wordings<Kinds extends FaultKind> = {
  readonly [Kind in Kinds]: (fault: Fault<Kind>, context: Context) => Cause;
};
