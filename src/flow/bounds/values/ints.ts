// Arithmetic on 64-bit ints: exact on single values, and by their bounds on sets.
import { MAX_INT, MIN_INT, Values } from './values.js';

export interface Bounds {
  readonly min: bigint;
  readonly max: bigint;
}

/** The bounds of the ints among some values. Values without an int come from a type error, and say nothing. */
export function boundsOf(values: Values): Bounds {
  if (typeof values.exact === 'bigint') return { min: values.exact, max: values.exact };
  const bounds = values.set.intBounds();
  return { min: bounds?.min ?? MIN_INT, max: bounds?.max ?? MAX_INT };
}

export function isInt(values: Values): boolean {
  if (values.exact !== undefined) return typeof values.exact === 'bigint';
  return values.isScalar && values.set.ints.length > 0 && values.set.floats.length === 0;
}

export const least = (...ints: bigint[]): bigint => ints.reduce((a, b) => (b < a ? b : a));
export const greatest = (...ints: bigint[]): bigint => ints.reduce((a, b) => (b > a ? b : a));

type IntOperation = (left: Bounds, right: Bounds) => Values;

const isSingle = ({ min, max }: Bounds): boolean => min === max;

/** For an operation that takes its extremes at the ends of its operands. */
const byCorners =
  (apply: (left: bigint, right: bigint) => bigint): IntOperation =>
  (left, right) => {
    const corners = [left.min, left.max].flatMap((end) => [apply(end, right.min), apply(end, right.max)]);
    return Values.between(least(...corners), greatest(...corners));
  };

const onSingles =
  (apply: (left: bigint, right: bigint) => bigint): IntOperation =>
  (left, right) =>
    isSingle(left) && isSingle(right) ? Values.exactly(apply(left.min, right.min)) : Values.INT;

const quotient = byCorners((left, right) => left / right);
const commonBits = onSingles((left, right) => left & right);

/** A remainder is smaller than the divisor and has the sign of the dividend. */
function remainder(left: Bounds, right: Bounds): Values {
  const largest = greatest(-right.min, right.max) - 1n;
  if (largest < 0n) return Values.INT;
  if (isSingle(left) && isSingle(right)) return Values.exactly(left.min % right.min);
  return Values.between(greatest(least(left.min, 0n), -largest), least(greatest(left.max, 0n), largest));
}

function mask(left: Bounds, right: Bounds): Values {
  const limits = [left, right].flatMap(({ min, max }) => (min >= 0n ? max : []));
  const isExact = isSingle(left) && isSingle(right);
  return isExact || limits.length === 0 ? commonBits(left, right) : Values.between(0n, least(...limits));
}

export const INT_OPERATIONS = {
  '+': (left, right) => Values.between(left.min + right.min, left.max + right.max),
  '-': (left, right) => Values.between(left.min - right.max, left.max - right.min),
  '*': byCorners((left, right) => left * right),
  '/': (left, right) => (right.min > 0n || right.max < 0n ? quotient(left, right) : Values.INT),
  '%': remainder,
  '&': mask,
  '|': onSingles((left, right) => left | right),
  '^': onSingles((left, right) => left ^ right),
} satisfies Record<string, IntOperation>;
