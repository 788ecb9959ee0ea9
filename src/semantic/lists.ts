export { groupBy } from '../syntax/index.js';

/** `flatMap` for code that runs on every file: V8's own is about ten times slower than this loop. */
export function concatMap<Item, Result>(items: readonly Item[], expand: (item: Item) => readonly Result[]): Result[] {
  const results: Result[] = [];
  for (const item of items) for (const result of expand(item)) results.push(result);
  return results;
}

/** Up to so many items are compared pair by pair, which is quicker than a set. */
const FEW = 12;

export function hasRepeats<Item>(items: readonly Item[], nameOf: (item: Item) => string): boolean {
  if (items.length > FEW) return new Set(items.map(nameOf)).size < items.length;
  for (let later = 1; later < items.length; later++) {
    const name = nameOf(items[later] as Item);
    for (let earlier = 0; earlier < later; earlier++) if (nameOf(items[earlier] as Item) === name) return true;
  }
  return false;
}

const nameOf = ({ name }: { readonly name: string }): string => name;

/** Of items with equal names, the compiler keeps the last. */
export function lastOfEachName<Item extends { readonly name: string }>(items: Item[]): Item[] {
  return hasRepeats(items, nameOf) ? [...new Map(items.map((item) => [item.name, item])).values()] : items;
}

/** The starts and all that `next` leads to from them, nearest first. The search ends once it has `limit` items. */
export function reachable<Item>(
  starts: Iterable<Item>,
  next: (item: Item) => Iterable<Item>,
  limit = Infinity,
): Set<Item> {
  const found = new Set(starts);
  for (const item of found) if (found.size < limit) for (const other of next(item)) found.add(other);
  return found;
}
