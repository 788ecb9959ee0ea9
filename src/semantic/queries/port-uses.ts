// How a network uses a port and its slots.
import { groupBy } from '../lists.js';
import type { Edge, Endpoint, Port } from '../network/graph.js';

/** Uses of one port that exclude each other. */
export type Clash = readonly [Endpoint, Endpoint, ...Endpoint[]];

const isNumberedInOrder = ({ uses }: Port): boolean => uses.every(({ slot }, index) => slot === index);

export const isBypassed = ({ uses }: Port): boolean => uses.some(({ slot }) => slot === '*');

/** A bypass works only from one of the component's own inports to an inport of a node. */
export const isEffectiveBypass = ({ from, to }: Edge): boolean => from.node.isOwn && !to.node.isOwn;

/** Whether an address gives a plain port a slot, or an array port none. */
export const hasWrongSlot = ({ address, port, slot, isResolved }: Endpoint): boolean =>
  address !== undefined && isResolved && port.isArray !== (slot !== undefined);

/** The groups of written uses that share a port, a slot, or a port that is bypassed. */
export function clashesOn(port: Port): Clash[] {
  if (port.uses.length < 2 || (port.isArray && isNumberedInOrder(port))) return [];
  const written = port.uses.filter(({ address }) => address);
  const isTakenWhole = !port.isArray || isBypassed(port);
  const groups = groupBy(written, ({ slot }) => (isTakenWhole ? '*' : slot));
  return [...groups].flatMap(([slot, [first, second, ...others]]): Clash[] =>
    second && slot !== undefined ? [[first, second, ...others]] : [],
  );
}

/** The number of slots that a network names. Undefined for a bypass, and unless they are 0 to n-1, each once. */
export function slotCount(port: Port): number | undefined {
  const { uses } = port;
  const isInRange = uses.every(({ slot }) => typeof slot === 'number' && slot < uses.length);
  return isInRange && clashesOn(port).length === 0 ? uses.length : undefined;
}

/** The lowest slot that no edge uses. */
export function freeSlotOf({ uses }: Port): number {
  const taken = new Set(uses.map(({ slot }) => slot));
  let free = 0;
  while (taken.has(free)) free++;
  return free;
}
