// Finds the connections that can be chained without a change of meaning.
import type { Endpoint, Network } from '../../semantic/index.js';
import type { Chain } from '../../syntax/index.js';
import { fragileEndsOf } from '../support/fragile-ends.js';
import { isCommented, standsAlone } from '../support/layout.js';
import { addressOf } from '../support/show.js';
import { needsNoPortName } from './default-port.js';

/** Where one connection ends at the node that another starts with. */
export interface Continuation {
  readonly end: Endpoint;
  readonly start: Endpoint;
  readonly next: Chain;
  /** How to write the two addresses as one. */
  readonly link: string;
}

/** By the connection that ends there. */
export function continuationsOf(network: Network): Map<Chain, Continuation> {
  const starts = new Map<string, Endpoint>();
  for (const { from, connection } of network.edges) {
    if (connection?.stages[0] === from.span) for (const link of linksFor(network, from)) starts.set(link, from);
  }
  const continuations = new Map<Chain, Continuation>();
  for (const { to: end, connection } of network.edges) {
    if (connection?.stages.at(-1) !== end.span) continue;
    const link = linksFor(network, end).find((text) => starts.has(text));
    const start = starts.get(link ?? '');
    const next = start?.edge.connection;
    if (link && next && keepsMeaning(network, connection, next))
      continuations.set(connection, { end, start, next, link });
  }
  return continuations;
}

/** The links that would stand for this port, shortest first. */
function linksFor(network: Network, end: Endpoint): string[] {
  const { node, port, slot, address } = end;
  if (!address || !node.instance || slot === '*') return [];
  const links = slot === undefined && needsNoPortName(network, end) ? [node.name] : [];
  // The compiler overlooks the name on a link's inport when it chooses an overload.
  if (node.instance.isOverloaded || !port.definition || port.name === '') return links;
  // A fix that renames a port of this file in the same pass knows only of the names that are written already.
  return address.port || port.definition.file !== network.file ? [...links, addressOf(port, slot)] : links;
}

function keepsMeaning(network: Network, first: Chain, next: Chain): boolean {
  const { tree, source, release } = network.file;
  if (next === first || !standsAlone(source, first) || !standsAlone(source, next) || isCommented(tree, next))
    return false;
  const isHarmless = ({ port, edge }: Endpoint): boolean => {
    if ((port.uses.length > 1 && !port.isArray) || !release.has('overloadsSeePreviousLink')) return false;
    // An overloaded sender must fit the end of its chain, and that of the first connection moves.
    return edge.connection === next || port.direction === 'in';
  };
  return [first, next].every((connection) => fragileEndsOf(network, connection).every(isHarmless));
}
