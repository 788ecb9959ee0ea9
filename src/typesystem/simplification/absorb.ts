import { Lookalikes } from '../subtyping/lookalikes.js';
import type { Type } from '../types.js';

/** Drops each type that another makes needless, and keeps the order. Of two equal types the earlier stays. */
export function withoutAbsorbed(types: readonly Type[], isAbsorbed: (type: Type, by: Type) => boolean): Type[] {
  const kept = new Set(types);
  const lookalikes = new Lookalikes([...kept]);
  for (const type of [...kept].reverse()) {
    const absorbs = (other: Type): boolean => other !== type && kept.has(other) && isAbsorbed(type, other);
    if (lookalikes.of(type).some(absorbs)) kept.delete(type);
  }
  return [...kept];
}
