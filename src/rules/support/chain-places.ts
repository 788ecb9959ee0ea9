import { memoize, type Network } from '../../semantic/index.js';
import type { Chain, Span, Stage } from '../../syntax/index.js';

/** Where a stage of a chain, or an item of a fan, is written. */
export interface ChainPlace {
  readonly kind: 'chain' | 'fan';
  readonly holder: Span;
  readonly siblings: readonly (Stage | Chain)[];
  readonly index: number;
}

const placesIn = memoize((network: Network) => {
  const places = new Map<Span, ChainPlace>();
  const enter = (kind: ChainPlace['kind'], holder: Span, siblings: ChainPlace['siblings']): void =>
    siblings.forEach((item, index) => {
      places.set(item, { kind, holder, siblings, index });
      visit(item);
    });
  const visit = (item: Stage | Chain): void => {
    if (item.kind === 'chain') enter('chain', item, item.stages);
    else if (item.kind === 'fan') enter('fan', item, item.items);
    else if (item.kind === 'deferred') visit(item.connection);
    else if (item.kind === 'switch') {
      item.cases.forEach(visit);
      if (item.fallback) enter('chain', item.fallback, item.fallback.stages);
    }
  };
  for (const connection of network.body.connections) if (connection.kind === 'chain') visit(connection);
  return places;
});

/** Undefined for an operand, and for a whole connection. */
export const chainPlaceOf = (network: Network, item: Span): ChainPlace | undefined => placesIn(network).get(item);
