// Follows injections down through the components of one use.
import { injectionInto, type Component, type Instance } from '../../../semantic/index.js';

/** A component, with what is injected into it. */
export interface Callee {
  readonly component: Component;
  readonly fillings: Fillings;
}

/** What fills each interface node, by its name. A node that is left out is unknown. */
export type Fillings = ReadonlyMap<string, Callee>;

export const NO_FILLINGS: Fillings = new Map();

/** What runs in a node or dependency of a component that got `given`. Undefined if that is not certain. */
export function calleeOf(instance: Instance, given: Fillings, name = instance.name): Callee | undefined {
  const { callee: component, dependencies } = instance;
  if (component?.kind !== 'component') return component && given.get(name);
  const injection = dependencies.length > 0 ? injectionInto(instance) : undefined;
  if (!injection) return { component, fillings: NO_FILLINGS };
  if (isContested(instance, component)) return undefined;
  const fillings = new Map<string, Callee>();
  for (const [dependency, need] of injection.met) {
    // An unnamed dependency goes to an arbitrary one of several interface nodes.
    const isCertain = dependency.name !== '' || injection.needs.byName.size === 1;
    const filling = isCertain && calleeOf(dependency, given, need.name);
    if (filling) fillings.set(need.name, filling);
  }
  return { component, fillings };
}

/** The compiler hands dependencies down by name, where they may displace a component of that name. */
function isContested({ dependencies }: Instance, { allInstances }: Component): boolean {
  const isDisplaced = ({ name, entity }: Instance): boolean =>
    entity?.kind === 'component' && dependencies.some((dependency) => dependency.name === name);
  return allInstances.some(isDisplaced);
}

export function areSameFillings(a: Fillings, b: Fillings): boolean {
  const isShared = ([name, { component, fillings }]: [string, Callee]): boolean =>
    b.get(name)?.component === component && b.get(name)?.fillings === fillings;
  return a.size === b.size && [...a].every(isShared);
}
