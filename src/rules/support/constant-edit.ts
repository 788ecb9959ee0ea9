import { inputOf, writtenConstantAt, type Endpoint, type Node } from '../../semantic/index.js';
import type { Fix, Span } from '../../syntax/index.js';
import { chainPlaceOf, type ChainPlace } from './chain-places.js';
import { NetworkEdit } from './network-edit.js';

/** An edit that can also drop constants, with the fan-out branches that trigger them. */
export class ConstantEdit extends NetworkEdit {
  /** The fan-outs that trigger the constants which it drops. */
  readonly triggers: Node[] = [];
  private readonly droppedBranches = new Set<Span>();
  private readonly shrunkFans = new Map<Span, ChainPlace['siblings']>();

  /** Drops `true -> n:right`, if that is a whole connection, or a branch of a fan-out that has another. */
  dropConstant(to: Endpoint): boolean {
    const { from, connection } = to.edge;
    const written = chainPlaceOf(this.network, to.span);
    if (written?.kind !== 'chain' || written.index !== 1) return false;
    if (written.siblings[0] !== writtenConstantAt(to)?.syntax) return false;
    if (written.holder === connection) {
      this.removeConnection(connection);
      return true;
    }
    const branch = from.node.form.kind === 'deferred' ? from.node.form.syntax : written.holder;
    const fan = chainPlaceOf(this.network, branch);
    const trigger = inputOf(from.node, 'sig')?.edge.from.node;
    if (fan?.kind !== 'fan' || !trigger) return false;
    this.triggers.push(trigger);
    this.droppedBranches.add(branch);
    this.shrunkFans.set(fan.holder, fan.siblings);
    return this.kept(fan.siblings).length > 0;
  }

  /** Whether a fan loses its brackets, because one branch is left. */
  collapses({ holder, siblings }: ChainPlace): boolean {
    return this.shrunkFans.has(holder) && this.kept(siblings).length === 1;
  }

  override fix(title: string, safe?: boolean): Fix | undefined {
    for (const [fan, items] of this.shrunkFans) for (const span of this.shrink(fan, items)) this.replace(span, '');
    return super.fix(title, safe);
  }

  private kept(items: readonly Span[]): Span[] {
    return items.filter((item) => !this.droppedBranches.has(item));
  }

  /** The text to remove from a fan. */
  private shrink(fan: Span, items: readonly Span[]): Span[] {
    const kept = this.kept(items);
    const last = kept.at(-1) as Span;
    if (kept.length === 1)
      return [
        { start: fan.start, end: last.start },
        { start: last.end, end: fan.end },
      ];
    // A branch goes with the comma after it, or with the one before it if no other branch follows.
    return items.flatMap((item, index) => {
      if (!this.droppedBranches.has(item)) return [];
      if (item.start < last.start) return { start: item.start, end: (items[index + 1] as Span).start };
      return { start: (items[index - 1] as Span).end, end: item.end };
    });
  }
}
