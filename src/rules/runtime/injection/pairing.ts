// How the compiler wires a dependency's ports to those of the interface that it fills.
import type { Component, Direction, Instance, Interface, PortDefinition } from '../../../semantic/index.js';

/** A dependency beside its interface. */
export interface Pairing {
  readonly dependency: Instance;
  readonly callee: Component | Interface;
  /** The node that names the interface. */
  readonly declaration: Instance;
  readonly contract: Component | Interface;
}

/** The dependency's port that a port of the interface leads to. An unnamed one takes whichever there is. */
export function counterpart(port: PortDefinition, offered: readonly PortDefinition[]): PortDefinition | undefined {
  return port.name === '' ? offered[0] : offered.find(({ name }) => name === port.name);
}

/** The dependency's ports that no port of the interface leads to. */
export function unwiredPorts({ callee, contract }: Pairing, direction: Direction): PortDefinition[] {
  const offered = callee.ports(direction);
  const wired = new Set(contract.ports(direction).map((port) => counterpart(port, offered)));
  return offered.filter((port) => !wired.has(port));
}
