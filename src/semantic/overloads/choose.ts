// Chooses an overload for each node as the compiler does and, where that fails, finds out whose fault it is.
import { DIRECTIONS, type Component, type Direction, type PortDefinition } from '../components.js';
import type { Instance } from '../instance.js';
import { memoize } from '../memoize.js';
import type { Endpoint, Node } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { promisedPorts } from '../queries/injection.js';
import { isParameter, namesIn } from '../types.js';
import { CompilerPortTypes, typeReadIn, wiredPortTypes, writtenBindings, type PortType } from './port-types.js';

/** Why the compiler finds no single overload for a node. */
export interface OverloadFailure {
  /** What the compiler is left with: none, or several. */
  readonly remaining: readonly Component[];
  /** The overloads that do fit the way in which the node is wired. If that is one, the compiler is at fault. */
  readonly fitting: readonly Component[];
  /** The types on the node's ports. */
  readonly portTypes: readonly PortType[];
  /** The types that the compiler takes to be there. */
  readonly compilerPortTypes: readonly PortType[];
}

type Filter = (candidate: Component) => boolean;

const candidatesOf = ({ entity }: Instance): readonly Component[] =>
  entity?.kind === 'component' ? entity.overloads : [];

function portOf(
  candidate: Component,
  direction: Direction,
  name: string | undefined,
  skipsError = false,
): PortDefinition | undefined {
  const ports = candidate.ports(direction);
  if (name !== undefined) return ports.find((port) => port.name === name);
  const unnamed = skipsError && direction === 'out' ? ports.filter((port) => port.name !== 'err') : ports;
  return unnamed.length === 1 ? unnamed[0] : undefined;
}

function hasPorts(endpoints: readonly Endpoint[], skipsError: boolean): Filter {
  return (candidate) =>
    endpoints.every(
      ({ port, address, slot }) =>
        portOf(candidate, port.direction, address?.port?.text, skipsError)?.isArray === (slot !== undefined),
    );
}

function meetsPortTypes(instance: Instance, portTypes: readonly PortType[], asCompiler: boolean): Filter {
  const { writtenArgs, owner, isGuarded } = instance;
  const { subtyping } = owner.file.program;
  return (candidate) => {
    const bindings = asCompiler ? writtenBindings(candidate, writtenArgs) : candidate.bind(writtenArgs);
    return portTypes.every(({ direction, port: name, type }) => {
      const port = portOf(candidate, direction, name, isGuarded && !asCompiler);
      const own = port && (asCompiler ? typeReadIn(owner.file, port, bindings) : port.typeWith(bindings));
      if (!own) return false;
      return direction === 'in' ? subtyping.fits(type, own) : subtyping.fits(own, type);
    });
  };
}

/** With type arguments written, a native overload stays only if its single inport has the first of them as its type. */
function passesCompiler(instance: Instance, portTypes: readonly PortType[]): Filter {
  const [argument] = instance.writtenArgs;
  const { subtyping } = instance.owner.file.program;
  const meets = meetsPortTypes(instance, portTypes, true);
  return (candidate) => {
    if (!argument || !candidate.isNative) return meets(candidate);
    const type = portOf(candidate, 'in', undefined)?.typeWith(candidate.bind([]));
    return type !== undefined && subtyping.fits(type, argument) && subtyping.fits(argument, type);
  };
}

function settle(instance: Instance, failure: OverloadFailure): void {
  instance.overloadFailure = failure;
  const [only, other] = failure.fitting;
  if (only && !other) instance.call(only);
}

/** To choose an overload, the compiler ignores `n` in `(n + 1)`, and sees only the outport of `n` in `a -> n -> b`. */
function isSeenByCompiler({ port, isLink, edge }: Endpoint): boolean {
  if (port.direction === 'in') return !isLink;
  return !['binary', 'ternary', 'union'].includes(edge.to.node.form.kind);
}

/** `mentions` holds the endpoints that address each overloaded node. */
export function chooseOverloads(network: Network, mentions: ReadonlyMap<Node, readonly Endpoint[]>): void {
  const reading = new CompilerPortTypes(network);
  const failed: [Instance, readonly Endpoint[], Component[]][] = [];
  for (const [{ instance }, endpoints] of mentions) {
    if (!instance) continue;
    const remaining = candidatesOf(instance)
      .filter(hasPorts(endpoints.filter(isSeenByCompiler), false))
      .filter(passesCompiler(instance, reading.for(instance)));
    if (remaining.length === 1) instance.call(remaining[0] as Component);
    else failed.push([instance, endpoints, remaining]);
  }
  for (const [instance, endpoints, remaining] of failed) {
    const portTypes = wiredPortTypes(network, endpoints);
    const fitting = candidatesOf(instance)
      .filter(hasPorts(endpoints, instance.isGuarded))
      .filter(meetsPortTypes(instance, portTypes, false));
    settle(instance, { remaining, fitting, portTypes, compilerPortTypes: reading.for(instance) });
  }
}

/** What is left of a dependency's overloads if the compiler goes by the interface node of one host. */
export interface HostChoice {
  readonly host: Instance;
  readonly portTypes: readonly PortType[];
  readonly remaining: readonly Component[];
}

/** An overloaded dependency is chosen by the interface that it fills. */
export function chooseDependencyOverloads(parent: Instance): void {
  for (const dependency of parent.dependencies) {
    if (dependency.isOverloaded) chooseForInterface(dependency);
    chooseDependencyOverloads(dependency);
  }
}

/** The name by which the compiler looks for a dependency's host. It cuts `my_step` down to `step`. */
export const lookupNameOf = (name: string): string => name.slice(name.lastIndexOf('_') + 1);

/** A node without its name and dependencies: `streams.Map<int, int>`. */
export function headOf({ owner, decl: { ref, typeArgsSpan } }: Instance): string {
  return owner.file.source.slice({ start: ref.start, end: (typeArgsSpan ?? ref).end });
}

const hostsByName = memoize((component: Component): ReadonlyMap<string, ReadonlyMap<string, Instance>> => {
  const byName = new Map<string, Map<string, Instance>>();
  for (const node of component.instances) {
    for (const { name } of node.dependencies) {
      const hosts = byName.get(name) ?? new Map<string, Instance>();
      if (!hosts.has(headOf(node))) byName.set(name, hosts.set(headOf(node), node));
    }
  }
  return byName;
});

/** The nodes of a body that are given a dependency of this name. Of those with the same head, only the first. */
export const hostsOf = (component: Component, name: string): Instance[] => [
  ...(hostsByName(component).get(name)?.values() ?? []),
];

export function choiceBy(dependency: Instance, host: Instance, name: string): HostChoice {
  const portTypes = compilerInterfaceTypes(host, name);
  return { host, portTypes, remaining: candidatesOf(dependency).filter(passesCompiler(dependency, portTypes)) };
}

/**
 * The compiler does not remember whose dependency it is. It takes any node of the body that has one of the same name,
 * so in `map Map<int, string>{Show}` and `sum Reduce<int, int>{Add}`, it may choose `Add` by the types of `map`.
 */
function chooseForInterface(dependency: Instance): void {
  const name = lookupNameOf(dependency.name);
  const choices = hostsOf(dependency.owner, name).map((host) => choiceBy(dependency, host, name));
  const chosen = choices.flatMap(({ remaining }) => (remaining.length === 1 ? remaining : []));
  if (chosen[0] && choices.length === 1) return dependency.call(chosen[0]);

  const portTypes = promisedPorts(dependency).map(({ port, ...rest }) => ({ ...rest, port: port.name || undefined }));
  const fitting = candidatesOf(dependency).filter(meetsPortTypes(dependency, portTypes, false));
  const callee = chosen.find((overload) => fitting.includes(overload)) ?? chosen[0];
  if (callee) {
    dependency.call(callee);
    dependency.otherChoices = choices.filter(({ remaining }) => remaining.length > 1 || remaining[0] !== callee);
  } else {
    const own = choices.find(({ host }) => host === dependency.parent) ?? choices[0];
    const remaining = own?.remaining ?? candidatesOf(dependency).filter(passesCompiler(dependency, []));
    settle(dependency, { remaining, fitting, portTypes, compilerPortTypes: own?.portTypes ?? [] });
  }
}

/** The compiler fills the interface's parameters by name from those of the host, and reads its ports in the user's file. */
function compilerInterfaceTypes(parent: Instance, name: string): PortType[] {
  const host = parent.callee;
  if (host?.kind !== 'component' || parent.isOverloaded || host.entity.traits?.handsDown) return [];
  const filled = host.interfaceNodes.find((node) => !node.parent && (name === '' || node.name === name));
  const contract = filled?.callee;
  if (!filled || !contract) return [];
  const { file } = parent.owner;
  if (!file.release.has('overloadsSeeForeignInterfaces') && file.lookUp(filled.decl.ref) !== contract.entity) return [];
  // It has forgotten the parameters of the enclosing component by now, so an argument that names one is lost.
  const { ownBindings } = parent.owner;
  const bindings = new Map(writtenBindings(host, parent.writtenArgs));
  host.decl.typeParams.forEach(({ name }, index) => {
    const argument = parent.decl.typeArgs[index];
    if (argument && namesIn(argument).some((type) => isParameter(type, ownBindings))) bindings.delete(name.text);
  });
  const portTypes: PortType[] = [];
  for (const direction of DIRECTIONS) {
    for (const port of contract.ports(direction)) {
      const type = typeReadIn(file, port, bindings);
      if (!type) return [];
      portTypes.push({ direction, port: port.name || (direction === 'in' ? 'data' : 'res'), type });
    }
  }
  return portTypes;
}
