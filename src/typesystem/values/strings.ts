// Sets of strings: intervals in dictionary order, with single strings added or taken out.
import type { Interval } from '../types.js';
import { equalSelections, intersectSelections, uniteSelections, unusedName, type Selection } from './selection.js';

/**
 * `inverted` says whether the set starts inside an interval, at the empty string. At each of `cuts` an interval starts
 * or stops. `listed` are the exceptions to that. So `'a'..'z'` has the cuts `a` and `z`, and lists `z`.
 */
export interface Strings extends Selection<string> {
  /**
   * In ascending order, and left out if there are none. No cut is empty or ends in NUL. Infinitely many strings then
   * lie between any two, so no list of exceptions can cancel an interval, and equal sets look the same.
   */
  readonly cuts?: readonly string[] | undefined;
}

/** `<` on strings compares UTF-16 units, which puts an emoji before U+FFFD. */
function compareCodePoints(first: string, second: string): number {
  for (let index = 0; ; index++) {
    const [left, right] = [first.codePointAt(index) ?? -1, second.codePointAt(index) ?? -1];
    if (left !== right || left < 0) return left - right;
  }
}

function isInInterval({ inverted, cuts }: Strings, string: string): boolean {
  if (!cuts) return inverted;
  let [passed, limit] = [0, cuts.length];
  while (passed < limit) {
    const middle = (passed + limit) >>> 1;
    if (compareCodePoints(cuts[middle] ?? '', string) <= 0) passed = middle + 1;
    else limit = middle;
  }
  return inverted !== (passed % 2 === 1);
}

export function hasString(strings: Strings, string: string): boolean {
  return isInInterval(strings, string) !== strings.listed.has(string);
}

export function hasStringEnds(ends: Interval | Interval<string>): ends is Interval<string> {
  return typeof (ends.min ?? ends.max) === 'string';
}

export function stringsBetween({ min, max, excludesMin, excludesMax }: Interval<string>): Strings {
  const above = min === undefined ? stringsFrom('') : stringsFrom(min, excludesMin);
  return max === undefined ? above : intersectStrings(above, complementStrings(stringsFrom(max, !excludesMax)));
}

function stringsFrom(min: string, excludesMin = false): Strings {
  // The string that comes right after another is that one with a NUL appended.
  const listed = new Set(excludesMin ? [min] : []);
  let cut = min;
  while (cut.endsWith('\0')) listed.add((cut = cut.slice(0, -1)));
  return cut === '' ? { listed, inverted: true } : { listed, inverted: false, cuts: [cut] };
}

export function complementStrings(strings: Strings): Strings {
  return { ...strings, inverted: !strings.inverted };
}

export function intersectStrings(first: Strings, second: Strings): Strings {
  if (!first.cuts && !second.cuts) return intersectSelections(first, second);
  let isInside = first.inverted && second.inverted;
  const intervals = { listed: new Set<string>(), inverted: isInside, cuts: [] as string[] };
  for (const cut of [...(first.cuts ?? []), ...(second.cuts ?? [])].sort(compareCodePoints)) {
    if (isInside === (isInInterval(first, cut) && isInInterval(second, cut))) continue;
    intervals.cuts.push(cut);
    isInside = !isInside;
  }
  const isException = (string: string): boolean =>
    (hasString(first, string) && hasString(second, string)) !== isInInterval(intervals, string);
  const listed = new Set([...first.listed, ...second.listed].filter(isException));
  return intervals.cuts.length > 0 ? { ...intervals, listed } : { listed, inverted: intervals.inverted };
}

export function uniteStrings(sets: readonly Strings[]): Strings {
  if (!sets.some(({ cuts }) => cuts)) return uniteSelections(sets);
  if (sets.length === 1) return sets[0] as Strings;
  // By halves, so that many sets are not each merged into an ever longer result.
  const middle = sets.length >>> 1;
  const [left, right] = [uniteStrings(sets.slice(0, middle)), uniteStrings(sets.slice(middle))];
  return complementStrings(intersectStrings(complementStrings(left), complementStrings(right)));
}

export function equalStrings(first: Strings, second: Strings): boolean {
  const [cuts, others] = [first.cuts ?? [], second.cuts ?? []];
  return equalSelections(first, second) && cuts.length === others.length && cuts.every((cut, at) => cut === others[at]);
}

/** The intervals of a set. Of its exceptions they heed those at their ends. */
export function intervalsOf(strings: Strings): Interval<string>[] {
  const ends = [...(strings.inverted ? [undefined] : []), ...(strings.cuts ?? [])];
  const excludes = (end: string | undefined): boolean => end !== undefined && !hasString(strings, end);
  const intervals: Interval<string>[] = [];
  for (let index = 0; index < ends.length; index += 2) {
    const [min, max] = [ends[index], ends[index + 1]];
    intervals.push({ min, max, excludesMin: excludes(min), excludesMax: excludes(max) });
  }
  return intervals;
}

export function sampleString(strings: Strings): string | undefined {
  const { listed, inverted, cuts } = strings;
  if (!cuts) return inverted ? unusedName((string) => listed.has(string), '') : listed.values().next().value;
  let string = inverted ? '' : (cuts[0] ?? '');
  // A letter reads better than a NUL, which is the only way to stay inside every interval.
  if (listed.has(string) && hasString(strings, `${string}a`)) return `${string}a`;
  while (listed.has(string)) string += '\0';
  return string;
}
