import { defaultPort, isUnionAware, type Endpoint, type Network } from '../../semantic/index.js';

/** Whether the name of the node alone means this port, to the compiler's analysis and to its code generator. */
export function needsNoPortName(network: Network, { node, port, slot, isResolved }: Endpoint): boolean {
  const { instance } = node;
  const { direction } = port;
  if (!instance?.callee || !isResolved || defaultPort(node, direction) !== port) return false;
  // The compiler fills in no name for a bypass, nor for a field of a `Struct`, which is no declared port.
  if (slot === '*' || !instance.callee.ports(direction).some(({ name }) => name === port.name)) return false;
  if (isUnionAware(network, node, 'switch') || isUnionAware(network, node, 'union')) return false;
  if (instance.isOverloaded) {
    // The name may be what tells the overloads apart, and `err` counts for them even under `?`.
    const sides = instance.entity?.overloads.map((overload) => overload.ports(direction)) ?? [];
    return sides.every((side) => side.length === 1 && side[0]?.name === port.name);
  }
  return node.ports(direction).length === 1 || network.file.release.has('guardPicksResult');
}
