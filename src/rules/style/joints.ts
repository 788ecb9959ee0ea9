// Finds the connections that can be chained without a change of meaning.
import type { Edge, Endpoint, Network } from '../../semantic/index.js';
import type { Chain } from '../../syntax/index.js';
import { fragileEndsOf } from '../support/fragile-ends.js';
import { isCommented, standsAlone } from '../support/layout.js';
import { needsNoPortName } from './bare-address.js';

/** Where one connection ends at the node that another starts with. */
export interface Joint {
  readonly end: Endpoint;
  readonly start: Endpoint;
  readonly next: Chain;
  /** How to write the two addresses as one. */
  readonly link: string;
}

/** By the connection that ends there. */
export function jointsOf(network: Network): Map<Chain, Joint> {
  const starts = new Map<string, Endpoint>();
  const keyOf = ({ node, port, slot }: Endpoint, isNamed: boolean): string =>
    isNamed ? `${node.name}:${port.name}[${slot}]` : node.name;
  const isBare = (end: Endpoint): boolean => end.slot === undefined && needsNoPortName(network, end);
  const isAt = (end: Endpoint, { connection }: Edge, stage: 0 | -1): boolean =>
    end.node.instance !== undefined &&
    end.slot !== '*' &&
    end.address !== undefined &&
    connection?.stages.at(stage) === end.address;

  for (const edge of network.edges) {
    if (!isAt(edge.from, edge, 0)) continue;
    starts.set(keyOf(edge.from, true), edge.from);
    if (isBare(edge.from)) starts.set(keyOf(edge.from, false), edge.from);
  }
  const joints = new Map<Chain, Joint>();
  for (const edge of network.edges) {
    const { to: end, connection } = edge;
    if (!connection || !isAt(end, edge, -1)) continue;
    // A link is a node with one way in and one way out, or an inport and an outport of the same name and slot.
    const bare = isBare(end) ? starts.get(keyOf(end, false)) : undefined;
    const start = bare ?? starts.get(keyOf(end, true));
    const next = start?.edge.connection;
    if (!start || !next || (!bare && !canBeNamedLink(end, start))) continue;
    const slot = end.slot === undefined ? '' : `[${end.slot}]`;
    const joint = { end, start, next, link: bare ? end.node.name : `${end.node.name}:${end.port.name}${slot}` };
    if (keepsMeaning(network, connection, next)) joints.set(connection, joint);
  }
  return joints;
}

/** The compiler takes no notice of a link's inport when it chooses an overload, or builds a struct. */
const canBeNamedLink = (end: Endpoint, start: Endpoint): boolean =>
  !end.node.instance?.isOverloaded &&
  end.port.definition !== undefined &&
  end.port.isArray === start.port.isArray &&
  end.port.name !== '';

function keepsMeaning(network: Network, first: Chain, next: Chain): boolean {
  const { tree, source, release } = network.file;
  if (next === first || !standsAlone(source, first) || !standsAlone(source, next) || isCommented(tree, next))
    return false;
  const isHarmless = (fragile: Endpoint): boolean => {
    const isUsedOnce = fragile.port.isArray || fragile.port.uses.length === 1;
    if (!isUsedOnce || !release.has('adjacentInportHints')) return false;
    // An overloaded sender must fit the end of its chain, and that of the first connection moves.
    return fragile.edge.connection === next || fragile.port.direction === 'in';
  };
  return [first, next].every((connection) => fragileEndsOf(network, connection).every(isHarmless));
}
