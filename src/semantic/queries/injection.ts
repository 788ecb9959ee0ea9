// What fills an interface node: the dependencies that a component needs, and which of them a node gives it.
import { ANY, type Type } from '../../typesystem/index.js';
import { DIRECTIONS, type Direction, type PortDefinition } from '../components.js';
import { memoize, type Component, type FileModel, type Instance } from '../index.js';
import { concatMap } from '../lists.js';
import { resolveWritten } from '../types.js';
import { componentOf, summarizer } from './summaries.js';

export interface Need {
  readonly name: string;
  /** The node or dependency that names the interface. */
  readonly declaration: Instance;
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

/** What a component must be given, by itself or for the components inside it. */
export const needsOf = summarizer<Needs>(
  (component) => (handsDown(component) ? component.instances : []),
  (component, known) => {
    const byName = new Map<string, Need>();
    let isComplete = !component.network?.hasLostText;
    for (const node of component.instances) {
      const { name } = node;
      if (isInterface(node))
        byName.set(name, { name, declaration: node, kind: component.entity.traits?.handsDown ? 'passed' : 'node' });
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

/** Adds to the needs of a component those that one of its nodes leaves open. */
function handUp(node: Instance, inner: Needs, needs: Map<string, Need>): void {
  for (const need of inner.byName.values()) {
    const { name } = need;
    if ((needs.get(name)?.kind ?? 'implied') !== 'implied') continue;
    const given = dependencyMeeting(need, node, inner);
    if (!given) needs.set(name, { ...need, kind: 'implied' });
    else if (isInterface(given)) needs.set(name, { name, declaration: given, kind: 'passed' });
  }
}

/** An unnamed dependency counts only where it stands alone, and then fills one interface node. */
function dependencyMeeting(need: Need, { dependencies }: Instance, needs: Needs): Instance | undefined {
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

/** Undefined for a node that needs no dependency and is given none. */
export function injectionInto(node: Instance): Injection | undefined {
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
export const injectionsIn = memoize((file: FileModel): readonly Injection[] => {
  const injections: Injection[] = [];
  const add = (node: Instance): void => {
    const injection = injectionInto(node);
    if (injection) injections.push(injection);
    node.dependencies.forEach(add);
  };
  for (const { component } of file.networks) component.instances.forEach(add);
  return injections;
});

/**
 * The interface node that the analyzer checks a dependency against; for an unnamed one, the first. It looks only at the
 * host's own declarations, so it can be asked while a body is still being lowered.
 */
export function interfaceNodeOf({ parent, name }: Instance): Instance | undefined {
  const host = parent?.callee;
  return host?.kind === 'component' ? host.interfaceNodes.find((node) => name === '' || node.name === name) : undefined;
}

/** The ports of that node's interface, with the types that they have in this use of the host. */
export function promisedPorts(dependency: Instance): { direction: Direction; port: PortDefinition; type: Type }[] {
  const node = interfaceNodeOf(dependency);
  const [contract, host] = [node?.callee, dependency.parent];
  if (!node || !contract || !host) return [];
  const args = node.decl.typeArgs.map((arg) => resolveWritten(node.owner.file, arg, host.bindings));
  const bindings = contract.bind(node.hasImplicitArgument ? [ANY] : args);
  // `IReducer<T, Y>` declares `left T`, but `Reduce` sends it the accumulator, which is a `Y`.
  const fedBack = host.entity?.traits?.feedsBackTo;
  const typeOf = (port: PortDefinition): Type =>
    ((port.name === fedBack && contract.outports[0]) || port).typeWith(bindings);
  return concatMap(DIRECTIONS, (direction) =>
    contract.ports(direction).map((port) => ({ direction, port, type: typeOf(port) })),
  );
}
