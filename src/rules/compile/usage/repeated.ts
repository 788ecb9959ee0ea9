// Ports and slots that the network uses more than once.
import {
  clashesOn,
  concatMap,
  groupBy,
  isBypassed,
  memoize,
  type Clash,
  type Endpoint,
  type Network,
  type Port,
} from '../../../semantic/index.js';
import type { Chain } from '../../../syntax/index.js';
import type { Report } from '../../rule.js';
import { NetworkEdit } from '../../support/network-edit.js';
import { errorIf } from '../../support/severity.js';
import { addressOf } from '../../support/show.js';
import { code } from '../../support/words.js';
import { fanIn, fanOut, moveToFreeSlot } from './merging.js';

/** In `a -> n -> b` the compiler files the inport of `n` under an empty name, apart from that port's other uses. */
export const isCountedApart = ({ isLink, port, address }: Endpoint): boolean =>
  isLink && port.direction === 'in' && !address?.port && port.name !== '';

export function repeatedUses(network: Network): Report[] {
  const all = concatMap(sharedPortsOf(network), clashesOn);
  if (all.length === 0) return [];
  // Two links through one node or slot clash on its inport and on its outport, which is one mistake.
  const clashes = [
    ...groupBy(all, ([first, second]) => (first.isLink && second.isLink ? second.address : first)).values(),
  ].map(([clash]) => clash);
  const copies = new Set<Chain>();
  const plain = memoize((chain: Chain): string => network.textOf(chain).replace(/\s+/g, ''));
  return clashes.flatMap((uses) => {
    const [original, copy] = [uses[0].edge.connection, uses[1].edge.connection];
    if (uses.length > 2 || !original || !copy || original === copy || plain(original) !== plain(copy))
      return clash(network, uses);
    if (copies.has(copy)) return [];
    copies.add(copy);
    return {
      span: copy,
      message: 'this connection is written twice, but a port can be used only once',
      labels: [{ span: original, message: 'first written here' }],
      hint: 'remove one of them',
      fix: new NetworkEdit(network).removeConnection(copy).fix('Remove the repeated connection'),
    };
  });
}

/** The written ports that are arrays or have several uses. */
export const sharedPortsOf = memoize(({ edges }: Network): Port[] => {
  const ports: Port[] = [];
  const add = (endpoint: Endpoint): void => {
    const { port, address } = endpoint;
    if (address && port.uses[0] === endpoint && (port.isArray || port.uses.length > 1)) ports.push(port);
  };
  for (const { from, to } of edges) {
    add(from);
    add(to);
  }
  return ports;
});

function clash(network: Network, uses: Clash): Report {
  const [first, second, ...others] = uses;
  const { port, slot } = second;

  const address = addressOf(port, port.isArray && !isBypassed(port) ? slot : undefined);
  const sends = port.direction === 'out';
  const times = others.length > 0 ? `${uses.length} times` : 'twice';
  const apart = uses.filter(isCountedApart).length;
  const isRefused = apart > 1 || uses.length - apart > 1;

  return {
    span: second.span,
    message: `${code(address)} is used ${times} as a ${sends ? 'sender' : 'receiver'}`,
    labels: [
      { span: first.span, message: 'first used here' },
      ...others.slice(0, 3).map(({ span }) => ({ span, message: 'and here' })),
    ],
    notes: isRefused ? [] : [{ message: 'the compiler overlooks this, and one of the senders is never read' }],
    severity: errorIf(isRefused),
    ...(isBypassed(port)
      ? { hint: 'a bypass takes the whole port; wire either every slot by itself or none' }
      : port.isArray
        ? moveToFreeSlot(network, uses)
        : (sends ? fanOut : fanIn)(network, uses)),
  };
}
