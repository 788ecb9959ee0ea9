// Works out which component fills each interface node.
import type { Component, Instance } from '../../semantic/index.js';

/** A component, with what is injected into it. */
export interface Callee {
  readonly component: Component;
  readonly injection: Injection;
}

/** By the name of the slot. What is in a slot that is left out is unknown. */
export type Injection = ReadonlyMap<string, Callee>;

export const NO_INJECTION: Injection = new Map();

/** What runs in a node or dependency of a component that got `given`. Undefined if that is not certain. */
export function calleeOf(instance: Instance, given: Injection): Callee | undefined {
  const { callee: component, dependencies } = instance;
  if (component?.kind !== 'component') return component && given.get(instance.name);
  if (dependencies.length === 0) return { component, injection: NO_INJECTION };
  if (isContested(instance, component)) return undefined;

  const injection = new Map<string, Callee>();
  const { slots } = component;
  for (const { name } of slots) {
    const dependency = instance.dependencyFor(name);
    // An unnamed dependency goes to an arbitrary one of several slots.
    const filling = dependency && (dependency.name === name || slots.length === 1) && calleeOf(dependency, given);
    if (filling) injection.set(name, filling);
  }
  return { component, injection };
}

/** The compiler hands dependencies down by name, where they may displace a component of that name. */
function isContested({ dependencies }: Instance, { instances }: Component): boolean {
  const isDisplaced = ({ name, entity }: Instance): boolean =>
    entity?.kind === 'component' && dependencies.some((dependency) => dependency.name === name);
  return instances.some((instance) => instance.withDependencies().some(isDisplaced));
}

export function isSameInjection(a: Injection, b: Injection): boolean {
  const isShared = ([name, { component, injection }]: [string, Callee]): boolean =>
    b.get(name)?.component === component && b.get(name)?.injection === injection;
  return a.size === b.size && [...a].every(isShared);
}
