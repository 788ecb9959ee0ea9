import { difference } from '../builders.js';
import type { Value } from '../values/value-set.js';
import type { Mismatch } from './mismatch.js';
import { Subtyping } from './subtyping.js';

/** A scalar or enum member that is in the innermost `sub` of a mismatch and not in its `sup`, if there is one. */
export function witnessOf({ sub, sup, reason }: Mismatch): Value | undefined {
  if (reason.kind === 'extra-member') return { member: reason.member };
  if (reason.kind !== 'different' && reason.kind !== 'no-member') return undefined;
  const example = new Subtyping().exampleOf(difference(sub, sup));
  const value = example?.kind === 'branded' ? example.value : example;
  if (value?.kind === 'member') return { member: value.name };
  return value?.kind === 'scalar' ? value.value : undefined;
}
