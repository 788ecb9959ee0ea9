// One mistake gives one finding. So whatever a faulty piece of text may have been meant to declare or use is in doubt,
// and is not called unknown or unused as well.
import type { Broken, EntityRef, SourceFile, Span } from '../../syntax/index.js';
import type { Component, Interface, PortDefinition } from '../components.js';
import type { FileModel } from '../file.js';
import { memoize } from '../memoize.js';
import { MAX_SUGGESTIONS, nearest } from '../names/nearest.js';
import type { Endpoint, Node, Port } from '../network/graph.js';
import type { Network } from '../network/network.js';

export const isBroken = (item: { readonly kind: string }): item is Broken => item.kind === 'broken';

export const NO_WORDS: ReadonlySet<string> = new Set();

/** The identifiers in text that the model could not make sense of. */
export function wordsIn(source: SourceFile, spans: readonly Span[]): ReadonlySet<string> {
  return spans.length === 0 ? NO_WORDS : new Set(spans.flatMap((span) => source.slice(span).match(/\w+/g) ?? []));
}

/**
 * The words of a file that may be meant as names, but that lead to nothing in the model: those in text that could not
 * be parsed, in the dropped one of two declarations with one name, and in addresses of unknown nodes. No name among them is provably unused.
 */
export const unreadWords = memoize((file: FileModel): ReadonlySet<string> => {
  const { tree, source } = file;
  const lines = new Set(tree.errors.map(({ span }) => source.positionAt(span.start).line));
  const spans = [
    ...[...lines].map((line) => source.lineSpan(line)),
    ...tree.importBlocks.flatMap(({ imports }) => imports.filter(isBroken)),
    ...lost(tree.declarations, [...file.entities, ...file.signatures]),
    ...file.signatures.flatMap(unreadParts),
  ];
  return wordsIn(source, spans);
});

/** What is written, but has no part in the model. */
function lost(written: readonly Span[], kept: readonly { readonly decl: Span }[]): Span[] {
  if (written.length === 0) return [];
  const read = new Set(kept.map(({ decl }) => decl));
  return written.filter((span) => !read.has(span));
}

function unreadParts(signature: Component | Interface): Span[] {
  const { decl, inports, outports } = signature;
  const ports = lost([...decl.inports.ports, ...decl.outports.ports], [...inports, ...outports]);
  if (signature.kind === 'interface' || !signature.decl.body) return ports;
  const { network, instances } = signature;
  if (!network) return [...ports, signature.decl.body];
  return [
    ...ports,
    ...lost(network.body.nodes, instances),
    ...network.instances.flatMap((node) => lost(node.decl.dependencies, node.dependencies)),
    ...network.body.connections.filter(isBroken),
    ...network.addressFaults.flatMap(({ reason, endpoint }) => (reason === 'no-node' ? endpoint.span : [])),
  ];
}

/** Each unknown name is compared with every unused one. With more of them, the code is too far from right to judge. */
const MAX_UNKNOWN_NAMES = 50;

/** A node whose declaration is missing may be meant to use anything. */
const lacksNode = ({ networks }: FileModel): boolean =>
  networks.some(
    ({ addressFaults, hasLostText }) => !hasLostText && addressFaults.some(({ reason }) => reason === 'no-node'),
  );

/**
 * The different names that lead nowhere, and so may be typos of one that looks unused. Undefined if so much is unknown
 * that nothing can be called unused.
 */
export function unknownNames(files: readonly FileModel[]): EntityRef[] | undefined {
  const refs = new Map<string, EntityRef>();
  for (const { references, source } of files) {
    for (const { ref, target } of references) if (target.kind === 'unresolved') refs.set(source.slice(ref), ref);
  }
  return refs.size > MAX_UNKNOWN_NAMES || files.some(lacksNode) ? undefined : [...refs.values()];
}

const NONE: ReadonlySet<Node | Port> = new Set();

/** The declared nodes and own ports whose wiring is not known for sure. */
export function doubtsOf(network: Network): ReadonlySet<Node | Port> {
  const isClean = !network.hasLostText && network.addressFaults.length === 0 && network.badLinks.length === 0;
  return isClean ? NONE : findDoubts(network);
}

const findDoubts = memoize((network: Network) => {
  const { declared, input, output } = network;
  const doubts = new Set<Node | Port>();
  const words = new Set([...network.lostWords, ...wordsIn(network.file.source, network.badLinks)]);
  const unknownNodes = new Set<string>();
  for (const { reason, endpoint } of network.addressFaults) {
    if (reason === 'no-node') unknownNodes.add(endpoint.node.name);
    else doubts.add(endpoint.node);
  }
  [...unknownNodes].forEach((name, index) => {
    words.add(name);
    if (index < MAX_SUGGESTIONS) words.add(nearest(name, declared.keys()) ?? name);
  });
  for (const node of declared.values()) if (words.has(node.name)) doubts.add(node);
  const hasOwnFault = doubts.has(input) || doubts.has(output);
  for (const port of [...input.outports, ...output.inports]) if (hasOwnFault || words.has(port.name)) doubts.add(port);
  return doubts;
});

/**
 * In `def Next(n) (res)` each word is the type of an unnamed port. This gives the port that an address such as `:n` was
 * meant for, so that the unknown type is the only finding.
 */
export function loneWordPortOf({ input, output }: Network, { node, port }: Endpoint): PortDefinition | undefined {
  const owner = node.isOwn ? (port.direction === 'out' ? input : output) : node;
  const unnamed = owner.port(port.direction, '');
  const written = unnamed?.type.kind === 'unknown' ? unnamed.definition?.decl.type : undefined;
  return written?.kind === 'named' && written.ref.name.text === port.name ? unnamed?.definition : undefined;
}
