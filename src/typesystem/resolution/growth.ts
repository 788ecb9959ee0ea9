import { descendantsOf, typesIn } from '../structure.js';
import type { Parameter, Type } from '../types.js';
import type { Scoped } from './lookup.js';

/** A parameter that an argument has been passed to, and whether it was wrapped in a larger type on the way. */
interface Destination extends Scoped {
  readonly parameter: Parameter;
  readonly wrapped: boolean;
}

/** Whether an argument comes back to its own parameter wrapped, as in `type Nest<T> list<Nest<list<T>>>`. */
export function growsItsArguments({ definition, scope }: Scoped): boolean {
  return definition.parameters.some((parameter) => {
    const reached = { unchanged: new Set<Parameter>(), wrapped: new Set<Parameter>() };
    const pending: Destination[] = [{ definition, scope, parameter, wrapped: false }];
    for (const destination of pending) {
      if (destination.wrapped && destination.definition === definition && destination.parameter === parameter)
        return true;
      const seen = destination.wrapped ? reached.wrapped : reached.unchanged;
      if (seen.has(destination.parameter)) continue;
      seen.add(destination.parameter);
      for (const next of nextDestinations(destination)) pending.push(next);
    }
    return false;
  });
}

function* nextDestinations({ definition, scope, parameter, wrapped }: Destination): Generator<Destination> {
  const isTheParameter = (type: Type): boolean => type.kind === 'reference' && type.name === parameter.name;
  for (const type of typesIn(definition).flatMap((root) => [...descendantsOf(root)])) {
    if (type.kind !== 'reference' || type.args.length === 0) continue;
    const target = scope.lookup(type);
    if (!target) continue;
    for (const [index, argument] of type.args.entries()) {
      const next = target.definition.parameters[index];
      if (!next || ![...descendantsOf(argument)].some(isTheParameter)) continue;
      yield { ...target, parameter: next, wrapped: wrapped || !isTheParameter(argument) };
    }
  }
}
