// Matches the ports of a node with the own ports of the network that runs inside it.
import type { Endpoint, Network, Node, Port } from '../../../semantic/index.js';

/** The own port behind a port of a node. An unnamed port of an interface meets the only port on its side. */
function innerPort(inner: Network, { direction, name }: Port): Port | undefined {
  const ports = direction === 'in' ? inner.input.outports : inner.output.inports;
  if (name === '' && ports.length === 1) return ports[0];
  return direction === 'in' ? inner.input.port('out', name) : inner.output.port('in', name);
}

const meets = (a: Endpoint, b: Endpoint): boolean => a.slot === b.slot || a.slot === '*' || b.slot === '*';

/** The ends of the inner edges that continue an edge of the node. */
export function innerEnds(inner: Network, outer: Endpoint): Endpoint[] {
  return innerPort(inner, outer.port)?.uses.filter((use) => meets(use, outer)) ?? [];
}

/** The ends of the node's edges that continue an inner edge. */
export function outerEnds(node: Node, inner: Endpoint): Endpoint[] {
  const direction = inner.port.direction === 'in' ? 'out' : 'in';
  const unnamed = inner.node.ports(inner.port.direction).length === 1 ? node.port(direction, '') : undefined;
  return (node.port(direction, inner.port.name) ?? unnamed)?.uses.filter((use) => meets(use, inner)) ?? [];
}
