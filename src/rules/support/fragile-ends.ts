import { groupBy, memoize, type Endpoint, type Network } from '../../semantic/index.js';
import type { Chain } from '../../syntax/index.js';

/**
 * Whether the compiler treats an address by how its connection is laid out, and not by the graph alone. It chooses
 * an overload by the shape of the chain, and merges only some of several senders to one port.
 */
const isFragile = ({ node, port }: Endpoint): boolean =>
  node.instance?.isOverloaded === true || (port.uses.length > 1 && !port.isArray);

const fragileEndsByConnection = memoize(({ edges }: Network) =>
  groupBy(edges.flatMap(({ from, to }) => [from, to]).filter(isFragile), ({ edge }) => edge.connection),
);

/** The addresses in a connection whose meaning can change when it is written another way. */
export const fragileEndsOf = (network: Network, connection: Chain): readonly Endpoint[] =>
  fragileEndsByConnection(network).get(connection) ?? [];
