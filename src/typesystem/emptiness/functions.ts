// A function is seen as the calls that it can answer. It lies outside `(A) -> R` if for some arguments of `A` it fails,
// or returns something outside `R`.
import { domainOf } from '../constructors.js';
import type { FunctionType } from '../types.js';
import type { Call, Example } from '../values/example.js';
import { fillParts } from './backtracking.js';
import type { Search } from './search.js';

const [ARGUMENTS, RESULT] = [0, 1];

export function findFunction(
  search: Search,
  required: readonly FunctionType[],
  excluded: readonly FunctionType[],
): Example | undefined {
  const calls: Call[] = [];
  for (const type of excluded) {
    const call = findCall(search, required, type);
    if (!call) return undefined;
    calls.push(call);
  }
  return { kind: 'function', calls };
}

/** A call that every required type allows and `excluded` does not. */
function findCall(search: Search, required: readonly FunctionType[], excluded: FunctionType): Call | undefined {
  const inside = [domainOf(excluded)];
  const refused = search.find({ inside, outside: required.map(domainOf) });
  if (refused) return { args: itemsOf(refused), result: undefined };

  // A type allows a call if it says nothing about those arguments, or if it holds the result.
  const choices = required.map((type) => [
    { part: ARGUMENTS, type: domainOf(type), isInside: false },
    { part: RESULT, type: type.result, isInside: true },
  ]);
  const filling = fillParts(
    search,
    [
      { inside, outside: [] },
      { inside: [], outside: [excluded.result] },
    ],
    choices,
  );
  return filling && { args: itemsOf(filling[ARGUMENTS]), result: filling[RESULT] };
}

function itemsOf(args: Example | undefined): readonly Example[] {
  return args?.kind === 'tuple' ? args.items : [];
}
