import type { LimitError } from '../limits.js';
import type { Definition, Field, Tag, Type } from '../types.js';
import type { Example } from '../values/example.js';

/** One move from two types to a pair of their parts. */
export type Step =
  | { readonly kind: 'field'; readonly name: string; readonly sub: Field; readonly sup: Field }
  | { readonly kind: 'tag'; readonly name: string; readonly sub: Tag; readonly sup: Tag }
  /** Past an `in` or `inout` parameter, the two sides may have changed places. */
  | { readonly kind: 'argument'; readonly index: number; readonly definition: Definition }
  | { readonly kind: 'element' }
  | { readonly kind: 'item'; readonly index: number }
  /** Of a function. Past it, the two sides have changed places. */
  | { readonly kind: 'parameter'; readonly index: number }
  | { readonly kind: 'result' }
  /** A member of the untagged union that should fit. */
  | { readonly kind: 'member'; readonly index: number };

export type Reason =
  | { readonly kind: 'different' }
  | { readonly kind: 'missing-field'; readonly field: Field }
  /** The field is optional in `sub` only. */
  | { readonly kind: 'optional-field'; readonly field: Field }
  /** The field is optional in `sup`. `sub` is open and does not list it, so there it may hold anything. */
  | { readonly kind: 'unlisted-field'; readonly field: Field }
  /** `sup` is closed and lacks this field. */
  | { readonly kind: 'extra-field'; readonly field: Field }
  /** `sup` is closed and `sub` is not. */
  | { readonly kind: 'open-record' }
  | { readonly kind: 'extra-tag'; readonly tag: Tag }
  /** One of the two has a payload and the other is bare. */
  | { readonly kind: 'tag-payload'; readonly sub: Tag; readonly sup: Tag }
  | { readonly kind: 'extra-member'; readonly member: string }
  | { readonly kind: 'enum-order' }
  | { readonly kind: 'too-short' }
  | { readonly kind: 'too-long' }
  | { readonly kind: 'item-count' }
  | { readonly kind: 'parameter-count' }
  /** `sup` is an untagged union. If one of its members was plainly meant, `closest` says why that does not fit. */
  | { readonly kind: 'no-member'; readonly closest?: Mismatch | undefined }
  /** From `itemOf`: `sub` is no tuple, or too short a one. */
  | { readonly kind: 'missing-item'; readonly index: number }
  /** From `elementOf`: `sub` is no array, list or dict. */
  | { readonly kind: 'no-elements' }
  /** Undecided: it is not known whether the type fits. `sub` and `sup` are the whole types. */
  | LimitError;

/** Why a type does not fit: `sub` and `sup` are the innermost types that differ, and `path` leads to them. */
export interface Mismatch {
  readonly path: readonly Step[];
  readonly sub: Type;
  readonly sup: Type;
  readonly reason: Reason;
  /** A value of the whole first type that is none of the second. Missing if undecided, and with `partByPart`. */
  readonly counterexample?: Example | undefined;
}
