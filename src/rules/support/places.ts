// Parts of a linked program in the user's words, and where the user wrote them.
import type { Channel, Placement, Scope, Unit, Wire } from '../../flow/index.js';
import type { Message } from '../../releases/behaviour/index.js';
import type { Endpoint, FileModel } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import type { Note } from '../rule.js';
import { showNode, showReceiver, showSender } from './show-flow.js';
import { addressOf, nameSpanOf, writtenName } from './show.js';
import { code } from './words.js';

export interface Place {
  readonly scope: Scope;
  readonly file: FileModel;
  readonly span: Span;
  /** What is there, in backticks. */
  readonly name: string;
}

const placeIn = (scope: Scope, span: Span, name: string): Place => ({ scope, file: scope.network.file, span, name });

/** A library component that is injected has no node of its own, so it is known by its name in the braces. */
export function placeOf({ scope, node, instance }: Placement): Place {
  if (instance?.parent)
    return { scope, file: instance.owner.file, span: instance.decl.ref, name: code(writtenName(instance)) };
  return placeIn(scope, nameSpanOf(node), node.isOwn ? '`:err`' : showNode(scope, node));
}

/** Where the user wrote the handler of a library node. */
export function handlerOf(host: Unit): Place {
  const [dependency] = host.instance?.dependencies ?? [];
  return dependency ? placeOf({ ...host, instance: dependency }) : placeOf(host);
}

const isWritten = ({ edge, unconnected }: Wire): boolean => edge !== undefined || unconnected !== undefined;

/** A channel inside a library node stands for the inport that feeds it. */
function visible(channel: Channel): Channel {
  const unit = channel.sender?.unit;
  if (!unit || unit !== channel.receiver?.unit || channel.wires.some(isWritten)) return channel;
  return (
    channel.sender?.channels.find((other) => other.receiver === channel.sender && other.wires.some(isWritten)) ??
    channel
  );
}

/** The end of the last edge of a channel. */
export const lastEndOf = (channel: Channel): Endpoint | undefined =>
  visible(channel).wires.findLast(({ edge }) => edge)?.edge?.to;

export function receiverOf(inner: Channel): Place {
  const channel = visible(inner);
  const wire = channel.wires.findLast(({ edge }) => edge);
  if (wire?.edge) return placeIn(wire.scope, wire.edge.to.span, showReceiver(wire.scope, wire.edge.to));
  return placeOf((channel.receiver ?? channel.sender)?.unit as Unit);
}

export function senderOf(channel: Channel): Place {
  const wire = channel.wires.find(isWritten);
  if (wire?.edge) return placeIn(wire.scope, wire.edge.from.span, showSender(wire.scope, wire.edge.from));
  if (wire?.unconnected)
    return placeIn(wire.scope, nameSpanOf(wire.unconnected.node), code(addressOf(wire.unconnected)));
  return placeOf((channel.sender ?? channel.receiver)?.unit as Unit);
}

/** What feeds a channel's receiver, as it is written in the receiver's own component. */
export function feederOf(channel: Channel): string {
  const wire = visible(channel).wires.findLast(({ edge }) => edge);
  return wire?.edge ? showSender(wire.scope, wire.edge.from) : senderOf(channel).name;
}

/** Without the backticks, to be part of a longer piece of code. */
export const unquoted = (name: string): string => name.replace(/^[^`]*`|`[^`]*$/g, '');

/** Follows a name, where that is in another component than the finding. */
export const within = (place: Place, { scope }: Place): string =>
  place.scope.network === scope.network ? place.name : `${place.name} in ${code(place.scope.network.component.name)}`;

export const noteOn = ({ file, span }: Place, message: string): Note => ({ message, location: file.locate(span) });

const MAX_MESSAGE = 60;

/** As it would be written in Neva, cut short if it is long. An unknown is `?`. */
export function showMessage(message: Message): string {
  const text = spell(message);
  return text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE - 1).replace(/[\uD800-\uDBFF]$/, '')}…` : text;
}

function spell(message: Message): string {
  if (typeof message === 'string') return `'${message.slice(0, MAX_MESSAGE).replaceAll('\n', '\\n')}'`;
  if (typeof message === 'number') return Number.isInteger(message) ? message.toFixed(1) : String(message);
  if (typeof message !== 'object') return String(message);
  const { kind, names } = message;
  if (kind === 'unknown' || kind === 'nil') return kind === 'nil' ? 'nil' : '?';
  if (kind === 'wrapped') return spell(message.items[0] as Message);
  const items = message.items.slice(0, MAX_MESSAGE / 2).map(showMessage);
  if (kind === 'list') return `[${items.join(', ')}]`;
  if (kind === 'tag' || kind === 'bytes') return (names[0] ?? kind) + items.map((item) => `(${item})`).join('');
  return `{${items.map((item, index) => `${names[index]}: ${item}`).join(', ')}}`;
}
