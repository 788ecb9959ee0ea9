import { ANY, instance, interval, literal, not } from '../builders.js';
import { SCALAR_TYPES } from '../standard.js';
import { unionOf } from '../structure.js';
import type { Definition, ScalarKind, Type } from '../types.js';
import { FLOAT_RANKS, floatAt } from './floats.js';
import type { End, Range } from './ranges.js';
import { hasString, intervalsOf, type Strings } from './strings.js';
import type { ValueSet } from './value-set.js';

export type ScalarTypes = Readonly<Record<ScalarKind, Definition>>;

/** The plainest type that holds exactly these values. `scalars` names the base types to write it with. */
export function typeOfValues(values: ValueSet, scalars: ScalarTypes = SCALAR_TYPES): Type {
  if (!values.others.inverted) return unionOf(membersOfValues(values, scalars));
  const missing = membersOfValues(values.complement(), scalars);
  return missing.length === 0 ? ANY : not(unionOf(missing));
}

/** Types whose union is `values`, which must not be one of the sets that only `not` can express. */
export function membersOfValues({ ints, floats, bools, strings, others }: ValueSet, scalars: ScalarTypes): Type[] {
  const members = [...others.listed].filter((other) => typeof other === 'string');
  return [
    ...ints.map((range) => typeOfInts(range) ?? instance(scalars.int)),
    ...floats.map((range) => typeOfFloats(range) ?? instance(scalars.float)),
    ...typesOfStrings(strings, scalars),
    ...bools.map(([low, high]) => (low === high ? literal(low === 1n) : instance(scalars.bool))),
    ...(members.length > 0 ? [{ kind: 'enum', members } as const] : []),
    ...[...others.listed].filter((other) => typeof other !== 'string').map((definition) => instance(definition)),
  ];
}

/** Intervals without the strings that they lack, and then the single strings outside them. */
function typesOfStrings(strings: Strings, scalars: ScalarTypes): Type[] {
  const cuts = new Set(strings.cuts);
  const exceptions = [...strings.listed].filter((string) => !cuts.has(string));
  const added = exceptions.filter((string) => hasString(strings, string)).map(literal);
  const removed = exceptions.filter((string) => !hasString(strings, string)).map(literal);
  const intervals = intervalsOf(strings).map((ends) => (strings.cuts ? interval(ends) : instance(scalars.string)));
  if (removed.length === 0) return [...intervals, ...added];
  return [{ kind: 'difference', members: [unionOf(intervals), ...removed] }, ...added];
}

/** `undefined` if the range has no end. */
function typeOfInts([low, high]: Range): Type | undefined {
  if (low === high) return literal(low);
  const [min, max] = [low, high].map((end) => (typeof end === 'bigint' ? end : undefined));
  return min === undefined && max === undefined ? undefined : interval({ min, max });
}

function typeOfFloats([low, high]: Range): Type | undefined {
  if (low === high) return literal(floatAt(BigInt(low)));
  const [min, excludesMin] = low === FLOAT_RANKS[0] ? [] : floatEnd(low, -1n);
  const [max, excludesMax] = high === FLOAT_RANKS[1] ? [] : floatEnd(high, 1n);
  return min === undefined && max === undefined ? undefined : interval({ min, max, excludesMin, excludesMax });
}

/** An end as the float itself or as its excluded neighbour, whichever is shorter to write. */
function floatEnd(rank: End, outward: bigint): [value: number, isExcluded: boolean] {
  const [included, excluded] = [floatAt(BigInt(rank)), floatAt(BigInt(rank) + outward)];
  const prefersExcluded = Number.isFinite(excluded) && String(excluded).length < String(included).length;
  return prefersExcluded ? [excluded, true] : [included, false];
}
