import { Emptiness } from '../emptiness/emptiness.js';
import { asLimitError, type LimitError } from '../limits.js';
import type { SubtypingOptions } from '../options.js';
import type { Result, Type } from '../types.js';
import type { Example } from '../values/example.js';
import { locateMismatch } from './locate.js';
import type { Mismatch } from './mismatch.js';

/** `undecided` means that a limit was reached. */
export type Verdict = 'yes' | 'no' | 'undecided';

/** Decides whether every value of one resolved type is a value of another. It remembers its recent work. */
export class Subtyping {
  readonly #emptiness: Emptiness;

  constructor(readonly options: SubtypingOptions = {}) {
    this.#emptiness = new Emptiness(options);
  }

  /** Why `sub` does not fit `sup`, or `undefined` if it does. If that is undecided, the reason is a `limit`. */
  check(sub: Type, sup: Type): Mismatch | undefined {
    if (sub === sup) return undefined;
    try {
      const counterexample = this.#emptiness.findBetween(sub, sup);
      if (!counterexample) return undefined;
      const mismatch = locateMismatch(sub, sup, this.#emptiness);
      return this.options.partByPart ? mismatch : { ...mismatch, counterexample };
    } catch (thrown) {
      return { path: [], sub, sup, reason: asLimitError(thrown) };
    } finally {
      this.#emptiness.finish();
    }
  }

  decide(sub: Type, sup: Type): Verdict {
    const found = this.#find([sub], [sup]);
    return found ? (found.kind === 'limit' ? 'undecided' : 'no') : 'yes';
  }

  /** Whether `sub` is known to fit `sup`; false if that is undecided. */
  fits(sub: Type, sup: Type): boolean {
    return !this.#find([sub], [sup]);
  }

  /** Whether a type is known to have no value. An unknown type is taken to have some. */
  isEmpty(type: Type): boolean {
    return !this.#find([type], []);
  }

  /** Whether two types are known to share no value. */
  areDisjoint(first: Type, second: Type): boolean {
    return !this.#find([first, second], []);
  }

  /** Some value of a type; `undefined` if it has none, or if that is undecided. */
  exampleOf(type: Type): Example | undefined {
    const found = this.#find([type], []);
    return found?.kind === 'limit' ? undefined : found;
  }

  #find(inside: readonly Type[], outside: readonly Type[]): Example | LimitError | undefined {
    try {
      return this.#emptiness.find({ inside, outside });
    } catch (thrown) {
      return asLimitError(thrown);
    } finally {
      this.#emptiness.finish();
    }
  }
}

/** One comparison. For many, a `Subtyping` saves the work that they share. */
export function isSubtype(sub: Type, sup: Type, options?: SubtypingOptions): Result<true, Mismatch> {
  const error = new Subtyping(options).check(sub, sup);
  return error ? { ok: false, error } : { ok: true, value: true };
}
