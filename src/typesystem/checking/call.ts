import { ANY, difference, func, intersection, UNKNOWN } from '../builders.js';
import { domainOf } from '../constructors.js';
import { LimitReached, LIMITS } from '../limits.js';
import { intersectionOf, unionOf } from '../structure.js';
import type { Mismatch } from '../subtyping/mismatch.js';
import { Subtyping } from '../subtyping/subtyping.js';
import type { FunctionType, Result, TupleType, Type } from '../types.js';
import { casesOf, hasUnknown, tidied, unlessUndecided } from './cases.js';

/** The least type that holds whatever a function returns for arguments of these types, or why it refuses them. */
export function resultOf(callee: Type, args: readonly Type[], subtyping = new Subtyping()): Result<Type, Mismatch> {
  return unlessUndecided(callee, () => {
    const call = func(args, ANY);
    const error = subtyping.check(callee, call);
    if (error) return { ok: false, error };
    const results = casesOf(callee, subtyping).flatMap((types) => {
      const overloads = types.filter((type) => type.kind === 'function');
      // An unknown argument could select any of several overloads.
      const isUnknown = overloads.length > 1 ? args.some(hasUnknown) : types.some(({ kind }) => kind === 'unknown');
      return isUnknown ? UNKNOWN : resultsOfOverloads(overloads, domainOf(call), subtyping);
    });
    return { ok: true, value: tidied(unionOf(results), subtyping) };
  });
}

/** Some of the argument lists, by the overloads that accept them and the domains of those that do not. */
interface Region {
  readonly accepting: readonly FunctionType[];
  readonly outside: readonly Type[];
}

/** Arguments that several overloads accept give a result that lies in the results of them all. */
function resultsOfOverloads(overloads: readonly FunctionType[], args: TupleType, subtyping: Subtyping): Type[] {
  const hasArguments = ({ accepting, outside }: Region): boolean =>
    !subtyping.isEmpty(difference(intersection(args, ...accepting.map(domainOf)), ...outside));

  let regions: Region[] = [{ accepting: [], outside: [] }];
  let work = 0;
  for (const overload of overloads) {
    regions = regions.flatMap((region) => {
      const accepted = { ...region, accepting: [...region.accepting, overload] };
      if (!hasArguments(accepted)) return region;
      const others = { ...region, outside: [...region.outside, domainOf(overload)] };
      return hasArguments(others) ? [accepted, others] : accepted;
    });
    if ((work += regions.length) > LIMITS.alternatives) throw new LimitReached('alternatives');
  }
  const called = regions.filter(({ accepting }) => accepting.length > 0);
  return called.map(({ accepting }) => intersectionOf(accepting.map(({ result }) => result)));
}
