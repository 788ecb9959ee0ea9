import { isBroken, remembered, type Component, type FileModel, type Interface } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';

/**
 * The words of a file that may be meant as names, but that lead to nothing in the model: those in text that could not
 * be parsed, in the loser of a repeated name, and in addresses of unknown nodes. No name among them is provably unused.
 */
export const unreadWords = remembered((file: FileModel): ReadonlySet<string> => {
  const { tree, source } = file;
  const lines = new Set(tree.errors.map(({ span }) => source.positionAt(span.start).line));
  const spans = [
    ...[...lines].map((line) => source.lineSpan(line)),
    ...tree.importBlocks.flatMap(({ imports }) => imports.filter(isBroken)),
    ...lost(tree.declarations, [...file.entities, ...file.signatures]),
    ...file.signatures.flatMap(unreadParts),
  ];
  return new Set(spans.flatMap((span) => source.slice(span).match(/\w+/g) ?? []));
});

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
    ...instances
      .flatMap((node) => node.withDependencies())
      .flatMap((node) => lost(node.decl.dependencies, node.dependencies)),
    ...network.body.connections.filter(isBroken),
    ...network.addressFaults.flatMap(({ reason, endpoint }) => (reason === 'no-node' ? endpoint.span : [])),
  ];
}
