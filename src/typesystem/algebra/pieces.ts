import { intersection } from '../builders.js';
import { isNamed } from '../constructors.js';
import type { Clause } from '../emptiness/flatten.js';
import { LimitReached, LIMITS } from '../limits.js';
import type { SubtypingOptions } from '../options.js';
import type { Type } from '../types.js';
import { intersectConstructors } from './intersect.js';
import { subtractConstructor, type IsEmpty } from './subtract.js';

/** Types of one constructor: mostly a single required one, as others are left only where they cannot be merged in. */
export type Piece = Omit<Clause, 'values'>;

/**
 * The constructors of a clause with `&` and `-` moved inside them, as a union of pieces. The clause's names are left
 * out. A difference is left as it is if it would take more than `mostPieces`.
 */
export function piecesOf(clause: Piece, options: SubtypingOptions, isEmpty: IsEmpty, mostPieces = Infinity): Piece[] {
  const required = clause.required.filter((type) => !isNamed(type));
  const excluded = clause.excluded.filter((type) => !isNamed(type));
  const merged = options.partByPart && required.length > 1 ? undefined : intersectConstructors(required, options);
  if (!merged || options.partByPart) return [{ required: merged ? [merged] : required, excluded }];

  let pieces: { type: Type; excluded: Type[] }[] = isEmpty(merged) ? [] : [{ type: merged, excluded: [] }];
  let work = 0;
  for (const removed of excluded) {
    pieces = pieces.flatMap((piece) => {
      if (isEmpty(intersection(piece.type, removed))) return piece;
      const rest = subtractConstructor(piece.type, removed, options, isEmpty)?.filter((type) => !isEmpty(type));
      if (rest && rest.length <= mostPieces) return rest.map((type) => ({ type, excluded: piece.excluded }));
      return { type: piece.type, excluded: [...piece.excluded, removed] };
    });
    if ((work += pieces.length) > LIMITS.alternatives) throw new LimitReached('alternatives');
  }
  return pieces.map(({ type, excluded }) => ({ required: [type], excluded }));
}
