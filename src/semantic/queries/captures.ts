// A dependency replaces every node of its name that it is handed down to, whether or not that names an interface.
import { memoize, type Component, type Instance } from '../index.js';
import { injectionInto, isInterface } from './injection.js';
import { componentOf } from './summaries.js';

/** An ordinary node that a dependency replaces. */
export interface Capture {
  readonly name: string;
  /** The component that holds the node. In one of the library, it may lie at any depth. */
  readonly holder: Component;
  /** Undefined inside the library. */
  readonly node: Instance | undefined;
}

/** The name under which a dependency is handed down: its own, or that of the interface node which it fills. */
export function dependencyNameOf(dependency: Instance): string {
  const { name, parent } = dependency;
  return name || ((parent && injectionInto(parent)?.met.get(dependency)?.name) ?? '');
}

const hasOwnDependency = ({ dependencies }: Instance, name: string): boolean =>
  dependencies.some((dependency) => !isInterface(dependency) && dependencyNameOf(dependency) === name);

function search(host: Component, name: string): Capture[] {
  const captures: Capture[] = [];
  const handsDown = host.file.release.has('inheritedDependencies');
  const reached = new Set([host]);
  for (const holder of reached) {
    if (!holder.file.package.module && holder.entity.traits?.innerNodes?.includes(name))
      captures.push({ name, holder, node: undefined });
    for (const node of holder.instances) {
      const inner = componentOf(node);
      if (!inner) continue;
      if (node.name === name) captures.push({ name, holder, node });
      else if (handsDown && !hasOwnDependency(node, name)) reached.add(inner);
    }
  }
  return captures;
}

const capturesByName = memoize<Component, Map<string, readonly Capture[]>>(() => new Map());

/** The ordinary nodes that run this dependency instead of their own component. */
export function capturesOf(dependency: Instance): readonly Capture[] {
  const host = dependency.parent && componentOf(dependency.parent);
  const given = componentOf(dependency);
  if (!host || !given) return [];
  const name = dependencyNameOf(dependency);
  const known = capturesByName(host);
  const captures = known.get(name) ?? search(host, name);
  known.set(name, captures);
  return captures.filter(({ node }) => node?.callee !== given);
}
