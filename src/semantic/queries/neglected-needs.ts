// A dependency may be given several components above the node that needs it. This finds the one node to blame.
import { getOrInsert } from '../../project/index.js';
import type { Component, Instance } from '../index.js';
import { memoize } from '../memoize.js';
import type { Program } from '../program.js';
import { needsOf, type Injection, type Need } from './injection.js';
import { isMain, userSearch } from './programs.js';

/** Whether a node gets the dependencies of the component that it stands in. */
export function inherits({ owner, parent }: Instance): boolean {
  return !parent && !isMain(owner) && owner.file.release.has('inheritedDependencies');
}

const declares = (component: Component, name: string): boolean =>
  (needsOf(component).byName.get(name)?.kind ?? 'implied') !== 'implied';

const searches = new WeakMap<Instance, (component: Component) => boolean>();

/** Whether a component means to take the dependency from its users: it says so, or one of them gives it. */
function expects(component: Component, { name, declaration }: Need): boolean {
  if (declares(component, name)) return true;
  let search = searches.get(declaration);
  if (!search) {
    search = userSearch((user) => {
      if (user.dependencies.some((dependency) => dependency.name === name)) return 'found';
      if (!inherits(user)) return 'skip';
      return declares(user.owner, name) ? 'found' : 'climb';
    });
    searches.set(declaration, search);
  }
  return search(component);
}

const injectionSearches = memoize((_: Program) => new Map<string, (component: Component) => boolean>());

/** Whether some user hands a component a dependency of this name. It takes the place of the node with that name. */
export function isInjectedInto(component: Component, name: string): boolean {
  const search = (): ((host: Component) => boolean) =>
    userSearch((user) =>
      user.dependencies.some((given) => given.name === name) ? 'found' : inherits(user) ? 'climb' : 'skip',
    );
  return name !== '' && getOrInsert(injectionSearches(component.file.program), name, search)(component);
}

/** The needs that are left empty by the fault of this node, not by that of a user above it or a node below. */
export function neglectedNeeds({ node, host, unmet }: Injection): Need[] {
  const isForeign = host.file.package.module !== node.owner.file.package.module;
  return unmet.filter((need) => (isForeign || expects(host, need)) && !(inherits(node) && expects(node.owner, need)));
}
