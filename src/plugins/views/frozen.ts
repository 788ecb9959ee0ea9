// All rules share the views of a file. So a view is a frozen plain object, and only closures know what it shows.
import type { Span } from '../../syntax/index.js';

/** A syntax node is its own span, so it must be copied. */
export const spanView = ({ start, end }: Span): Span => Object.freeze({ start, end });

export const listView = <Item, View>(items: Iterable<Item>, viewOf: (item: Item) => View): readonly View[] =>
  Object.freeze(Array.from(items, (item) => viewOf(item)));

/** An object whose `lazy` fields are computed on first use. They cost much, or lead back to the object. */
export function view<Fields extends object, Lazy extends object>(
  fields: Fields,
  lazy: { readonly [Name in keyof Lazy]: () => Lazy[Name] },
): Fields & Lazy {
  for (const [name, compute] of Object.entries<() => unknown>(lazy)) {
    Object.defineProperty(fields, name, { enumerable: true, get: once(compute) });
  }
  return Object.freeze(fields) as Fields & Lazy;
}

function once<Result>(compute: () => Result): () => Result {
  let known: { readonly result: Result } | undefined;
  return () => (known ??= { result: compute() }).result;
}

/** One view for each thing, so that views can be compared with `===`. */
export function oneEach<Key extends object, View>(viewOf: (key: Key) => View): (key: Key) => View {
  const views = new WeakMap<Key, View>();
  return (key) => {
    if (!views.has(key)) views.set(key, viewOf(key));
    return views.get(key) as View;
  };
}
