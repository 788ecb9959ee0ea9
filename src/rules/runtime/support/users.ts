// Who uses a component. The answers may need the whole module, so ask only once a fault has been found.
import { referencesTo, remembered, type Component, type Entity, type Instance } from '../../../semantic/index.js';
import type { Severity } from '../../rule.js';
import { groupBy } from '../../support/group.js';
import { componentOf } from './summaries.js';

export const isMain = ({ name }: Component): boolean => name === 'Main';

/** The nodes and dependencies in an entity, by their component. */
const nodesIn = remembered((entity: Entity): ReadonlyMap<Component | undefined, readonly Instance[]> => {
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
 * component count too. Answers are remembered.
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
  return !instance.parent || (instance.slot !== undefined && isPlaced(instance.parent));
}

const isUsedByMain = userSearch((user) => (!isPlaced(user) ? 'skip' : isMain(user.owner) ? 'found' : 'climb'));

/** The severity of a fault that stops every program from starting that holds this component, or this node of it. */
export function severityAtLaunch(component: Component, node?: Instance): Severity {
  return (!node || isPlaced(node)) && (isMain(component) || isUsedByMain(component)) ? 'error' : 'warning';
}
