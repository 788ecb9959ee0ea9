// Once it is decided that a type does not fit, finds the innermost parts that are to blame.
import { piecesOf } from '../algebra/pieces.js';
import { haveSameConstructor, isNamed } from '../constructors.js';
import type { Emptiness } from '../emptiness/emptiness.js';
import { asLimitError } from '../limits.js';
import { isOperation, unfold } from '../structure.js';
import type { Type } from '../types.js';
import { closestMember } from './closest.js';
import type { Mismatch, Reason, Step } from './mismatch.js';
import { compareParts, type PartComparison } from './parts.js';

export function locateMismatch(sub: Type, sup: Type, emptiness: Emptiness): Mismatch {
  const locator = new Locator(emptiness);
  try {
    const mismatch = locator.locate(unfold(sub), unfold(sup));
    if (mismatch) return mismatch;
  } catch (thrown) {
    // The verdict stands. A limit only leaves it without a path.
    asLimitError(thrown);
  }
  return locator.refuse(unfold(sub), unfold(sup));
}

class Locator implements PartComparison<Mismatch> {
  /** In recursive types the path leads back to where it has been. The cause then lies in another part. */
  readonly #visited = new Map<Type, Set<Type>>();
  readonly #rewrittenFor = new Set<Type>();

  constructor(private readonly emptiness: Emptiness) {}

  compare(sub: Type, sup: Type): Mismatch | undefined {
    return this.emptiness.findBetween(sub, sup) && this.locate(unfold(sub), unfold(sup));
  }

  refuse(sub: Type, sup: Type, reason: Reason = { kind: sup.kind === 'union' ? 'no-member' : 'different' }): Mismatch {
    return { path: [], sub, sup, reason };
  }

  below(step: Step, mismatch: Mismatch): Mismatch {
    return { ...mismatch, path: [step, ...mismatch.path] };
  }

  isEmpty(type: Type): boolean {
    return !this.emptiness.find({ inside: [type], outside: [] });
  }

  /** `sub` does not fit `sup`. */
  locate(sub: Type, sup: Type): Mismatch | undefined {
    const visited = this.#visited.get(sub) ?? new Set();
    if (visited.has(sup)) return undefined;
    this.#visited.set(sub, visited.add(sup));

    if (haveSameConstructor(sub, sup)) return compareParts(sub, sup, this, this.emptiness.options);
    if (sub.kind === 'union') {
      return firstOf(sub.members, (member, index) => {
        const mismatch = this.compare(member, sup);
        return mismatch && this.below({ kind: 'member', index }, mismatch);
      });
    }
    if (sup.kind === 'intersection') return firstOf(sup.members, (member) => this.compare(sub, member));
    const member = sup.kind === 'union' && closestMember(sub, sup);
    const closest = member && this.compare(sub, member);
    if (closest) return this.refuse(sub, sup, { kind: 'no-member', closest });
    return this.#locateInPieces(sub, sup) ?? this.refuse(sub, sup);
  }

  /** Looks further in where `sub` is a name or an operation that comes down to the constructor of `sup`. */
  #locateInPieces(sub: Type, sup: Type): Mismatch | undefined {
    // Each rewriting makes new types, so a recursive `sup` would never meet the same one twice.
    if (!(isOperation(sub) || isNamed(sub)) || this.#rewrittenFor.has(sup)) return undefined;
    this.#rewrittenFor.add(sup);
    const flat = this.emptiness.flattener.flatten({ inside: [sub], outside: [] });
    const clause = flat.disjunctions.length === 0 && this.emptiness.flattener.clauseOf(flat);
    if (!clause) return undefined;
    const pieces = piecesOf(clause, this.emptiness.options, (type) => this.isEmpty(type));
    const isExact = pieces.length > 0 && pieces.every(({ excluded }) => excluded.length === 0);
    const candidates = isExact ? pieces.flatMap(({ required }) => (required.length === 1 ? required : [])) : [];
    return firstOf(candidates, (piece) => (haveSameConstructor(piece, sup) ? this.compare(piece, sup) : undefined));
  }
}

function firstOf(
  types: readonly Type[],
  find: (type: Type, index: number) => Mismatch | undefined,
): Mismatch | undefined {
  for (const [index, type] of types.entries()) {
    const mismatch = find(type, index);
    if (mismatch) return mismatch;
  }
  return undefined;
}
