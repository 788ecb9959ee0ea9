import { SimilarityIndex } from '../emptiness/similarity.js';
import type { Type } from '../types.js';

/** Drops each type that another makes needless, and keeps the order. Of two equal types the earlier stays. */
export function withoutAbsorbed(types: readonly Type[], isAbsorbed: (type: Type, by: Type) => boolean): Type[] {
  const kept = new Set(types);
  const distinct = [...kept];
  const index = SimilarityIndex.isWorthwhile(distinct) ? new SimilarityIndex(distinct) : undefined;
  for (const type of distinct.toReversed()) {
    const absorbs = (other: Type): boolean => other !== type && kept.has(other) && isAbsorbed(type, other);
    if ((index?.similarTo(type) ?? distinct).some(absorbs)) kept.delete(type);
  }
  return [...kept];
}
