// Decides comparisons from what their operands may be.
import type { Operation, Release } from '../../../releases/index.js';
import { ValueSet } from '../../../typesystem/index.js';
import { boundsOf, isInt } from './ints.js';
import { Values, withPayload } from './values.js';

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** The comparison that says the same with its operands swapped. */
export const MIRRORED: Readonly<Record<Comparison, Comparison>> = {
  '==': '==',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

export const COMPARISONS = Object.keys(MIRRORED) as Comparison[];

export const isComparison = (operation: Operation | undefined): operation is Comparison =>
  Object.hasOwn(MIRRORED, operation ?? '');

export const negate = ({ exact }: Values): Values =>
  typeof exact === 'boolean' ? Values.exactly(!exact) : Values.BOOL;

export function compare(comparison: Comparison, left: Values, right: Values): Values {
  switch (comparison) {
    case '==':
      return equal(left, right);
    case '!=':
      return negate(equal(left, right));
    case '<':
      return less(left, right);
    case '>':
      return less(right, left);
    case '>=':
      return negate(less(left, right));
    case '<=':
      return negate(less(right, left));
  }
}

function equal(left: Values, right: Values): Values {
  if (left.exact !== undefined && right.exact !== undefined) return Values.exactly(left.exact === right.exact);
  if (left === Values.ANY || right === Values.ANY) return Values.BOOL;
  if (left.set.intersection(right.set).isEmpty()) return Values.FALSE;
  return left.bareTag !== undefined && left.bareTag === right.bareTag ? Values.TRUE : Values.BOOL;
}

/** Beyond ASCII, JavaScript orders strings differently from Neva. */
const isOrderable = (value: unknown): value is number | string =>
  typeof value === 'number' || (typeof value === 'string' && /^[ -~]*$/.test(value));

function less(left: Values, right: Values): Values {
  if (isOrderable(left.exact) && isOrderable(right.exact) && typeof left.exact === typeof right.exact) {
    return Values.exactly(left.exact < right.exact);
  }
  if (!isInt(left) || !isInt(right)) return Values.BOOL;
  const [a, b] = [boundsOf(left), boundsOf(right)];
  return a.max < b.min ? Values.TRUE : a.min >= b.max ? Values.FALSE : Values.BOOL;
}

/** The values that a `case` of a `Switch` is sure to take. A tag without a payload takes that tag with any payload. */
export function caughtBy(pattern: Values): ValueSet | undefined {
  if (pattern.exact !== undefined) return pattern.set;
  const tag = pattern.bareTag;
  return tag === undefined ? undefined : ValueSet.members([tag, withPayload(tag)]);
}

export function mayMatch(data: Values, pattern: Values, release: Release): boolean {
  if (data.exact !== undefined && pattern.exact !== undefined) return data.exact === pattern.exact;
  const isOwnReach = pattern.isScalar || (release.has('tagAwareSwitch') && pattern.hasOnlyPayloads);
  const reach = isOwnReach ? pattern.set : (caughtBy(pattern) ?? ValueSet.ALL);
  return !data.set.intersection(reach).isEmpty();
}
