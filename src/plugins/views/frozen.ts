// All rules share the views of a file. So a view is a frozen plain object, and only closures know what it shows.
import { getOrInsert } from '../../project/lazy.js';
import type { Span } from '../../syntax/index.js';

/** A syntax node is its own span, so it must be copied. */
export const spanView = ({ start, end }: Span): Span => Object.freeze({ start, end });

export const listView = <Item, View>(items: Iterable<Item>, viewOf: (item: Item) => View): readonly View[] =>
  Object.freeze(Array.from(items, (item) => viewOf(item)));

type Computations = Record<string, () => unknown>;

/** As a base class, this makes the subclass put its private fields on the given object, which stays a plain one. */
const Adopting = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/** A getter of its own for each view would be simpler, but V8 keeps those, and the model behind them, for very long. */
class LazyFields extends Adopting {
  static readonly #getters = new Map<string, PropertyDescriptor>();
  readonly #computations: Computations;
  #results: Map<string, unknown> | undefined;

  constructor(target: object, computations: Computations) {
    super(target);
    this.#computations = computations;
    for (const name in computations) Object.defineProperty(target, name, LazyFields.#getterOf(name));
  }

  static #getterOf(name: string): PropertyDescriptor {
    const known = LazyFields.#getters.get(name);
    if (known) return known;
    function get(this: LazyFields): unknown {
      return getOrInsert((this.#results ??= new Map()), name, () => this.#computations[name]?.());
    }
    const getter = { enumerable: true, get: Object.freeze(get) as typeof get };
    LazyFields.#getters.set(name, getter);
    return getter;
  }
}

/** An object whose `lazy` fields are computed on first use. They cost much, or lead back to the object. */
export function view<Fields extends object, Lazy extends object>(
  fields: Fields,
  lazy: { readonly [Name in keyof Lazy]: () => Lazy[Name] },
): Fields & Lazy {
  return Object.freeze(new LazyFields(fields, lazy)) as unknown as Fields & Lazy;
}

/** One view for each thing, so that views can be compared with `===`. What outlives a file needs a `WeakMap`. */
export function oneEach<Key extends object, View>(
  viewOf: (key: Key) => View,
  views: WeakMap<Key, View> | Map<Key, View> = new Map(),
): (key: Key) => View {
  return (key) => {
    if (!views.has(key)) views.set(key, viewOf(key));
    return views.get(key) as View;
  };
}
