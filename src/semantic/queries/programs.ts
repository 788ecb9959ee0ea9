// What is a program, and what it reaches.

import type { ComponentEntity } from '../entities.js';
import { memoize, referencesTo, type Component, type Entity, type Instance } from '../index.js';
import { groupBy } from '../lists.js';
import type { Package } from '../names/package.js';
import type { Port } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { injectionInto } from './injection.js';
import { componentOf } from './summaries.js';

/** The component that makes a package a program. */
export function mainOf(owner: Package): ComponentEntity | undefined {
  const main = owner.get('Main');
  return main?.kind === 'component' ? main : undefined;
}

/** Whether a program starts here. In a library, `pub def Main` is an ordinary component. */
export const isMain = ({ name, entity }: Component): boolean => name === 'Main' && !entity.isPublic;

/** Whether a network is that of a `Main` which has the ports to be started and stopped. */
export function isProgram({ component, input, output }: Network): boolean {
  const hasOnly = (ports: readonly Port[], name: string): boolean => ports.length === 1 && ports[0]?.name === name;
  return isMain(component) && hasOnly(input.outports, 'start') && hasOnly(output.inports, 'stop');
}

/** The nodes and dependencies in an entity, by their component. */
const nodesIn = memoize((entity: Entity): ReadonlyMap<Component | undefined, readonly Instance[]> => {
  const declared = entity.kind === 'component' ? entity.overloads.flatMap(({ allInstances }) => allInstances) : [];
  return groupBy(declared, componentOf);
});

function* usersOf(component: Component): Generator<Instance> {
  const seen = new Set<Entity>();
  for (const { owner } of referencesTo(component.entity)) {
    if (seen.has(owner)) continue;
    seen.add(owner);
    yield* nodesIn(owner).get(component) ?? [];
  }
}

/**
 * Tells whether a component has a user that is `found`. Where `judge` says `climb`, the users of that user's own
 * component count too. Answers are cached.
 */
export function userSearch(judge: (user: Instance) => 'found' | 'climb' | 'skip'): (component: Component) => boolean {
  const answers = new WeakMap<Component, boolean>();
  return (start) => {
    if (answers.has(start)) return answers.get(start) === true;
    const reachedFrom = new Map<Component, Component | undefined>([[start, undefined]]);
    for (const component of reachedFrom.keys()) {
      for (const user of usersOf(component)) {
        const verdict = judge(user);
        const { owner } = user;
        if (verdict === 'found' || (verdict === 'climb' && answers.get(owner))) {
          for (let step: Component | undefined = component; step; step = reachedFrom.get(step)) answers.set(step, true);
          return true;
        }
        if (verdict === 'climb' && !answers.has(owner) && !reachedFrom.has(owner)) reachedFrom.set(owner, component);
      }
    }
    for (const component of reachedFrom.keys()) answers.set(component, false);
    return false;
  };
}

/** A dependency that fills no interface node is never started. */
function isPlaced(instance: Instance): boolean {
  const { parent } = instance;
  return !parent || (injectionInto(parent)?.met.has(instance) === true && isPlaced(parent));
}

const isUsedByMain = userSearch((user) => (!isPlaced(user) ? 'skip' : isMain(user.owner) ? 'found' : 'climb'));

/**
 * Whether some program holds this component, or this node of it. The answer may need the whole module, so ask only once
 * a fault has been found.
 */
export function isInProgram(component: Component, node?: Instance): boolean {
  return (!node || isPlaced(node)) && (isMain(component) || isUsedByMain(component));
}
