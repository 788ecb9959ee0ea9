// Where the standard library falls short of its signatures.
import type { ReleaseRange } from './range.js';

/** A native component that is declared, but for which the runtime has no function. */
export interface Unimplemented {
  /** The base types that it lacks, or all of them. */
  readonly types: readonly string[] | 'all';
  readonly releases: ReleaseRange;
  /** What to write instead. */
  readonly workaround: string;
}

const gap = (types: Unimplemented['types'], releases: ReleaseRange, workaround: string): Unimplemented => ({
  types,
  releases,
  workaround,
});

/** By library name. */
export const UNIMPLEMENTED: ReadonlyMap<string, Unimplemented> = new Map([
  ['Inc', gap(['float'], '..', 'add `1.0` with `Add`')],
  ['Dec', gap(['float'], '..', 'subtract `1.0` with `Sub`')],
  ['Ge', gap(['float', 'string'], '..', 'compare with `Lt`, and send its result through `Not`')],
  ['Le', gap(['float', 'string'], '..', 'compare with `Gt`, and send its result through `Not`')],
  ['Len', gap(['dict', 'string'], '..', 'take the `Len` of a list of its keys or characters')],
  ['Neg', gap('all', '..0.35', 'subtract the number from zero with `Sub`')],
  ['Slice', gap('all', '..0.35', 'pick the items of a list with `lists.At`, or cut text with `strings.Split`')],
  ['strconv.ParseNum', gap(['float'], '..0.31', 'parse whole numbers with `strconv.ParseNum<int>`')],
]);

/** Components that only hand their dependency down to a node of theirs, so that it reaches them by name alone. */
export const HANDING_DOWN: ReadonlyMap<string, ReleaseRange> = new Map([
  ['Filter', '..'],
  ['streams.Filter', '..'],
  ['streams.Split', '0.40..'],
]);
