/** The supported releases, oldest first, each with the patch version that its verdicts were taken from. */
// prettier-ignore
export const VERSIONS = [
  '0.26.0', '0.27.1', '0.28.2', '0.29.1', '0.30.2', '0.31.1', '0.32.0', '0.33.0',
  '0.34.0', '0.35.0', '0.36.1', '0.37.1', '0.38.0', '0.39.0', '0.40.0', '0.41.0',
] as const;

/** Releases from one to another, both included: `0.32..0.40`. An end that is left out is open: `0.34..`, `..0.31`. */
export type ReleaseRange = `${`0.${number}` | ''}..${`0.${number}` | ''}`;

export const minorOf = (version: string): number => Number(version.split('.')[1]);

const bounds = new Map<ReleaseRange, readonly [number, number]>();

/** The first and last minor number of a range. */
export function minorsOf(range: ReleaseRange): readonly [first: number, last: number] {
  let known = bounds.get(range);
  if (!known) {
    const [first, last] = range.split('..');
    bounds.set(range, (known = [minorOf(first || VERSIONS[0]), last ? minorOf(last) : Infinity]));
  }
  return known;
}

/** A range in words, to follow "Neva": `0.34 and later`, `0.26 to 0.31`, `0.33`. */
export function describeRange(range: ReleaseRange): string {
  const [first, last] = minorsOf(range);
  if (last === Infinity) return `0.${first} and later`;
  if (first === last) return `0.${first}`;
  return `0.${first} ${last === first + 1 ? 'and' : 'to'} 0.${last}`;
}
