import { inputOf, writtenConstantAt, type Endpoint, type Network, type Node } from '../../../semantic/index.js';
import { insert, remove, replace, type Chain, type Span, type TextEdit } from '../../../syntax/index.js';
import { removeEntries, removeItem, removeParagraphs } from '../../support/layout.js';
import { placeOf, type Place } from './places.js';

const holds = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** Changes to a network, gathered until they can become edits that keep clear of each other. */
export class Rewrite {
  /** The fan-outs that trigger the constants which it drops. */
  readonly triggers: Node[] = [];
  private readonly replacements: TextEdit[] = [];
  private readonly droppedNodes: Node[] = [];
  private readonly droppedConnections = new Set<Chain>();
  private readonly droppedBranches = new Set<Span>();
  private readonly shrunkFans = new Map<Span, Place['siblings']>();

  constructor(readonly network: Network) {}

  replace(span: Span, text: string): void {
    this.replacements.push(replace(span, text));
  }

  insert(offset: number, text: string): void {
    this.replacements.push(insert(offset, text));
  }

  dropNode(node: Node): void {
    this.droppedNodes.push(node);
  }

  dropConnection(connection: Chain): void {
    this.droppedConnections.add(connection);
  }

  /** Drops `true -> n:right`, if that is a whole connection, or a branch of a fan-out that has another. */
  dropConstant(to: Endpoint): boolean {
    const { from, connection } = to.edge;
    const written = placeOf(this.network, to.span);
    if (written?.kind !== 'chain' || written.index !== 1) return false;
    if (written.siblings[0] !== writtenConstantAt(to)?.syntax) return false;
    if (written.holder === connection) {
      this.dropConnection(connection);
      return true;
    }
    const branch = from.node.form.kind === 'deferred' ? from.node.form.syntax : written.holder;
    const fan = placeOf(this.network, branch);
    const trigger = inputOf(from.node, 'sig')?.edge.from.node;
    if (fan?.kind !== 'fan' || !trigger) return false;
    this.triggers.push(trigger);
    this.droppedBranches.add(branch);
    this.shrunkFans.set(fan.holder, fan.siblings);
    return this.kept(fan.siblings).length > 0;
  }

  /** Whether a fan loses its brackets, because one branch is left. */
  collapses({ holder, siblings }: Place): boolean {
    return this.shrunkFans.has(holder) && this.kept(siblings).length === 1;
  }

  edits(): TextEdit[] {
    const { file, body } = this.network;
    const dropped = [...this.droppedConnections];
    const inside = [...this.replacements, ...[...this.shrunkFans].flatMap(([fan, items]) => this.shrink(fan, items))];
    const emptiesNodes = this.droppedNodes.length === body.nodes.length && body.separator;
    return [
      ...removeEntries(
        file.source,
        this.droppedNodes.map(({ span }) => span),
      ),
      ...(emptiesNodes ? [removeItem(file.source, emptiesNodes)] : []),
      ...removeParagraphs(file.source, dropped),
      ...inside.filter((edit) => !dropped.some((connection) => holds(connection, edit))),
    ];
  }

  private kept(items: readonly Span[]): Span[] {
    return items.filter((item) => !this.droppedBranches.has(item));
  }

  private shrink(fan: Span, items: readonly Span[]): TextEdit[] {
    const kept = this.kept(items);
    const last = kept.at(-1) as Span;
    if (kept.length === 1)
      return [remove({ start: fan.start, end: last.start }), remove({ start: last.end, end: fan.end })];
    // A branch goes with the comma after it, or with the one before it if no other branch follows.
    return items.flatMap((item, index) => {
      if (!this.droppedBranches.has(item)) return [];
      if (item.start < last.start) return remove({ start: item.start, end: (items[index + 1] as Span).start });
      return remove({ start: (items[index - 1] as Span).end, end: item.end });
    });
  }
}

/** Nodes that take a bool and only send it on, or its opposite: `(x == true)`, or two `Not` nodes. */
export interface BoolOperation {
  /** In the order in which the bool passes them. Either declared nodes, or one expression. */
  readonly nodes: readonly [Node, ...Node[]];
  /** Where the bool arrives. */
  readonly entry: Endpoint;
  /** Their other inports, which all get constants. */
  readonly constants: readonly Endpoint[];
  readonly negates: boolean;
}

/** Where the result leaves, unless it is not used exactly once. */
export function exitOf({ nodes }: BoolOperation): Endpoint | undefined {
  const uses = nodes.at(-1)?.outports[0]?.uses;
  return uses?.length === 1 ? uses[0] : undefined;
}
