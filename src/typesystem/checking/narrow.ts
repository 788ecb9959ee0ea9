import { difference, intersection, NEVER, UNKNOWN } from '../builders.js';
import { asLimitError, deeper } from '../limits.js';
import { isOperation, mapParts, unfold } from '../structure.js';
import { Subtyping } from '../subtyping/subtyping.js';
import type { Type } from '../types.js';
import { hasUnknown, tidied } from './cases.js';

export interface Narrowed {
  /** The values of the type that pass the test. */
  readonly matched: Type;
  /** Those that do not. A `match` is exhaustive if the last `rest` fits `never`. */
  readonly rest: Type;
}

/** Splits a type by a test such as `x is T`, or by a pattern of a `match`. */
export function narrow(type: Type, test: Type, subtyping = new Subtyping()): Narrowed {
  if (subtyping.areDisjoint(type, test)) return { matched: NEVER, rest: type };
  if (subtyping.fits(type, test)) {
    // What is unknown may or may not pass, so neither branch must look unreachable.
    return { matched: type, rest: hasUnknown(type) || hasUnknown(test) ? UNKNOWN : NEVER };
  }
  const [whole, part] = [withMembersUnfolded(type), withMembersUnfolded(test)];
  return { matched: tidied(intersection(whole, part), subtyping), rest: tidied(difference(whole, part), subtyping) };
}

/** Simplifying does not look behind a recursive name, but a test has to reach the constructors that are there. */
function withMembersUnfolded(root: Type): Type {
  const unfolded = new Map<Type, Type>();
  const visit = (type: Type, depth: number): Type => {
    const plain = unfold(type);
    if (!isOperation(plain)) return plain;
    const result = unfolded.get(plain) ?? mapParts(plain, (member) => visit(member, deeper(depth)));
    unfolded.set(plain, result);
    return result;
  };
  try {
    return visit(root, 0);
  } catch (thrown) {
    asLimitError(thrown);
    return root;
  }
}
