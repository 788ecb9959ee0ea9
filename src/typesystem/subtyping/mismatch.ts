import type { LimitError } from '../limits.js';
import type { Definition, Field, Tag, Type } from '../types.js';

/** One move from two types to a pair of their parts. */
export type Step =
  | { readonly kind: 'field'; readonly name: string; readonly sub: Field; readonly sup: Field }
  | { readonly kind: 'tag'; readonly name: string; readonly sub: Tag; readonly sup: Tag }
  /** Past an `in` or `inout` parameter, the two sides may have changed places. */
  | { readonly kind: 'argument'; readonly index: number; readonly definition: Definition }
  | { readonly kind: 'element' }
  /** A member of the untagged union that should fit. */
  | { readonly kind: 'member'; readonly index: number };

export type Reason =
  | { readonly kind: 'different' }
  | { readonly kind: 'missing-field'; readonly field: Field }
  | { readonly kind: 'extra-tag'; readonly tag: Tag }
  /** One of the two has a payload and the other is bare. */
  | { readonly kind: 'tag-payload'; readonly sub: Tag; readonly sup: Tag }
  | { readonly kind: 'extra-member'; readonly member: string }
  | { readonly kind: 'enum-order' }
  | { readonly kind: 'too-short' }
  /** `sup` is an untagged union. */
  | { readonly kind: 'no-member' }
  /** No verdict was reached; `sub` and `sup` are the whole types. */
  | LimitError;

/** Why a type does not fit: `sub` and `sup` are the innermost types that differ, and `path` leads to them. */
export interface Mismatch {
  readonly path: readonly Step[];
  readonly sub: Type;
  readonly sup: Type;
  readonly reason: Reason;
}

export function mismatchOf(sub: Type, sup: Type, reason: Reason = { kind: 'different' }): Mismatch {
  return { path: [], sub, sup, reason };
}

export function below(step: Step, mismatch: Mismatch): Mismatch {
  return { ...mismatch, path: [step, ...mismatch.path] };
}
