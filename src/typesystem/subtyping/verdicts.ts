import type { Type } from '../types.js';
import type { Mismatch } from './mismatch.js';

type Verdict = Mismatch | 'fits' | 'open' | 'assumed';
type Row = WeakMap<Type, Verdict>;

/**
 * Remembers the verdict on each pair of types. A pair that is met again while it is open is assumed to fit, which is
 * how recursive types compare; if it then fails, whatever was found to fit in the meantime is forgotten.
 */
export class Verdicts {
  readonly #rows = new WeakMap<Type, Row>();
  /** The pairs of the current comparison that may rest on an assumption. */
  readonly #tentative: [Row, Type][] = [];

  recall(sub: Type, sup: Type): Mismatch | 'fits' | undefined {
    const row = this.#rows.get(sub);
    const verdict = row?.get(sup);
    if (verdict === 'open') row?.set(sup, 'assumed');
    return typeof verdict === 'string' ? 'fits' : verdict;
  }

  /** Returns the mark to close the pair with. */
  open(sub: Type, sup: Type): number {
    let row = this.#rows.get(sub);
    if (!row) this.#rows.set(sub, (row = new WeakMap()));
    return this.#tentative.push([row.set(sup, 'open'), sup]) - 1;
  }

  close(sub: Type, sup: Type, mark: number, mismatch: Mismatch | undefined): void {
    const row = this.#rows.get(sub);
    if (mismatch && row?.get(sup) === 'assumed') this.forgetSince(mark);
    row?.set(sup, mismatch ?? 'fits');
    if (mark === 0) this.#tentative.length = 0;
  }

  /** Mismatches stay: they hold whatever was assumed. */
  forgetSince(mark: number): void {
    for (const [row, sup] of this.#tentative.splice(mark)) {
      if (typeof row.get(sup) === 'string') row.delete(sup);
    }
  }
}
