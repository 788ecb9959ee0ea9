import type { LimitError } from '../limits.js';
import type { Mismatch } from '../subtyping/mismatch.js';
import type { Definition, Parameter, ReferenceType, Type } from '../types.js';

/** `reference` is the very object that was written. It is missing where `bind` was handed the arguments directly. */
export type ResolveError =
  | { readonly kind: 'unknown-name'; readonly reference: ReferenceType }
  | {
      readonly kind: 'argument-count';
      readonly reference?: ReferenceType | undefined;
      readonly expected: number;
      readonly actual: number;
    }
  | {
      readonly kind: 'constraint';
      readonly reference?: ReferenceType | undefined;
      readonly parameter: Parameter;
      readonly index: number;
      readonly argument: Type;
      readonly constraint: Type;
      readonly mismatch: Mismatch;
    }
  /** Each definition of `cycle` names the next, and `reference`, in the last, names the first. */
  | { readonly kind: 'cycle'; readonly reference: ReferenceType; readonly cycle: readonly Definition[] }
  | { readonly kind: 'growing-recursion'; readonly reference: ReferenceType; readonly definition: Definition }
  | (LimitError & { readonly reference?: ReferenceType | undefined });

/** Unwinds the resolver's recursion. It never leaves the resolver, which returns its `error`. */
export class Unresolvable extends Error {
  constructor(readonly error: ResolveError) {
    super(error.kind);
  }
}
