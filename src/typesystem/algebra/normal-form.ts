import { UNKNOWN } from '../builders.js';
import type { Clause, Flattener } from '../emptiness/flatten.js';
import type { Condition } from '../emptiness/search.js';
import { deeper, LimitReached, LIMITS } from '../limits.js';
import type { Type } from '../types.js';
import { ValueSet } from '../values/value-set.js';

/**
 * A type as a union of clauses: its disjunctive normal form. At most one clause is a value set alone, and it comes
 * first. A clause may be empty all the same. One that has to do with an unknown type requires that alone.
 */
export function normalForm(type: Type, flattener: Flattener): Clause[] {
  const [sets, clauses]: [ValueSet[], Clause[]] = [[], []];
  let alternatives = 0;

  const expand = (
    inside: readonly Type[],
    outside: readonly Type[],
    pending: readonly Condition[],
    depth: number,
  ): void => {
    const typesOn = (side: boolean): Type[] =>
      pending.filter(({ isInside }) => isInside === side).map(({ type }) => type);
    const flat = flattener.flatten({ inside: [...inside, ...typesOn(true)], outside: [...outside, ...typesOn(false)] });
    if (flat.hasUnknown) return void clauses.push({ values: ValueSet.ALL, required: [UNKNOWN], excluded: [] });
    const clause = flattener.clauseOf(flat);
    if (!clause) return;
    const [first, ...rest] = flat.disjunctions;
    if (!first) return void (isValueSet(clause) ? sets.push(clause.values) : clauses.push(clause));
    // The members of the outermost union were written out, so only those of later ones count.
    if (depth > 0 && (alternatives += first.ways.length) > LIMITS.alternatives) throw new LimitReached('alternatives');
    for (const way of first.ways) expand(flat.inside, flat.outside, [way, ...rest], deeper(depth));
  };

  expand([type], [], [], 0);
  return sets.length > 0 ? [{ values: ValueSet.unionOf(sets), required: [], excluded: [] }, ...clauses] : clauses;
}

export function isValueSet({ required, excluded }: Clause): boolean {
  return required.length === 0 && excluded.length === 0;
}
