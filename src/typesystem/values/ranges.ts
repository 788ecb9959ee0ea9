/** An end of a range of integers. The only `number`s are the two infinities, which compare correctly with bigints. */
export type End = bigint | number;

/** Both ends are included. */
export type Range = readonly [low: End, high: End];

/** A set of integers: ranges in ascending order that neither overlap nor touch, so equal sets look the same. */
export type Ranges = readonly Range[];

export const NO_RANGES: Ranges = [];

export function shift(end: End, by: bigint): End {
  return typeof end === 'bigint' ? end + by : end;
}

export function between(low: End, high: End): Ranges {
  return low <= high ? [[low, high]] : NO_RANGES;
}

export function uniteRanges(sets: readonly Ranges[]): Ranges {
  const filled = sets.filter(({ length }) => length > 0);
  if (filled.length <= 1) return filled[0] ?? NO_RANGES;
  return merged(filled.flat());
}

/** Ranges in any order, which may overlap or touch, as a set. */
export function merged(ranges: readonly Range[]): Ranges {
  const united: [End, End][] = [];
  for (const [low, high] of ranges.toSorted((a, b) => (a[0] < b[0] ? -1 : Number(a[0] > b[0])))) {
    const last = united.at(-1);
    if (!last || shift(last[1], 1n) < low) united.push([low, high]);
    else if (high > last[1]) last[1] = high;
  }
  return united;
}

/** Searches the longer set, so that testing each member of a large union against another is not quadratic. */
export function intersectRanges(first: Ranges, second: Ranges): Ranges {
  if (first.length > second.length) return intersectRanges(second, first);
  if (first.length === 0) return NO_RANGES;
  const common: Range[] = [];
  // With sets of similar size, the next range is seldom far.
  const isSparse = first.length * 8 < second.length;
  let start = 0;
  for (const [low, high] of first) {
    if (isSparse) start = firstReaching(second, low);
    else while ((second[start]?.[1] ?? Infinity) < low) start++;
    let index = start;
    for (let other = second[index]; other && other[0] <= high; other = second[++index]) {
      common.push([other[0] > low ? other[0] : low, other[1] < high ? other[1] : high]);
    }
  }
  return common;
}

export function hasPoint(ranges: Ranges, point: bigint): boolean {
  const range = ranges[firstReaching(ranges, point)];
  return range !== undefined && range[0] <= point;
}

/** The index of the first range that does not end before `point`. */
function firstReaching(ranges: Ranges, point: End): number {
  let [from, to] = [0, ranges.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if ((ranges[middle]?.[1] ?? Infinity) < point) from = middle + 1;
    else to = middle;
  }
  return from;
}

/** What `whole` holds apart from `ranges`. */
export function complementRanges(ranges: Ranges, whole: Range): Ranges {
  const gaps: Range[] = [];
  let from = whole[0];
  for (const [low, high] of ranges) {
    if (from < low) gaps.push([from, shift(low, -1n)]);
    from = shift(high, 1n);
  }
  if (from !== Infinity && from <= whole[1]) gaps.push([from, whole[1]]);
  return gaps;
}

export function equalRanges(first: Ranges, second: Ranges): boolean {
  return (
    first.length === second.length &&
    first.every(([low, high], index) => low === second[index]?.[0] && high === second[index][1])
  );
}
