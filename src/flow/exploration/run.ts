// The state of one run. Wires queue their messages, so no sender ever blocks: whatever can happen without buffers can
// happen here too.
import type { Values } from '../values/values.js';
import type { Unit, Wire } from './circuit.js';

/** A wire with more messages waiting counts as never running dry, which leaves finitely many states. */
export const MAX_QUEUE = 32;

const EMPTY: readonly Values[] = [];

export class Run {
  constructor(
    private readonly queues: (readonly Values[] | undefined)[] = [],
    /** By wire. `Infinity` once it never runs dry. */
    private readonly counts: (number | undefined)[] = [],
    /** Units that may be able to fire. */
    readonly awake: Unit[] = [],
  ) {}

  fork(): Run {
    return new Run([...this.queues], [...this.counts], [...this.awake]);
  }

  /** How many messages a wire has carried. */
  countOn({ id }: Wire): number {
    return this.counts[id] ?? 0;
  }

  isEndless(wire: Wire): boolean {
    return this.countOn(wire) === Infinity;
  }

  waitingOn({ id }: Wire): readonly Values[] {
    return this.queues[id] ?? EMPTY;
  }

  peek(wire: Wire): Values | undefined {
    return this.isEndless(wire) ? wire.bound.values : this.waitingOn(wire)[0];
  }

  take(wire: Wire): void {
    this.queues[wire.id] = this.waitingOn(wire).slice(1);
  }

  count(wire: Wire): void {
    this.counts[wire.id] = this.countOn(wire) + 1;
  }

  put(wire: Wire, values: Values): void {
    const queue = [...this.waitingOn(wire), values];
    if (queue.length > MAX_QUEUE) this.flood(wire);
    else this.queues[wire.id] = queue;
  }

  flood({ id }: Wire): void {
    this.counts[id] = Infinity;
    this.queues[id] = EMPTY;
  }
}
