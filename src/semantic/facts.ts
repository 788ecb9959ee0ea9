// Remembers what has been worked out about a part of the model.

/**
 * A part of the model that holds the facts about itself. In a `WeakMap` they would do as well, but a fact mostly points
 * back at its subject, and V8's quick collections then cannot free either.
 */
export interface Subject {
  readonly facts: unknown[];
}

/** Stands for a fact that is known to be `undefined`. */
const NOTHING = Symbol('nothing');
let tables = 0;

/** A `WeakMap` that keeps its values in the keys, where those are subjects. Make tables once, at the top of a module. */
export class FactTable<Key extends object, Fact> {
  private readonly index = tables++;
  private others: WeakMap<Key, unknown> | undefined;

  has(key: Key): boolean {
    return this.stored(key) !== undefined;
  }

  get(key: Key): Fact | undefined {
    const stored = this.stored(key);
    return stored === NOTHING ? undefined : (stored as Fact | undefined);
  }

  set(key: Key, fact: Fact): Fact {
    const { facts } = key as Partial<Subject>;
    if (facts) facts[this.index] = fact === undefined ? NOTHING : fact;
    else (this.others ??= new WeakMap()).set(key, fact === undefined ? NOTHING : fact);
    return fact;
  }

  private stored(key: Key): unknown {
    const { facts } = key as Partial<Subject>;
    return facts ? facts[this.index] : this.others?.get(key);
  }
}

/** Computes a function once for each object, and keeps the result no longer than the object. */
export function remembered<Key extends object, Fact>(compute: (key: Key) => Fact): (key: Key) => Fact {
  const table = new FactTable<Key, Fact>();
  return (key) => table.get(key) ?? (table.has(key) ? (undefined as Fact) : table.set(key, compute(key)));
}
