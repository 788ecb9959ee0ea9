// Takes an operation that changes nothing out of a network, so that its bool goes directly to the receivers.
import type { Endpoint } from '../../../semantic/index.js';
import type { Chain, Span, Stage } from '../../../syntax/index.js';
import { chainPlaceOf, type ChainPlace } from '../../support/chain-places.js';
import type { ConstantEdit } from '../../support/constant-edit.js';
import type { BoolOperation } from './operation.js';

/** Returns false if the network is written in a way that allows no such edit. */
export function removeOperation(rewrite: ConstantEdit, operation: BoolOperation, exit: Endpoint): boolean {
  const { nodes, entry } = operation;
  if (!entry.address) return replaceSender(rewrite, exit, rewrite.network.textOf(entry.edge.from.span));

  const into = chainPlaceOf(rewrite.network, entry.span);
  if (!into) return false;
  for (const node of nodes) rewrite.removeNode(node);
  return (
    dropLinks(rewrite, into, exit) ||
    moveReceivers(rewrite, operation, into, exit) ||
    moveSender(rewrite, operation, into, exit)
  );
}

/** Puts another sender in the place of one. */
export function replaceSender(rewrite: ConstantEdit, old: Endpoint, text: string): boolean {
  const { form } = old.edge.to.node;
  if (form.kind === 'ternary') {
    const written = (branch: Span): string => (branch === old.span ? text : rewrite.network.textOf(branch));
    // In `(c ? a : b:res)`, the text `a : b` is read as one address.
    if (/^[a-z_]\w*$/i.test(written(form.syntax.then)) && /^\w+\s*:/.test(written(form.syntax.else))) return false;
  }
  rewrite.replace(old.span, text);
  return true;
}

/** `a -> n -> m -> b` becomes `a -> b`. */
function dropLinks(rewrite: ConstantEdit, into: ChainPlace, exit: Endpoint): boolean {
  const outOf = chainPlaceOf(rewrite.network, exit.span);
  if (outOf?.holder !== into.holder || outOf.index < into.index) return false;
  const first = into.siblings[into.index] as Span;
  const rest = restAfter(outOf, startsBranch(rewrite, into));
  if (rest.end < into.holder.end) rewrite.rearrange(exit.edge.connection as Chain);
  rewrite.replace({ start: first.start, end: rest.start }, '');
  if (rest.end < into.holder.end) rewrite.replace({ start: rest.end, end: into.holder.end }, '');
  return true;
}

/** Whether it is a branch of a fan-out that stays, or the first link of one. */
function startsBranch(rewrite: ConstantEdit, place: ChainPlace): boolean {
  const fan = place.kind === 'chain' && place.index === 0 ? chainPlaceOf(rewrite.network, place.holder) : place;
  return fan?.kind === 'fan' && !rewrite.collapses(fan);
}

/** What follows a stage in its chain. A fan cannot become the branch of another, but its branches can. */
function restAfter({ holder, siblings, index }: ChainPlace, becomesBranch: boolean): Span {
  const next = siblings[index + 1] as Stage;
  if (next.kind !== 'fan' || !becomesBranch) return { start: next.start, end: holder.end };
  return { start: (next.items[0] as Span).start, end: (next.items.at(-1) as Span).end };
}

/** The connections after the entry's own through which the bool goes, if each starts with a node of the operation. */
function laterConnections({ nodes, entry }: BoolOperation): Chain[] | undefined {
  const later: Chain[] = [];
  for (const { outports } of nodes) {
    const from = outports[0]?.uses[0];
    const connection = from?.edge.connection;
    if (from?.isLink) continue;
    if (!connection || connection === entry.edge.connection || connection.stages[0] !== from.address) return undefined;
    later.push(connection);
  }
  return later;
}

/** `a -> n` and `n -> b` become `a -> b`, where the first of them stands. */
function moveReceivers(rewrite: ConstantEdit, operation: BoolOperation, into: ChainPlace, exit: Endpoint): boolean {
  const { network } = rewrite;
  const later = laterConnections(operation);
  const outOf = chainPlaceOf(network, exit.span);
  if (!later || !outOf || outOf.holder !== later.at(-1)) return false;

  const { span, isLink } = operation.entry;
  const rest = network.textOf(restAfter(outOf, startsBranch(rewrite, into)));
  rewrite.replace({ start: span.start, end: isLink ? into.holder.end : span.end }, rest);
  if (rest.includes('\n')) rewrite.rearrange(operation.entry.edge.connection as Chain);
  for (const connection of later) rewrite.removeConnection(connection);
  return true;
}

/** `a -> n` and `[n, b] -> c` become `[a, b] -> c`. */
function moveSender(rewrite: ConstantEdit, { nodes, entry }: BoolOperation, into: ChainPlace, exit: Endpoint): boolean {
  const { connection } = entry.edge;
  if (nodes.length > 1 || connection?.stages.length !== 2 || connection === exit.edge.connection) return false;
  const [sender, receiver] = connection.stages as [Stage, Stage];
  const isAllOfIt = receiver === entry.span || (receiver === into.holder && rewrite.collapses(into));
  if (!isAllOfIt || sender.kind === 'fan') return false;
  rewrite.removeConnection(connection);
  return replaceSender(rewrite, exit, rewrite.network.textOf(sender));
}
