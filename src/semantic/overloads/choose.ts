// Chooses an overload for each node as the compiler does and, where that fails, finds out whose fault it is.
import { DIRECTIONS, type Component, type Direction, type PortDefinition } from '../components.js';
import type { Instance } from '../instance.js';
import type { Endpoint, Node } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { interfaceNodeOf, promisedPorts } from '../queries/injection.js';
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

/** An overloaded dependency is chosen by the interface that it fills. */
export function chooseDependencyOverloads(parent: Instance): void {
  for (const dependency of parent.dependencies) {
    if (dependency.isOverloaded) chooseForInterface(dependency, parent);
    chooseDependencyOverloads(dependency);
  }
}

function chooseForInterface(dependency: Instance, parent: Instance): void {
  const compilerPortTypes = compilerInterfaceTypes(dependency, parent);
  const remaining = candidatesOf(dependency).filter(passesCompiler(dependency, compilerPortTypes));
  if (remaining.length === 1) return dependency.call(remaining[0] as Component);
  const portTypes = promisedPorts(dependency).map(({ port, ...rest }) => ({ ...rest, port: port.name || undefined }));
  const fitting = candidatesOf(dependency).filter(meetsPortTypes(dependency, portTypes, false));
  settle(dependency, { remaining, fitting, portTypes, compilerPortTypes });
}

/** The compiler fills the interface's parameters by name from those of the host, and reads its ports in the user's file. */
function compilerInterfaceTypes(dependency: Instance, parent: Instance): PortType[] {
  const filled = interfaceNodeOf(dependency);
  const [host, contract] = [parent.callee, filled?.callee];
  if (!host || !filled || !contract) return [];
  const { file } = dependency.owner;
  const isFound =
    !parent.parent &&
    !parent.isOverloaded &&
    !filled.parent &&
    !dependency.name.includes('_') &&
    (file.release.has('overloadsSeeForeignInterfaces') || file.lookUp(filled.decl.ref) === contract.entity);
  if (!isFound) return [];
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
