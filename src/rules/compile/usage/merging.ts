// How to use a port once where the network uses it several times.
import {
  demandedSlotsOf,
  freeSlotOf,
  hasUnknownPart,
  offersFrom,
  type Clash,
  type Network,
  type Port,
} from '../../../semantic/index.js';
import { replace, unsafeFix, type Chain, type Stage } from '../../../syntax/index.js';
import type { Type } from '../../../typesystem/index.js';
import { firstThatWorks, type Advice } from '../../rule.js';
import { toLowerCamelCase, toSnakeCase } from '../../support/casing.js';
import { chainPlaceOf } from '../../support/chain-places.js';
import { branchesOf, connectionFrom, connectionInto, itemsOf, NetworkEdit } from '../../support/network-edit.js';
import { addressOf, typeText } from '../../support/show.js';
import { code, codeList } from '../../support/words.js';

/** A name for a node that stands in for a port, in the release's style: `sum_copy`. */
function nameAfter({ file }: Network, { node, name }: Port, suffix: string): string {
  const words = `${node.isOwn || !['res', 'data', ''].includes(name) ? name : node.name}_${suffix}`;
  return file.release.has('snakeCaseNodes') ? toSnakeCase(words) : toLowerCamelCase(words);
}

const typeArgumentFor = (type: Type | undefined): string => (!type || hasUnknownPart(type) ? 'any' : typeText(type));

/**
 * One fan-out sends to all. A fan-in or an expression cannot be a branch of it, so there a `Pass` node stands in:
 * `[a, n] -> b` and `n -> c` become `[a, n_copy] -> b` and `n -> [n_copy, c]`.
 */
export function fanOut(network: Network, uses: Clash): Advice {
  const edit = new NetworkEdit(network);
  const link = uses.find(({ isLink }) => isLink);
  const first = link ?? uses.find(connectionFrom) ?? uses[0];
  const type = typeArgumentFor(offersFrom(network, first)[0]?.type);

  const branches = uses.flatMap((use) => {
    const connection = connectionFrom(use);
    if (connection) return branchesOf(network, connection);
    const place = chainPlaceOf(network, use.span);
    if (use === link && place)
      return branchesOf(network, { ...(place.holder as Chain), stages: place.siblings.slice(place.index) as Stage[] });
    const copy = edit.addNode(nameAfter(network, use.port, 'copy'), `${edit.library('Pass')}<${type}>`);

    edit.replace(use.span, copy);
    return copy;
  });
  const text = `${network.textOf(first.span)} -> [${branches.join(', ')}]`;
  const home = first.edge.connection as Chain;
  if (link) edit.replace({ start: link.span.start, end: edit.restAfter(link).end }, text).rearrange(home);
  else if (connectionFrom(first)) edit.replace(home, text).rearrange(home);
  else edit.addConnection(text, home);
  for (const connection of uses.filter((use) => use !== first).map(connectionFrom))
    if (connection) edit.removeConnection(connection);
  const how =
    edit.addedNodes.length > 0
      ? `declare ${codeList(edit.addedNodes)}, and write ${codeList(edit.resultingConnections)}`
      : code(text);
  return { hint: `send to all from one place, with a fan-out: ${how}`, fix: edit.fix('Merge into a fan-out') };
}

/** One fan-in joins the senders. A chain cannot be an item of it, so chains go to the slots of a `FanIn` node. */
export function fanIn(network: Network, uses: Clash): Advice {
  return firstThatWorks(listSenders(network, uses), joinInNode(network, uses));
}

/** `a -> c` and `b -> n -> c` become `b -> n` and `[a, n] -> c`. */
function listSenders(network: Network, uses: Clash): Advice | undefined {
  const edit = new NetworkEdit(network);
  const senders: string[] = [];
  const host = uses.map(connectionInto).find(Boolean);
  for (const use of uses) {
    const whole = connectionInto(use);
    const { from } = use.edge;
    if (whole) senders.push(...itemsOf(network, whole.stages[0] as Stage));
    else if (from.isLink && !use.isLink) senders.push(network.textOf(from.span));
    else return undefined;
    if (!whole) edit.replace({ start: from.span.end, end: use.span.end }, '');
    else if (whole !== host) edit.removeConnection(whole);
  }
  const text = `[${senders.join(', ')}] -> ${network.textOf(uses[0].span)}`;
  if (host) edit.replace(host, text).rearrange(host);
  else edit.addConnection(text, uses.at(-1)?.edge.connection);
  return { hint: `join the senders in one place, with a fan-in: ${code(text)}`, fix: edit.fix('Merge into a fan-in') };
}

function joinInNode(network: Network, uses: Clash): Advice {
  const edit = new NetworkEdit(network);
  const merge = edit.addNode('merge', `${edit.library('FanIn')}<${typeArgumentFor(uses[0].port.type)}>`);
  const slots = uses.map((_, slot) => `${merge}[${slot}]`);
  const link = uses.find(({ isLink }) => isLink);
  const joined = `${merge} -> ${network.textOf((link ?? uses[0]).span)}`;
  uses.forEach((use, slot) =>
    use === link ? edit.splitAt(use, slots[slot] as string, joined) : edit.replace(use.span, slots[slot] as string),
  );
  if (!link) edit.addConnection(joined, uses.at(-1)?.edge.connection);
  return {
    hint: `join the senders in a node ${codeList(edit.addedNodes)}: send to ${codeList(slots)}, and add ${codeList(edit.addedConnections)}`,
    fix: edit.fix('Merge in a `FanIn` node'),
  };
}

/** Gives one of two uses of a slot the free one, so that the slots ascend in the order in which they are written. */
export function moveToFreeSlot(network: Network, uses: Clash): Advice {
  const { port, slot } = uses[0];
  const free = freeSlotOf(port);
  const merged = port.direction === 'out' ? fanOut(network, uses) : fanIn(network, uses);
  // Where the component has no use for a further slot, both were meant for this one.
  if (free >= (demandedSlotsOf(port) ?? Infinity)) return merged;
  const moved = free < Number(slot) ? uses[0] : uses[1];
  const fan = port.direction === 'out' ? 'send to all through a fan-out' : 'join the senders in a fan-in';
  const written = moved.address?.slot;
  return {
    hint: `give ${moved === uses[0] ? 'the first' : 'this one'} the free slot ${code(addressOf(port, free))}, or ${fan} \`[…]\``,
    fix: written && unsafeFix(`Use slot ${free}`, [replace(written, String(free))]),
  };
}
