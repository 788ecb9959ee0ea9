import { descendantsOf, typesIn } from '../structure.js';
import type { Parameter, Type } from '../types.js';
import type { Scoped } from './lookup.js';

/** A parameter that an argument has been passed to, and whether it was wrapped in a larger type on the way. */
interface Receiver extends Scoped {
  readonly parameter: Parameter;
  readonly wrapped: boolean;
}

/** Whether an argument comes back to its own parameter wrapped, as in `type Nest<T> list<Nest<list<T>>>`. */
export function growsItsArguments({ definition, scope }: Scoped): boolean {
  return definition.parameters.some((parameter) => {
    const reached = { unchanged: new Set<Parameter>(), wrapped: new Set<Parameter>() };
    const pending: Receiver[] = [{ definition, scope, parameter, wrapped: false }];
    for (const receiver of pending) {
      if (receiver.wrapped && receiver.definition === definition && receiver.parameter === parameter) return true;
      const seen = receiver.wrapped ? reached.wrapped : reached.unchanged;
      if (seen.has(receiver.parameter)) continue;
      seen.add(receiver.parameter);
      for (const next of nextReceivers(receiver)) pending.push(next);
    }
    return false;
  });
}

function* nextReceivers({ definition, scope, parameter, wrapped }: Receiver): Generator<Receiver> {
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
