// Guesses the connection that an unused port is missing, from the other ports that are still free.
import { defaultPort, hasUnknownPart, type Network, type Port } from '../../../semantic/index.js';
import { addressOf, showType } from '../../support/show.js';
import { code } from '../../support/words.js';

/** Whether a connection names the port. The edge of a guard has no address, and is listed after all others. */
export const isWritten = ({ uses }: Port): boolean => uses[0]?.address !== undefined;

/** How many free ports on each side are tried as partners. */
const MAX_PARTNERS = 32;

const firstSlot = (port: Port): string => addressOf(port, port.isArray ? 0 : undefined);

export interface Guess {
  readonly text: string;
  /** Whether no other free port would suit either end. */
  readonly isOnlyChoice: boolean;
}

/** The connection that is likely missing at each free port. */
export function guessConnections(network: Network): ReadonlyMap<Port, Guess> {
  const nodes = network.nodes.filter((node) => node.isOwn || node.isMentioned);
  const free = (ports: Port[]): Port[] => ports.filter(({ uses }) => uses.length === 0).slice(0, MAX_PARTNERS);
  const isIdle = ({ node }: Port): boolean =>
    node.isOwn || !node.outports.some((port) => port.name !== 'err' && isWritten(port));
  const senders = free(nodes.flatMap(({ outports }) => outports)).filter(isIdle);
  const receivers = free(nodes.flatMap(({ inports }) => inports));
  // A node that is not mentioned at all may be what the lost connection ran through.
  const unused = [...network.declared.values()].filter(
    ({ isMentioned, outports }) => !isMentioned && outports.length > 0,
  );
  const [between] =
    unused.length === 1 ? unused.filter((node) => defaultPort(node, 'in') && defaultPort(node, 'out')) : [];
  const fits = (from: Port | undefined, to: Port | undefined): boolean =>
    !!from && !!to && network.file.program.subtyping.fits(from.type, to.type);
  const isVia = (from: Port, to: Port): boolean =>
    !!between && fits(from, defaultPort(between, 'in')) && fits(defaultPort(between, 'out'), to);
  const suits = (from: Port, to: Port): boolean => {
    const takesErrors = to.name === 'err' || to.node.traits?.shape === 'panic';
    if (from.node === to.node || (from.name === 'err') !== takesErrors) return false;
    const skipsNodes = from.node.isOwn && to.node.isOwn && network.declared.size > 0;
    return isVia(from, to) || (!skipsNodes && fits(from, to));
  };

  // Each port gets one partner at most, so that following all the hints uses none twice.
  const guesses = new Map<Port, Guess>();
  for (const from of senders) {
    const to = receivers.find((receiver) => !guesses.has(receiver) && suits(from, receiver));
    if (!to) continue;
    const rivals =
      receivers.filter((other) => suits(from, other)).length + senders.filter((other) => suits(other, to)).length - 2;
    const guess = {
      text: [firstSlot(from), ...(isVia(from, to) ? [between?.name] : []), firstSlot(to)].join(' -> '),
      isOnlyChoice: rivals === 0 && (unused.length === 0 || isVia(from, to)),
    };
    guesses.set(from, guess).set(to, guess);
  }
  return guesses;
}

/** The connection that a port needs, with its other end left open. */
export function openEnded(port: Port): string {
  if (port.direction === 'out') return `add ${code(`${firstSlot(port)} -> …`)}`;
  const isTyped = port.type.kind !== 'any' && !hasUnknownPart(port.type);
  return `add ${code(`… -> ${firstSlot(port)}`)}${isTyped ? ` with a sender of type ${showType(port.type)}` : ''}`;
}
