// Arrays, lists and dicts. A value lies outside one of them by its length, or if any one of its elements does.
import { ANY } from '../builders.js';
import { commonLengths } from '../constructors.js';
import type { ArrayType, InstanceType, Type } from '../types.js';
import type { Example } from '../values/example.js';
import { fillParts } from './backtracking.js';
import type { Search } from './search.js';

export function findArray(
  search: Search,
  required: readonly ArrayType[],
  excluded: readonly ArrayType[],
): Example | undefined {
  const inside = required.map(({ element }) => element);
  const [shortest, longest] = commonLengths(required);

  // From one of these lengths up to the next, the same excluded arrays are in the way.
  const bounds = excluded.flatMap(({ length, maxLength = Infinity }) => [length, maxLength + 1]);
  const starts = [...new Set([shortest, 1, ...bounds])]
    .filter((length) => shortest <= length && length <= longest && length < Infinity)
    .sort((a, b) => a - b);
  for (const [index, start] of starts.entries()) {
    search.spend(excluded.length);
    const inTheWay = excluded.filter(({ length, maxLength = Infinity }) => length <= start && start <= maxLength);
    const outside = inTheWay.map(({ element }) => element);
    if (start === 0 && outside.length === 0) return { kind: 'array', elements: [], length: 0 };
    const elements = start > 0 && findElements(search, inside, outside, (starts[index + 1] ?? longest + 1) - 1);
    if (elements) return { kind: 'array', elements, length: Math.max(start, elements.length) };
  }
  return undefined;
}

export function findCollection(
  search: Search,
  required: readonly [InstanceType, ...InstanceType[]],
  excluded: readonly InstanceType[],
): Example | undefined {
  const elementOf = ({ args: [element = ANY] }: InstanceType): Type => element;
  const elements =
    excluded.length === 0 ? [] : findElements(search, required.map(elementOf), excluded.map(elementOf), Infinity);
  return elements && { kind: 'collection', definition: required[0].definition, elements };
}

/** One to `most` values that lie in all of `inside`, such that no type of `outside` holds them all. */
function findElements(
  search: Search,
  inside: readonly Type[],
  outside: readonly Type[],
  most: number,
): Example[] | undefined {
  // With room for it, each type of `outside` gets an element of its own.
  const separate = new Map<unknown, Example>();
  for (const avoided of outside.length > 0 ? outside.map((type) => [type]) : [[]]) {
    const element = search.find({ inside, outside: avoided });
    if (!element) return undefined;
    separate.set(element.kind === 'scalar' ? element.value : element, element);
  }
  if (separate.size <= most) return [...separate.values()];

  search.spend(most * outside.length);
  const parts = Array.from({ length: most }, () => ({ inside, outside: [] }));
  const choices = outside.map((type) => parts.map((_, part) => ({ part, type, isInside: false })));
  return fillParts(search, parts, choices)?.filter((element) => element !== undefined);
}
