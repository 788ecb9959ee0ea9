// Ports and slots that the network uses more than once.
import {
  clashesOn,
  concatMap,
  freeSlotOf,
  isBypassed,
  memoize,
  receiversOf,
  sendersOf,
  type Clash,
  type Endpoint,
  type Network,
  type Port,
} from '../../../semantic/index.js';
import { replace, unsafeFix, type Chain, type Stage } from '../../../syntax/index.js';
import type { Advice, Report } from '../../rule.js';
import { removeItem } from '../../support/layout.js';
import { errorIf } from '../../support/severity.js';
import { addressOf, typeText } from '../../support/show.js';
import { code } from '../../support/words.js';

/** In `a -> n -> b` the compiler files the inport of `n` under an empty name, apart from that port's other uses. */
export const isCountedApart = ({ isLink, port, address }: Endpoint): boolean =>
  isLink && port.direction === 'in' && !address?.port && port.name !== '';

export function repeatedUses(network: Network): Report[] {
  const clashes = concatMap(sharedPortsOf(network), clashesOn);
  if (clashes.length === 0) return [];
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
      fix: unsafeFix('Remove the repeated connection', [removeItem(network.file.source, copy)]),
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
  const merged = sends ? fanOut(network, uses, address) : fanIn(network, uses, address);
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
        ? moveToFreeSlot(uses)
        : merged),
  };
}

function moveToFreeSlot([, { port }]: Clash): Advice {
  const fan = port.direction === 'out' ? 'send to all through a fan-out' : 'join the senders in a fan-in';
  return { hint: `give one of them the free slot ${code(addressOf(port, freeSlotOf(port)))}, or ${fan} \`[…]\`` };
}

/** Replaces the first of several connections with their merger, and removes the rest. */
function merge(network: Network, connections: readonly Chain[], text: string, title: string): Advice['fix'] {
  const [first, ...rest] = connections;
  if (!first || connections.some((connection) => network.textOf(connection).includes('//'))) return undefined;
  return unsafeFix(title, [
    replace(first, text),
    ...rest.map((connection) => removeItem(network.file.source, connection)),
  ]);
}

const itemsOf = (network: Network, stage: Stage): string[] =>
  (stage.kind === 'fan' ? stage.items : [stage]).map((item) => network.textOf(item));

function fanOut(network: Network, uses: Clash, address: string): Advice {
  const led = uses.flatMap(({ edge: { connection }, address }) =>
    connection && connection.stages[0] === address ? connection : [],
  );
  if (led.length < uses.length) {
    const receivers = uses
      .flatMap(receiversOf)
      .map(({ span, isLink }) => network.textOf(span) + (isLink ? ' -> …' : ''));
    const isOperand = uses.some(({ edge }) => ['binary', 'ternary', 'union'].includes(edge.to.node.form.kind));
    if (isOperand)
      return {
        hint: `copy the message first, as in ${code(`${address} -> [a, b]`)} with two \`Pass\` nodes, and use those`,
      };
    return { hint: `send to all from one place, with a fan-out: ${code(`${address} -> [${receivers.join(', ')}]`)}` };
  }
  const branches = led.flatMap(({ stages, end }) =>
    stages.length === 2
      ? itemsOf(network, stages[1] as Stage)
      : network.textOf({ start: (stages[1] as Stage).start, end }),
  );
  const text = `${network.textOf(uses[0].span)} -> [${branches.join(', ')}]`;
  return {
    hint: `send to all from one place, with a fan-out: ${code(text)}`,
    fix: merge(network, led, text, 'Merge into a fan-out'),
  };
}

function fanIn(network: Network, uses: Clash, address: string): Advice {
  const senders = uses.flatMap(sendersOf);
  // An item of a fan-in cannot be a chain, so a selector or a triggered constant needs a node in between.
  if (
    senders.some(({ node }) => !node.isOwn && !node.instance && node.inports.length > 0 && node.form.kind !== 'binary')
  ) {
    const { type } = uses[0].port;
    const node = `merge FanIn<${type.kind === 'unknown' ? 'any' : typeText(type)}>`;
    return {
      hint: `join the senders in a node ${code(node)}: send to \`merge[0]\` and \`merge[1]\`, and add ${code(`merge -> ${address}`)}`,
    };
  }
  const text = `[${senders.map(({ span }) => network.textOf(span)).join(', ')}] -> ${network.textOf(uses[0].span)}`;
  const direct = uses.flatMap(({ edge: { connection }, address }) =>
    connection?.stages.length === 2 && connection.stages[1] === address ? connection : [],
  );
  return {
    hint: `join the senders in one place, with a fan-in: ${code(text)}`,
    fix: direct.length === uses.length ? merge(network, direct, text, 'Merge into a fan-in') : undefined,
  };
}
