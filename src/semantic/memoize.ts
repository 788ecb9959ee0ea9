// Caches for what is computed from a part of the model.

/**
 * A part of the model that stores the results which are cached for it. A result mostly points back at its key, and in
 * a `WeakMap` that keeps both out of reach of V8's quick garbage collections.
 */
export interface MemoOwner {
  readonly memos: unknown[];
}

/** Stands for a result that is known to be `undefined`. */
const NOTHING = Symbol('nothing');
let tables = 0;

/** A `WeakMap` that keeps its values in the keys, where those are `MemoOwner`s. Make tables once, at the top of a module. */
export class MemoTable<Key extends object, Result> {
  private readonly index = tables++;
  private others: WeakMap<Key, unknown> | undefined;

  has(key: Key): boolean {
    return this.stored(key) !== undefined;
  }

  get(key: Key): Result | undefined {
    const stored = this.stored(key);
    return stored === NOTHING ? undefined : (stored as Result | undefined);
  }

  set(key: Key, result: Result): Result {
    const { memos } = key as Partial<MemoOwner>;
    if (memos) memos[this.index] = result === undefined ? NOTHING : result;
    else (this.others ??= new WeakMap()).set(key, result === undefined ? NOTHING : result);
    return result;
  }

  getOrCompute(key: Key, compute: (key: Key) => Result): Result {
    const stored = this.stored(key);
    if (stored === undefined) return this.set(key, compute(key));
    return (stored === NOTHING ? undefined : stored) as Result;
  }

  private stored(key: Key): unknown {
    const { memos } = key as Partial<MemoOwner>;
    return memos ? memos[this.index] : this.others?.get(key);
  }
}

/** Computes a function once for each object, and keeps the result no longer than the object. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const table = new MemoTable<Key, Result>();
  return (key) => table.getOrCompute(key, compute);
}
