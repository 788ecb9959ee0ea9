// What the questions of a type checker share: the cases that a type falls into, and a plain form for the answer.
import { normalForm } from '../algebra/normal-form.js';
import { piecesOf } from '../algebra/pieces.js';
import { simplifyWith } from '../algebra/simplify.js';
import { difference, intersection } from '../builders.js';
import { isNamed } from '../constructors.js';
import { Flattener } from '../emptiness/flatten.js';
import { asLimitError } from '../limits.js';
import { descendantsOf, isOperation, partsBehindNames, unfold } from '../structure.js';
import type { Mismatch } from '../subtyping/mismatch.js';
import type { Subtyping } from '../subtyping/subtyping.js';
import type { Result, Type } from '../types.js';

/**
 * Each value of `type` that is no scalar lies in all the types of one case. They are brands, and constructors with
 * `&` and `-` moved inside. There is one constructor to a case, unless they cannot be merged, like functions.
 */
export function casesOf(type: Type, subtyping: Subtyping): Type[][] {
  const isEmpty = (part: Type): boolean => subtyping.isEmpty(part);
  return normalForm(type, new Flattener(subtyping.options)).flatMap((clause) => {
    const { required, excluded } = clause;
    if (required.length === 0 || isEmpty(difference(intersection(...required), ...excluded))) return [];
    const brands = required.filter(isNamed);
    return piecesOf(clause, subtyping.options, isEmpty).map((piece) => [...brands, ...piece.required]);
  });
}

export function hasUnknown(type: Type): boolean {
  return [...descendantsOf(type, partsBehindNames)].some(({ kind }) => kind === 'unknown');
}

/** Simplified, with its aliases kept. A type that is too large for that is just as right. */
export function tidied(type: Type, subtyping: Subtyping): Type {
  const simple = isOperation(type) ? simplifyWith(subtyping, type, true) : undefined;
  return unfold(simple?.ok ? simple.value : type);
}

/** Turns a limit that `answer` reaches into an undecided mismatch. */
export function unlessUndecided(type: Type, answer: () => Result<Type, Mismatch>): Result<Type, Mismatch> {
  try {
    return answer();
  } catch (thrown) {
    return { ok: false, error: { path: [], sub: type, sup: type, reason: asLimitError(thrown) } };
  }
}
