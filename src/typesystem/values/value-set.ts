import type { Definition, Interval, Scalar, ScalarKind } from '../types.js';
import { FLOAT_RANKS, floatAt, rankOf } from './floats.js';
import {
  between,
  complementRanges,
  equalRanges,
  hasPoint,
  intersectRanges,
  merged,
  NO_RANGES,
  shift,
  uniteRanges,
} from './ranges.js';
import type { Range, Ranges } from './ranges.js';
import {
  equalSelections,
  intersectSelections,
  invert,
  NO_ITEMS,
  select,
  selects,
  selectsNothing,
  uniteSelections,
} from './selection.js';
import type { Selection } from './selection.js';
import { complementStrings, equalStrings, hasString, intersectStrings, sampleString } from './strings.js';
import { hasStringEnds, stringsBetween, uniteStrings, type Strings } from './strings.js';

/** A scalar, or a member of an enum. */
export type Value = Scalar | { readonly member: string };

/** The least and greatest of some ints; `undefined` on a side where they have no end. */
export interface IntBounds {
  readonly min: bigint | undefined;
  readonly max: bigint | undefined;
}

const INTS: Range = [-Infinity, Infinity];
const BOOLS: Range = [0n, 1n];

/** An immutable set of values, closed under union, intersection and complement. Every operation is exact. */
export class ValueSet {
  static readonly NONE: ValueSet = new ValueSet();
  /** Every value, also those that are not scalars. */
  static readonly ALL: ValueSet = ValueSet.NONE.complement();
  static readonly #EVERY: Readonly<Record<ScalarKind, ValueSet>> = {
    int: ValueSet.ALL.only('int'),
    float: ValueSet.ALL.only('float'),
    string: ValueSet.ALL.only('string'),
    bool: ValueSet.ALL.only('bool'),
  };

  #complement: ValueSet | undefined;

  private constructor(
    readonly ints: Ranges = NO_RANGES,
    /** By their ranks: the finite floats, numbered in ascending order. */
    readonly floats: Ranges = NO_RANGES,
    /** `false` is 0 and `true` is 1. */
    readonly bools: Ranges = NO_RANGES,
    readonly strings: Strings = NO_ITEMS,
    /** Enum members and whole base types. If inverted, it also holds all records, arrays and the like. */
    readonly others: Selection<string | Definition> = NO_ITEMS,
  ) {}

  /** One value. NaN and the infinities are not told apart from other floats, so they give all of `float`. */
  static of(value: Value): ValueSet {
    switch (typeof value) {
      case 'bigint':
        return new ValueSet([[value, value]]);
      case 'number':
        return Number.isFinite(value) ? ValueSet.interval({ min: value, max: value }) : ValueSet.every('float');
      case 'boolean':
        return new ValueSet(NO_RANGES, NO_RANGES, between(BigInt(value), BigInt(value)));
      case 'string':
        return new ValueSet(NO_RANGES, NO_RANGES, NO_RANGES, select([value]));
      default:
        return ValueSet.members([value.member]);
    }
  }

  /** Strings if the ends are, floats if one is a `number`, otherwise ints. */
  static interval(ends: Interval | Interval<string>): ValueSet {
    if (hasStringEnds(ends)) return new ValueSet(NO_RANGES, NO_RANGES, NO_RANGES, stringsBetween(ends));
    const { min, max, excludesMin, excludesMax } = ends;
    const isFloat = typeof min === 'number' || typeof max === 'number';
    const place = (end: bigint | number): bigint => (isFloat ? rankOf(Number(end)) : BigInt(end));
    const ranges = between(
      min === undefined ? -Infinity : shift(place(min), excludesMin ? 1n : 0n),
      max === undefined ? Infinity : shift(place(max), excludesMax ? -1n : 0n),
    );
    return isFloat ? new ValueSet(NO_RANGES, intersectRanges(ranges, [FLOAT_RANKS])) : new ValueSet(ranges);
  }

  /** Much quicker than a set for each value and their union. */
  static ofAll(values: readonly Value[]): ValueSet {
    const ints = values.filter((value) => typeof value === 'bigint');
    const strings = values.filter((value) => typeof value === 'string');
    const others = values.filter((value) => typeof value !== 'bigint' && typeof value !== 'string');
    const common = new ValueSet(merged(ints.map((int) => [int, int])), NO_RANGES, NO_RANGES, select(strings));
    return ValueSet.unionOf([common, ...others.map(ValueSet.of)]);
  }

  /** All values of one scalar kind. */
  static every(kind: ScalarKind): ValueSet {
    return ValueSet.#EVERY[kind];
  }

  /** The members of an enum. */
  static members(names: Iterable<string>): ValueSet {
    return new ValueSet(NO_RANGES, NO_RANGES, NO_RANGES, NO_ITEMS, select(names));
  }

  /** All values of a base type without parameters. Unless it is tied to a scalar kind, it shares none with another. */
  static base(definition: Definition): ValueSet {
    if (definition.scalar) return ValueSet.every(definition.scalar);
    return new ValueSet(NO_RANGES, NO_RANGES, NO_RANGES, NO_ITEMS, select([definition]));
  }

  /** Much quicker than one `union` after another. */
  static unionOf(sets: readonly ValueSet[]): ValueSet {
    if (sets.length <= 1) return sets[0] ?? ValueSet.NONE;
    return new ValueSet(
      uniteRanges(sets.map(({ ints }) => ints)),
      uniteRanges(sets.map(({ floats }) => floats)),
      uniteRanges(sets.map(({ bools }) => bools)),
      uniteStrings(sets.map(({ strings }) => strings)),
      uniteSelections(sets.map(({ others }) => others)),
    );
  }

  union(other: ValueSet): ValueSet {
    if (other === this || other === ValueSet.NONE) return this;
    return this === ValueSet.NONE ? other : ValueSet.unionOf([this, other]);
  }

  intersection(other: ValueSet): ValueSet {
    if (other === this || other === ValueSet.ALL) return this;
    if (this === ValueSet.ALL) return other;
    return new ValueSet(
      intersectRanges(this.ints, other.ints),
      intersectRanges(this.floats, other.floats),
      intersectRanges(this.bools, other.bools),
      intersectStrings(this.strings, other.strings),
      intersectSelections(this.others, other.others),
    );
  }

  complement(): ValueSet {
    return (this.#complement ??= new ValueSet(
      complementRanges(this.ints, INTS),
      complementRanges(this.floats, FLOAT_RANKS),
      complementRanges(this.bools, BOOLS),
      complementStrings(this.strings),
      invert(this.others),
    ));
  }

  difference(other: ValueSet): ValueSet {
    return this.intersection(other.complement());
  }

  /** The part of this set that is of one scalar kind. */
  only(kind: ScalarKind): ValueSet {
    return new ValueSet(
      kind === 'int' ? this.ints : NO_RANGES,
      kind === 'float' ? this.floats : NO_RANGES,
      kind === 'bool' ? this.bools : NO_RANGES,
      kind === 'string' ? this.strings : NO_ITEMS,
    );
  }

  isEmpty(): boolean {
    return (
      this.ints.length + this.floats.length + this.bools.length === 0 &&
      selectsNothing(this.strings) &&
      !this.strings.cuts &&
      selectsNothing(this.others)
    );
  }

  isSubsetOf(other: ValueSet): boolean {
    return this === other || this.difference(other).isEmpty();
  }

  has(value: Value): boolean {
    switch (typeof value) {
      case 'bigint':
        return hasPoint(this.ints, value);
      case 'number':
        return Number.isFinite(value) ? hasPoint(this.floats, rankOf(value)) : this.floats.length > 0;
      case 'boolean':
        return hasPoint(this.bools, BigInt(value));
      case 'string':
        return hasString(this.strings, value);
      default:
        return selects(this.others, value.member);
    }
  }

  equals(other: ValueSet): boolean {
    return (
      this === other ||
      (equalRanges(this.ints, other.ints) &&
        equalRanges(this.floats, other.floats) &&
        equalRanges(this.bools, other.bools) &&
        equalStrings(this.strings, other.strings) &&
        equalSelections(this.others, other.others))
    );
  }

  /** The value, if the set holds exactly one. */
  single(): Value | undefined {
    const value = this.sample();
    return value !== undefined && this.equals(ValueSet.of(value)) ? value : undefined;
  }

  /** Some value of the set, a plain one if possible; `undefined` if it holds none that can be written. */
  sample(): Value | undefined {
    if (this.ints[0]) return nearestToZero(this.ints[0]);
    if (this.floats[0]) return plainFloat(this.floats[0]);
    if (this.bools[0]) return this.bools[0][0] === 1n;
    const string = sampleString(this.strings);
    if (string !== undefined || this.others.inverted) return string;
    for (const member of this.others.listed) if (typeof member === 'string') return { member };
    return undefined;
  }

  /** The bounds of the ints in this set, whatever else it holds; `undefined` if it holds no int. */
  intBounds(): IntBounds | undefined {
    const [min, max] = [this.ints[0]?.[0], this.ints.at(-1)?.[1]];
    if (min === undefined) return undefined;
    return { min: typeof min === 'bigint' ? min : undefined, max: typeof max === 'bigint' ? max : undefined };
  }
}

function nearestToZero([low, high]: Range): bigint {
  return BigInt(low > 0n ? low : high < 0n ? high : 0n);
}

/** Next to an excluded end lie floats such as 5.000000000000001, which make poor examples. */
function plainFloat(range: Range): number {
  const [low, high] = [floatAt(BigInt(range[0])), floatAt(BigInt(range[1]))];
  if (low <= 0 && 0 <= high) return 0;
  const whole = low > 0 ? Math.ceil(low) : Math.floor(high);
  if (low <= whole && whole <= high) return whole;
  const middle = low / 2 + high / 2;
  const rounded = Array.from({ length: 16 }, (_, digits) => Number(middle.toPrecision(digits + 1)));
  return rounded.find((candidate) => low <= candidate && candidate <= high) ?? low;
}
