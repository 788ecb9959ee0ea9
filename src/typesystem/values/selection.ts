/** A finite or cofinite set, drawn from infinitely many items: the listed ones or, if `inverted`, all the others. */
export interface Selection<Item> {
  readonly listed: ReadonlySet<Item>;
  readonly inverted: boolean;
}

export const NO_ITEMS: Selection<never> = { listed: /* @__PURE__ */ new Set(), inverted: false };

export function select<Item>(items: Iterable<Item>): Selection<Item> {
  return { listed: new Set(items), inverted: false };
}

export function invert<Item>({ listed, inverted }: Selection<Item>): Selection<Item> {
  return { listed, inverted: !inverted };
}

export function selects<Item>({ listed, inverted }: Selection<Item>, item: Item): boolean {
  return listed.has(item) !== inverted;
}

export function selectsNothing<Item>({ listed, inverted }: Selection<Item>): boolean {
  return !inverted && listed.size === 0;
}

/** Items keep the order in which they were first listed. */
export function intersectSelections<Item>(first: Selection<Item>, second: Selection<Item>): Selection<Item> {
  if (first.listed.size === 0) return first.inverted ? second : first;
  if (second.listed.size === 0) return second.inverted ? first : second;
  if (first.inverted && second.inverted) return invert(select([...first.listed, ...second.listed]));
  const [finite, other] = first.inverted ? [second, first] : [first, second];
  return select([...finite.listed].filter((item) => selects(other, item)));
}

export function uniteSelections<Item>(selections: readonly Selection<Item>[]): Selection<Item> {
  const filled = selections.filter((selection) => !selectsNothing(selection));
  if (filled.length <= 1) return filled[0] ?? NO_ITEMS;
  const listed = select(filled.flatMap(({ listed, inverted }) => (inverted ? [] : [...listed])));
  const gaps = filled.filter(({ inverted }) => inverted).map(invert);
  return invert(gaps.reduce(intersectSelections, invert(listed)));
}

/** The first of `preferred`, `x1`, `x2` and so on that is not taken. */
export function unusedName(isTaken: (name: string) => boolean, preferred: string): string {
  let name = preferred;
  for (let count = 1; isTaken(name); count++) name = `x${count}`;
  return name;
}

export function equalSelections<Item>(first: Selection<Item>, second: Selection<Item>): boolean {
  return (
    first.inverted === second.inverted &&
    first.listed.size === second.listed.size &&
    [...first.listed].every((item) => second.listed.has(item))
  );
}
