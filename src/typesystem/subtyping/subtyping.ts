import { deeper, limitBehind, LimitReached, LIMITS } from '../limits.js';
import { alternativesOf, unfold } from '../structure.js';
import type { Result, Type, UnionType } from '../types.js';
import { Lookalikes } from './lookalikes.js';
import { below, mismatchOf, type Mismatch } from './mismatch.js';
import { checkProduct, isPlain, NormalForms, overlap, type Clause } from './normal-form.js';
import { Records } from './records.js';
import { areOfOneSort, compareParts, type Compare, type SubtypingOptions } from './structural.js';
import { Verdicts } from './verdicts.js';

export type { SubtypingOptions };

/** Decides whether every value of one resolved type is a value of another. It remembers pairs, but only weakly. */
export class Subtyping {
  readonly #options: SubtypingOptions;
  readonly #forms: NormalForms;
  readonly #records: Records;
  readonly #verdicts = new Verdicts();
  readonly #lookalikes = new WeakMap<object, Lookalikes>();
  #depth = 0;
  #comparisons = 0;

  constructor(options: SubtypingOptions = {}) {
    this.#options = options;
    this.#forms = new NormalForms(options);
    this.#records = new Records(this.#forms);
  }

  /** Why `sub` does not fit `sup`, or `undefined` if it does. */
  check(sub: Type, sup: Type): Mismatch | undefined {
    this.#depth = this.#comparisons = 0;
    try {
      return this.#compare(sub, sup);
    } catch (thrown) {
      this.#verdicts.forgetSince(0);
      return mismatchOf(sub, sup, limitBehind(thrown));
    }
  }

  fits(sub: Type, sup: Type): boolean {
    return this.check(sub, sup) === undefined;
  }

  readonly #compare: Compare = (given, wanted) => {
    if (given === wanted) return undefined;
    const sub = unfold(given);
    const sup = unfold(wanted);
    if (fitsAtSight(sub, sup)) return undefined;
    // Deciding this again costs less than remembering it.
    if (sub.kind === 'literal' && sup.kind === 'union' && this.#forms.holds(sup, sub.value)) return undefined;
    const known = this.#verdicts.recall(sub, sup);
    if (known) return known === 'fits' ? undefined : known;

    if (++this.#comparisons > LIMITS.comparisons) throw new LimitReached('comparisons');
    const depth = this.#depth;
    // Any other step leads straight to one of these, and counting it too would refuse types that resolve.
    if (areOfOneSort(sub, sup) || sub.kind === 'union' || sup.kind === 'intersection') this.#depth = deeper(depth);
    const mark = this.#verdicts.open(sub, sup);
    const mismatch = this.#decide(sub, sup);
    this.#verdicts.close(sub, sup, mark, mismatch);
    this.#depth = depth;
    return mismatch;
  };

  /** Follows the written structure as long as that loses nothing, since it gives the mismatch a path. */
  #decide(sub: Type, sup: Type): Mismatch | undefined {
    if (areOfOneSort(sub, sup)) {
      const mismatch = compareParts(sub, sup, this.#compare, this.#options);
      return mismatch && this.#records.isEmpty(sub) ? undefined : mismatch;
    }
    if (sub.kind === 'union') return this.#compareEachMember(sub, sup);
    if (sup.kind === 'intersection') {
      const unmet = this.#records.flatten(sup.members).find((member) => this.#compare(sub, member));
      return unmet && this.#compare(sub, unmet);
    }
    if ((sup.kind === 'union' && this.#fitsOneMember(sub, sup)) || this.#isIncluded(sub, sup)) return undefined;
    return (
      this.#closerLook(sub, sup) ?? mismatchOf(sub, sup, { kind: sup.kind === 'union' ? 'no-member' : 'different' })
    );
  }

  #compareEachMember(sub: UnionType, sup: Type): Mismatch | undefined {
    for (const [index, member] of sub.members.entries()) {
      const mismatch = this.#compare(member, sup);
      if (mismatch) return below({ kind: 'member', index }, mismatch);
    }
    return undefined;
  }

  /** A short cut past multiplying `sup` out. Scalars need none: their value sets are quicker still. */
  #fitsOneMember(sub: Type, sup: UnionType): boolean {
    if (sub.kind !== 'record' && this.#forms.of(sub).every(isPlain)) return false;
    const members = this.#lookalikesAmong(sup, () => alternativesOf(sup));
    return members.of(sub).some((member) => !this.#compare(sub, member));
  }

  /** Whether no value is both inside `sub` and outside `sup`. */
  #isIncluded(sub: Type, sup: Type): boolean {
    const [inside, outside] = [this.#forms.of(sub), this.#forms.of(sup, false)];
    checkProduct(inside, outside);
    return inside.every((first) => outside.every((second) => this.#areDisjoint(first, second)));
  }

  #areDisjoint(first: Clause, second: Clause): boolean {
    const common = overlap(first, second);
    if (!common) return true;
    const isRuledOut = (type: Type): boolean =>
      this.#fitsOneOf(type, second.excluded) || this.#fitsOneOf(type, first.excluded) || this.#records.isEmpty(type);
    return this.#records.flatten(common.required).some(isRuledOut);
  }

  #fitsOneOf(type: Type, others: readonly Type[]): boolean {
    if (others.length === 0) return false;
    const fits = (other: Type): boolean => type === other || (areOfOneSort(type, other) && !this.#compare(type, other));
    return this.#lookalikesAmong(others, () => others).some(type, fits);
  }

  /** The mismatch further in, where `sub` is a nominal type or an intersection around something of the sort of `sup`. */
  #closerLook(sub: Type, sup: Type): Mismatch | undefined {
    const [clause, another] = this.#forms.of(sub);
    if (!clause || another) return undefined;
    const counterpart = this.#records.flatten(clause.required).find((type) => areOfOneSort(type, sup));
    return counterpart && this.#compare(counterpart, sup);
  }

  #lookalikesAmong(key: object, types: () => readonly Type[]): Lookalikes {
    let lookalikes = this.#lookalikes.get(key);
    if (!lookalikes) this.#lookalikes.set(key, (lookalikes = new Lookalikes(types())));
    return lookalikes;
  }
}

function fitsAtSight(sub: Type, sup: Type): boolean {
  if (sub === sup || sup.kind === 'any' || sup.kind === 'unknown') return true;
  if (sub.kind === 'literal') return sup.kind === 'literal' && sup.value === sub.value;
  if (sub.kind === 'instance') return sub.args.length === 0 && areOfOneSort(sub, sup);
  return sub.kind === 'unknown' || sub.kind === 'never';
}

/** One comparison. For many, a `Subtyping` saves the work that they share. */
export function isSubtype(sub: Type, sup: Type, options?: SubtypingOptions): Result<true, Mismatch> {
  const error = new Subtyping(options).check(sub, sup);
  return error ? { ok: false, error } : { ok: true, value: true };
}
