import { memoize, type Endpoint, type Network } from '../../semantic/index.js';
import type { Chain } from '../../syntax/index.js';

/**
 * Whether the compiler treats an address by how its connection is laid out, and not by the graph alone. It takes the
 * hints for an overload from the shape of the chain, and merges only some of several senders to one port.
 */
const isFragile = ({ node, port }: Endpoint): boolean =>
  node.instance?.isOverloaded === true || (port.uses.length > 1 && !port.isArray);

const fragileEndsByConnection = memoize((network: Network) => {
  const ends = new Map<Chain | undefined, Endpoint[]>();
  for (const { from, to, connection } of network.edges) {
    for (const end of [from, to].filter(isFragile)) {
      const known = ends.get(connection);
      if (known) known.push(end);
      else ends.set(connection, [end]);
    }
  }
  return ends;
});

/** The addresses in a connection whose meaning can change when it is written another way. */
export const fragileEndsOf = (network: Network, connection: Chain): readonly Endpoint[] =>
  fragileEndsByConnection(network).get(connection) ?? [];
