import { MarkupKind, type Hover, type HoverClientCapabilities, type Position } from 'vscode-languageserver/node.js';
import { terminalSafeLine } from '../reporters/index.js';
import { addressOf, sideOf } from '../rules/support/show.js';
import { expectedAt, offersFrom, type Endpoint, type FileModel, type Network, type Port } from '../semantic/index.js';
import type { Span } from '../syntax/index.js';
import { printType, UNKNOWN, type Type } from '../typesystem/index.js';
import { offsetAt, toLspRange } from './positions.js';

const MAX_TYPE_LENGTH = 1000;

interface Description {
  readonly span: Span;
  readonly lines: readonly string[];
}

/** The type as it is written, and what its aliases stand for. */
function showType(type: Type): string {
  if (type === UNKNOWN) return '(type unknown)';
  const spellings = [true, false].map((aliases) => printType(type, { aliases, maxLength: MAX_TYPE_LENGTH }));
  return [...new Set(spellings)].join(' = ');
}

const showPort = (port: Port, type: Type, slot?: Endpoint['slot']): string =>
  `${port.isArray ? 'array ' : ''}${sideOf(port)} ${addressOf(port, slot)} ${showType(type)}`;

/** A port of `Switch` or `Union` gets its type from the tags that are wired to it. */
function showEndpoint(network: Network, endpoint: Endpoint): string {
  const { port, slot } = endpoint;
  const type = port.direction === 'in' ? expectedAt(network, endpoint)[0] : offersFrom(network, endpoint)[0]?.type;
  return showPort(port, type ?? port.type, slot);
}

function describeIn(network: Network, isHere: (span: Span) => boolean): Description | undefined {
  // In the middle of a chain, one address is both an inport and an outport.
  const ends = network.edges
    .flatMap(({ from, to }) => [from, to])
    .filter(({ address, isResolved }) => isResolved && address && isHere(address));
  if (ends[0]?.address) {
    return { span: ends[0].address, lines: ends.map((end) => showEndpoint(network, end)).sort() };
  }
  const node = [...network.declared.values()].find(({ instance }) => instance && isHere(instance.decl));
  if (!node?.instance) return undefined;
  return {
    span: node.instance.decl,
    lines: [...node.inports, ...node.outports].map((port) => showPort(port, port.type)),
  };
}

function describe(file: FileModel, offset: number): Description | undefined {
  const isHere = ({ start, end }: Span): boolean => start <= offset && offset < end;
  const signature = file.signatures.find(({ decl }) => isHere(decl));
  if (!signature) return undefined;
  for (const direction of ['in', 'out'] as const) {
    const port = signature.ports(direction).find(({ decl }) => isHere(decl));
    if (!port) continue;
    const words = [
      port.isArray && 'array',
      `${direction}port`,
      port.name,
      showType(port.typeWith(signature.ownBindings)),
    ];
    return { span: port.decl, lines: [words.filter(Boolean).join(' ')] };
  }
  return signature.kind === 'component' && signature.network ? describeIn(signature.network, isHere) : undefined;
}

/** The resolved type of the port at a position, or of each port of the node that is declared there. */
export function hoverAt(file: FileModel, position: Position, client: HoverClientCapabilities = {}): Hover | null {
  const description = describe(file, offsetAt(file.source, position));
  if (!description?.lines.length) return null;
  // Every line starts with a word of ours, so none can close the block.
  const text = description.lines.map(terminalSafeLine).join('\n');
  return {
    range: toLspRange(file.source, description.span),
    contents:
      client.contentFormat?.[0] === MarkupKind.Markdown
        ? { kind: MarkupKind.Markdown, value: `\`\`\`neva\n${text}\n\`\`\`` }
        : { kind: MarkupKind.PlainText, value: text },
  };
}
