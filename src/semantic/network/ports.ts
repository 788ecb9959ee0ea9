// Gives declared nodes their ports, and finds the port that an address means.
import { traitsOfShape } from '../../releases/index.js';
import { unfold, UNKNOWN, type Bindings } from '../../typesystem/index.js';
import type { Component, Direction, Interface, PortDefinition } from '../components.js';
import type { Instance } from '../instance.js';
import { isStream } from '../queries/streams.js';
import { Port, type Endpoint, type Node } from './graph.js';
import type { AddressFault, Network } from './network.js';

export function addPorts(node: Node, direction: Direction, ports: readonly PortDefinition[], bindings: Bindings): void {
  for (const port of ports) node.addPort(direction, port.name, port.typeWith(bindings), port.isArray, port);
}

/** Returns false if the node's ports cannot be known. */
export function addDeclaredPorts(node: Node, instance: Instance): boolean {
  const { callee, bindings, entity } = instance;
  if (!callee) return entity !== undefined && addSharedPorts(node, entity.overloads);
  if (callee.kind === 'component' && callee.hasAutoports) return addAutoports(node, instance);
  addPorts(node, 'in', callee.inports, bindings);
  addPorts(node, 'out', callee.outports, bindings);
  const data = node.traits?.alsoCollects && node.port('in', 'data');
  if (data && isStream(data.type, callee.file)) node.traits = traitsOfShape('collector');
  return true;
}

function addAutoports(node: Node, { bindings, owner }: Instance): boolean {
  const [argument = UNKNOWN] = bindings.values();
  const struct = unfold(argument);
  if (struct.kind !== 'record') return false;
  for (const field of struct.fields) node.addPort('in', field.name, field.type);
  node.addPort('out', owner.file.release.has('autoportsSendOnRes') ? 'res' : 'msg', argument);
  return true;
}

/** Where no overload could be chosen but all have the same ports, the wiring can still be checked. */
function addSharedPorts(node: Node, overloads: readonly (Component | Interface)[]): boolean {
  const shapeOf = ({ inports, outports }: Component | Interface): string =>
    JSON.stringify([inports, outports].map((ports) => ports.map(({ name, isArray }) => [name, isArray]).sort()));
  const [first] = overloads;
  if (!first || new Set(overloads.map(shapeOf)).size > 1) return false;
  for (const direction of ['in', 'out'] as const) {
    for (const { name, isArray } of first.ports(direction)) node.addPort(direction, name, UNKNOWN, isArray);
  }
  return true;
}

/** The port of an address that is not resolved. */
export function placeholderPort(node: Node, direction: Direction, name: string): Port {
  return new Port(node, direction, name, UNKNOWN, false, undefined);
}

/** The port that an address without a port name means. */
export function defaultPort(node: Node, direction: Direction): Port | undefined {
  const ports = node.ports(direction);
  if (ports.length === 1) return ports[0];
  const skipsGuardedError = direction === 'out' && ports.length === 2 && node.instance?.isGuarded;
  return skipsGuardedError ? ports.find(({ name }) => name !== 'err') : undefined;
}

/** The port of a node that an address means, or why there is none. */
export function findPort(node: Node, direction: Direction, name: string | undefined): Port | AddressFault['reason'] {
  if (node.isOwn && node.form.kind === direction) return 'wrong-side';
  if (name !== undefined) return node.port(direction, name) ?? 'no-port';
  // `in` or `out` without a port name reaches only an unnamed port.
  if (node.isOwn) return node.port(direction, '') ?? 'needs-name';
  return defaultPort(node, direction) ?? (node.ports(direction).length === 0 ? 'no-port' : 'needs-name');
}

/** Moves an endpoint from its placeholder to the port that its address means. */
export function resolveLate(network: Network, endpoint: Endpoint): void {
  const port = findPort(endpoint.node, endpoint.port.direction, endpoint.address?.port?.text);
  if (typeof port === 'string') {
    network.addressFaults.push({ reason: port, endpoint });
  } else {
    endpoint.port = port;
    endpoint.isResolved = true;
    port.addUse(endpoint);
  }
}
