import { limitBehind } from '../limits.js';
import type { Type } from '../types.js';
import type { Value } from '../values/value-set.js';
import type { Mismatch } from './mismatch.js';
import { isStructured, NormalForms, overlap } from './normal-form.js';
import { areOfOneSort } from './structural.js';

/** A scalar or enum member that is in the `sub` of a mismatch and not in its `sup`, if there is one. */
export function witnessOf({ sub, sup, reason }: Mismatch): Value | undefined {
  if (reason.kind === 'extra-member') return { member: reason.member };
  if (reason.kind !== 'different' && reason.kind !== 'no-member') return undefined;
  try {
    return valueBetween(sub, sup);
  } catch (thrown) {
    limitBehind(thrown);
    return undefined;
  }
}

function valueBetween(sub: Type, sup: Type): Value | undefined {
  const forms = new NormalForms();
  for (const inside of forms.of(sub)) {
    for (const outside of forms.of(sup, false)) {
      const common = overlap(inside, outside);
      if (!common || common.required.some(isStructured)) continue;
      const excluded = [...inside.excluded, ...outside.excluded];
      if (common.required.some((type) => excluded.some((other) => areOfOneSort(type, other)))) continue;
      const value = common.values.sample();
      if (value !== undefined) return value;
    }
  }
  return undefined;
}
