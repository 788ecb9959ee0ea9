/** Combines halves, so that 10,000 items are not each merged into an ever longer result. */
export function foldHalves<Item>(items: readonly Item[], combine: (a: Item, b: Item) => Item, neutral: Item): Item {
  if (items.length <= 1) return items[0] ?? neutral;
  const middle = items.length >>> 1;
  const halves = [items.slice(0, middle), items.slice(middle)] as const;
  return combine(foldHalves(halves[0], combine, neutral), foldHalves(halves[1], combine, neutral));
}
