// Prints a draft with one node or connection to a line. The formatter does the rest of the layout.
import type { Direction } from '../semantic/index.js';
import { flatten, type Address, type Connection, type Draft, type PortReceiver, type Receiver } from './draft.js';

export function printBody({ nodes, aboveSeparator, statements }: Draft): string {
  const withComment = (line: string, comment: string | undefined): string => (comment ? `${line} ${comment}` : line);
  const nodeLines = nodes.flatMap(({ above, node: { directives = '', name, component, isGuarded }, beside }) => [
    ...above,
    withComment(`${directives}${name} ${component}${isGuarded ? '?' : ''}`, beside),
  ]);
  const connectionLines = statements.flatMap(({ above, connections, beside }) => [
    ...above,
    ...connections.flatMap(printConnection).map((line, index) => (index === 0 ? withComment(line, beside) : line)),
  ]);
  const separator = nodes.length > 0 ? ['---'] : [];
  return ['{', ...nodeLines, ...aboveSeparator, ...separator, ...connectionLines, '}'].join('\n');
}

function canOmitPort({ node, port }: Address, direction: Direction): boolean {
  const others = node?.ports[direction].filter((name) => name !== port);
  return others?.every((name) => name === 'err' && direction === 'out' && node?.isGuarded) ?? false;
}

function printAddress(address: Address, direction: Direction, hidesPort = false): string {
  const { node, port, slot, isNamed } = address;
  const brackets = slot === undefined ? '' : `[${slot}]`;
  // An unnamed port of the component itself is reached as the node `in` or `out`.
  if (port === '') return `${node?.name ?? (direction === 'out' ? 'in' : 'out')}${brackets}`;
  const omitsPort = hidesPort || (!isNamed && slot === undefined && canOmitPort(address, direction));
  return `${node?.name ?? ''}${omitsPort ? '' : `:${port}`}${brackets}`;
}

/** The one address that stands for both the inport and the next connection's outport, if there is one. */
function printLink({ address, next, endsChain }: PortReceiver): string | undefined {
  const [sender, other] = next?.senders ?? [];
  if (endsChain || other || typeof sender !== 'object' || sender.slot !== address.slot) return undefined;
  if (sender.port === address.port && address.isNamed) return printAddress(address, 'in');
  return canOmitPort(address, 'in') && canOmitPort(sender, 'out') ? printAddress(address, 'in', true) : undefined;
}

const inBrackets = (items: readonly string[]): string => (items.length > 1 ? `[${items.join(', ')}]` : items.join(''));

/** Its own line, and one for each part of it that cannot be chained. */
function printConnection({ senders, receivers }: Connection): string[] {
  const unchained: Connection[] = [];
  const printAll = (list: readonly Receiver[]): string => inBrackets(flatten(list).map(print));
  const print = (receiver: Receiver): string => {
    if ('text' in receiver) return `${receiver.text} -> ${printAll(receiver.receivers)}`;
    const { address, next } = receiver;
    const link = printLink(receiver);
    if (next && link) return `${link} -> ${printAll(next.receivers)}`;
    if (next) unchained.push(next);
    return printAddress(address, 'in');
  };
  const head = inBrackets(senders.map((sender) => (typeof sender === 'string' ? sender : printAddress(sender, 'out'))));
  const line = `${head} -> ${printAll(receivers)}`;
  return [line, ...unchained.flatMap(printConnection)];
}
