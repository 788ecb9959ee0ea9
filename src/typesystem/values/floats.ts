// The finite floats are numbered in ascending order without gaps. A set of floats is then a set of integers, and an
// excluded end is the included end one further in.
import type { Range } from './ranges.js';

const LARGEST_RANK = 0x7fefffffffffffffn;

export const FLOAT_RANKS: Range = [-LARGEST_RANK, LARGEST_RANK];

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Both zeros have rank 0. */
export function rankOf(float: number): bigint {
  bits.setFloat64(0, Math.abs(float));
  return float < 0 ? -bits.getBigInt64(0) : bits.getBigInt64(0);
}

export function floatAt(rank: bigint): number {
  bits.setBigInt64(0, rank < 0n ? -rank : rank);
  return rank < 0n ? -bits.getFloat64(0) : bits.getFloat64(0);
}
