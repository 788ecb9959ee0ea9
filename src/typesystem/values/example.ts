import type { Definition, Scalar, Type } from '../types.js';

/** A whole value, as the engine makes one up to show that a type is not empty. Its parts may be shared. */
export type Example =
  | { readonly kind: 'scalar'; readonly value: Scalar }
  | { readonly kind: 'member'; readonly name: string }
  | { readonly kind: 'tag'; readonly name: string; readonly payload: Example | undefined }
  | { readonly kind: 'record'; readonly fields: ReadonlyMap<string, Example> }
  | { readonly kind: 'tuple'; readonly items: readonly Example[] }
  /** The last of `elements` is repeated up to `length`, which may be huge. */
  | { readonly kind: 'array'; readonly elements: readonly Example[]; readonly length: number }
  /** A list, or a dict with any keys. */
  | { readonly kind: 'collection'; readonly definition: Definition; readonly elements: readonly Example[] }
  /** A function that can behave like this, and returns from no other call. */
  | { readonly kind: 'function'; readonly calls: readonly Call[] }
  /** A value that belongs to these nominal types and variables, and to no others. */
  | { readonly kind: 'branded'; readonly brands: readonly Type[]; readonly value: Example }
  /** A value of all these types, whose insides the engine does not know: the caller's own base types. */
  | { readonly kind: 'opaque'; readonly types: readonly Type[] };

export interface Call {
  readonly args: readonly Example[];
  /** `undefined` if the function does not accept the arguments. */
  readonly result: Example | undefined;
}
