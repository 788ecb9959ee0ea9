import type { Definition, ScalarKind } from './types.js';

/** For languages with rules or base types of their own. */
export interface SubtypingOptions {
  /** With `prefix`, an enum fits only an enum whose members start with its own, in order. Default: `any`. */
  readonly enumOrder?: 'any' | 'prefix' | undefined;
  /** Lets a tag with a payload fit the same tag without one. Default: false. */
  readonly payloadFitsBareTag?: boolean | undefined;
  /**
   * Compares records, tags and the other constructors part by part only, as most compilers do. Such a type then fits
   * a union only through one member, and is never empty. Default: false.
   */
  readonly partByPart?: boolean | undefined;
  /** The language's own base types, with which an answer writes `true | false` as `Bool`. Default: the standard ones. */
  readonly scalars?: Readonly<Partial<Record<ScalarKind, Definition>>> | undefined;
}
