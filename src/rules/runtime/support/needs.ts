// Which dependencies a component needs from its user, and which of them a node gives it.
import { HANDING_DOWN } from '../../../releases/index.js';
import { remembered, type Component, type FileModel, type Instance } from '../../../semantic/index.js';
import { componentOf, summarizer } from './summaries.js';

export interface Need {
  readonly name: string;
  /** The node or dependency that names the interface. */
  readonly slot: Instance;
  /**
   * - `node`: an interface node of the component. Only this can take an unnamed dependency.
   * - `passed`: the component injects the interface into one of its nodes: `Run{step IStep}`.
   * - `implied`: one of its nodes needs it and is given nothing, so it gets what the component was given.
   */
  readonly kind: 'node' | 'passed' | 'implied';
}

export interface Needs {
  readonly byName: ReadonlyMap<string, Need>;
  /** False if faults in the component may hide further needs. */
  readonly isComplete: boolean;
}

export const isInterface = ({ entity }: Instance): boolean => entity?.kind === 'interface';

const handsDown = ({ file }: Component): boolean => file.release.has('inheritedDependencies');

/** The embedded library lists every need as an interface node. */
function kindOfInterfaceNodes({ entity, file }: Component): Need['kind'] {
  const releases = HANDING_DOWN.get(entity.libraryName ?? '');
  return releases && file.release.isIn(releases) ? 'passed' : 'node';
}

export const needsOf = summarizer<Needs>(
  (component) => (handsDown(component) ? component.instances : []),
  (component, known) => {
    const byName = new Map<string, Need>();
    let isComplete = !component.network?.hasLostText;
    for (const node of component.instances) {
      const { name } = node;
      if (isInterface(node)) byName.set(name, { name, slot: node, kind: kindOfInterfaceNodes(component) });
      else if (!handsDown(component)) isComplete &&= node.entity !== undefined;
      else {
        const callee = componentOf(node);
        const inner = callee && known(callee);
        isComplete &&= inner?.isComplete === true && node.dependencies.every(({ entity }) => entity);
        if (inner) handUp(node, inner, byName);
      }
    }
    return { byName, isComplete };
  },
);

function handUp(node: Instance, inner: Needs, needs: Map<string, Need>): void {
  for (const need of inner.byName.values()) {
    const { name } = need;
    if ((needs.get(name)?.kind ?? 'implied') !== 'implied') continue;
    const given = dependencyMeeting(need, node, inner);
    if (!given) needs.set(name, { ...need, kind: 'implied' });
    else if (isInterface(given)) needs.set(name, { name, slot: given, kind: 'passed' });
  }
}

/** An unnamed dependency counts only where it stands alone, and then fills one interface node. */
export function dependencyMeeting(need: Need, { dependencies }: Instance, needs: Needs): Instance | undefined {
  const [first] = dependencies;
  if (dependencies.length !== 1 || first?.name !== '') return dependencies.find(({ name }) => name === need.name);
  for (const other of needs.byName.values()) if (other.kind === 'node') return other === need ? first : undefined;
  return undefined;
}

/** How the dependencies that a node is given meet those that its component needs. */
export interface Injection {
  readonly node: Instance;
  readonly host: Component;
  readonly needs: Needs;
  readonly met: ReadonlyMap<Instance, Need>;
  readonly unmet: readonly Need[];
  /** Dependencies that go nowhere. One that has the name of any node of the host replaces that node. */
  readonly strays: readonly Instance[];
}

function injectionInto(node: Instance): Injection | undefined {
  const host = componentOf(node);
  if (!host || (node.dependencies.length === 0 && host.instances.length === 0)) return undefined;
  const needs = needsOf(host);
  if (node.dependencies.length === 0 && needs.byName.size === 0) return undefined;
  const met = new Map<Instance, Need>();
  const unmet: Need[] = [];
  for (const need of needs.byName.values()) {
    const dependency = dependencyMeeting(need, node, needs);
    if (dependency) met.set(dependency, need);
    else unmet.push(need);
  }
  const strays = node.dependencies.filter(
    (dependency) => !met.has(dependency) && !host.instances.some(({ name }) => name === dependency.name),
  );
  return { node, host, needs, met, unmet, strays };
}

/** The nodes and dependencies of a file that need dependencies, or are given some. */
export const injectionsIn = remembered((file: FileModel): readonly Injection[] => {
  const injections: Injection[] = [];
  const add = (node: Instance): void => {
    const injection = injectionInto(node);
    if (injection) injections.push(injection);
    node.dependencies.forEach(add);
  };
  for (const { component } of file.networks) component.instances.forEach(add);
  return injections;
});
