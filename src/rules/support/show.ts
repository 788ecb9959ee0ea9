// Parts of the model as the user would write them.
import {
  hasUnknownPart,
  type Component,
  type Endpoint,
  type Instance,
  type Interface,
  type Network,
  type Node,
  type Port,
} from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import { printType, type Type } from '../../typesystem/index.js';
import { code } from './words.js';

/** With the user's aliases, and without backticks. What is unknown is left open: `list<…>`. */
export function typeText(type: Type): string {
  const text = printType(type, { aliases: true, maxLength: 80 });
  return text.includes('unknown') && hasUnknownPart(type) ? text.replace(/\bunknown\b/g, '…') : text;
}

export const showType = (type: Type): string => code(typeText(type));

/** The address of a port of a declared node or of the component itself: `add:left`, `:data`, `merge:data[2]`. */
export function addressOf({ node, name }: Port, slot?: number | '*'): string {
  const base = node.isOwn ? (name === '' ? node.name : `:${name}`) : name === '' ? node.name : `${node.name}:${name}`;
  return slot === undefined ? base : `${base}[${slot}]`;
}

/** "inport" or "outport", as the port is declared: an own inport is a sender inside the network. */
export function sideOf({ node, direction }: Port): 'inport' | 'outport' {
  return (direction === 'in') !== node.isOwn ? 'inport' : 'outport';
}

/** An endpoint's address with the port name filled in, or else the text of the form that it belongs to. */
export function showEndpoint(network: Network, endpoint: Endpoint): string {
  const isPort = endpoint.isResolved && (endpoint.node.isOwn || endpoint.node.instance);
  return code(isPort ? addressOf(endpoint.port, endpoint.slot) : network.textOf(endpoint.span));
}

/** The component or interface of a node, as its author wrote it: `streams.Map`. */
export const writtenName = ({ owner, decl }: Instance): string => owner.file.source.slice(decl.ref);

/** `Add(left int, right int) (res int)` */
export const signatureText = ({ decl, file }: Component | Interface): string =>
  file.source.slice({ start: decl.name.start, end: decl.outports.end });

/** Where a node is named: in its declaration, or else the form that makes it. */
export const nameSpanOf = ({ instance, span }: Node): Span => instance?.decl.name ?? instance?.decl.ref ?? span;
