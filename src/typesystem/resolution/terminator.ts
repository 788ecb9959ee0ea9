import { deeper } from '../limits.js';
import { descendantsOf, partsOf } from '../structure.js';
import type { Definition, Parameter, ReferenceType, Scope, Type } from '../types.js';
import { Unresolvable } from './errors.js';

/** Tells legal recursion from cycles. It reads definitions as they are written, so no verdict depends on arguments. */
export class Terminator {
  /** For each definition without a cycle, the parameters that its body uses outside any recursion permit. */
  readonly #exposed = new WeakMap<Definition, ReadonlySet<string>>();

  /** Refuses a definition that leads into a cycle which passes no recursion permit. */
  refuseCycles(definition: Definition, scope: Scope): void {
    this.#exposedParameters(definition, scope, [], 0);
  }

  #exposedParameters(definition: Definition, scope: Scope, trace: Definition[], depth: number): ReadonlySet<string> {
    const known = this.#exposed.get(definition);
    if (known) return known;

    const exposed = new Set<string>();
    const followed = new Set<Type>();
    const follow = (type: Type, depth: number): void => {
      if (followed.has(type)) return;
      followed.add(type);
      for (const part of exposedParts(type, depth)) follow(part, deeper(depth));
    };
    const exposedParts = (type: Type, depth: number): readonly Type[] => {
      if (type.kind === 'instance' && type.definition.permitsRecursion) return [];
      if (type.kind !== 'reference') return partsOf(type);
      if (!definition.parameters.some(({ name }) => name === type.name)) {
        return this.#exposedArguments(type, scope, trace, depth);
      }
      exposed.add(type.name);
      return [];
    };

    trace.push(definition);
    if (definition.body) follow(definition.body, deeper(depth));
    trace.pop();
    this.#exposed.set(definition, exposed);
    return exposed;
  }

  #exposedArguments(reference: ReferenceType, scope: Scope, trace: Definition[], depth: number): readonly Type[] {
    const found = scope.lookup(reference);
    if (!found) return [];
    const { definition } = found;
    if (!definition.body) return definition.permitsRecursion ? [] : reference.args;

    const start = trace.indexOf(definition);
    if (start >= 0) throw new Unresolvable({ kind: 'cycle', reference, cycle: trace.slice(start) });
    const exposed = this.#exposedParameters(definition, found.scope, trace, depth);
    if (definition.permitsRecursion) return [];
    return reference.args.filter((_, index) => exposed.has(definition.parameters[index]?.name ?? ''));
  }
}

/** Where an argument has been passed to, and whether it was wrapped in a larger type on the way. */
interface Passage {
  readonly definition: Definition;
  readonly scope: Scope;
  readonly parameter: Parameter;
  readonly wrapped: boolean;
}

/** Whether an argument comes back to its own parameter wrapped, as in `type Nest<T> list<Nest<list<T>>>`. */
export function growsItsArguments(definition: Definition, scope: Scope): boolean {
  return definition.parameters.some((parameter) => {
    const reached = { bare: new Set<Parameter>(), wrapped: new Set<Parameter>() };
    const pending: Passage[] = [{ definition, scope, parameter, wrapped: false }];
    for (const passage of pending) {
      if (passage.wrapped && passage.definition === definition && passage.parameter === parameter) return true;
      const seen = passage.wrapped ? reached.wrapped : reached.bare;
      if (seen.has(passage.parameter)) continue;
      seen.add(passage.parameter);
      for (const next of passagesFrom(passage)) pending.push(next);
    }
    return false;
  });
}

function* passagesFrom({ definition, scope, parameter, wrapped }: Passage): Generator<Passage> {
  const isTheParameter = (type: Type): boolean => type.kind === 'reference' && type.name === parameter.name;
  const written = [...definition.parameters.map(({ constraint }) => constraint), definition.body];
  for (const type of written.flatMap((root) => (root ? [...descendantsOf(root)] : []))) {
    if (type.kind !== 'reference' || type.args.length === 0) continue;
    const target = scope.lookup(type);
    if (!target) continue;
    for (const [index, argument] of type.args.entries()) {
      const receiver = target.definition.parameters[index];
      if (!receiver || ![...descendantsOf(argument)].some(isTheParameter)) continue;
      yield { ...target, parameter: receiver, wrapped: wrapped || !isTheParameter(argument) };
    }
  }
}
