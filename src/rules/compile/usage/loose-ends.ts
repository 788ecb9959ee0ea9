// Guesses the connection that an unused port is missing, from the other ports that are still free.
import type { Network, Port } from '../../../semantic/index.js';
import { addressOf, showType } from '../../support/show.js';
import { code } from '../../support/words.js';

/** Whether a connection names the port. The edge of a guard has no address, and is listed after all others. */
export const isWritten = ({ uses }: Port): boolean => uses[0]?.address !== undefined;

/** How many free ports on each side are tried as partners. */
const MAX_PARTNERS = 32;

const firstSlot = (port: Port): string => addressOf(port, port.isArray ? 0 : undefined);

export function looseEndsOf(network: Network): { adviceFor(port: Port): string } {
  const nodes = network.nodes.filter((node) => node.isOwn || node.isMentioned);
  const free = (ports: Port[]): Port[] => ports.filter(({ uses }) => uses.length === 0).slice(0, MAX_PARTNERS);
  const isIdle = ({ node }: Port): boolean =>
    node.isOwn || !node.outports.some((port) => port.name !== 'err' && isWritten(port));
  const suits = (from: Port, to: Port): boolean => {
    const takesErrors = to.name === 'err' || to.node.traits?.shape === 'panic';
    const skipsNodes = from.node.isOwn && to.node.isOwn && network.declared.size > 0;
    if (from.node === to.node || (from.name === 'err') !== takesErrors || skipsNodes) return false;
    return network.file.program.subtyping.fits(from.type, to.type);
  };

  // Each port gets one partner at most, so that following all the hints uses none twice.
  const connections = new Map<Port, string>();
  const receivers = free(nodes.flatMap(({ inports }) => inports));
  for (const from of free(nodes.flatMap(({ outports }) => outports)).filter(isIdle)) {
    const to = receivers.find((receiver) => !connections.has(receiver) && suits(from, receiver));
    if (!to) continue;
    const advice = `add ${code(`${firstSlot(from)} -> ${firstSlot(to)}`)}`;
    connections.set(from, advice).set(to, advice);
  }
  return { adviceFor: (port) => connections.get(port) ?? openEnded(port) };
}

function openEnded(port: Port): string {
  if (port.direction === 'out') return `add ${code(`${firstSlot(port)} -> …`)}`;
  const isTyped = port.type.kind !== 'any' && port.type.kind !== 'unknown';
  return `add ${code(`… -> ${firstSlot(port)}`)}${isTyped ? ` with a sender of type ${showType(port.type)}` : ''}`;
}
