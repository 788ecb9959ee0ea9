// What the wires of a circuit have carried in any run so far.
import { Flow } from '../flow.js';
import { messages } from '../traffic.js';
import { Values } from '../values/values.js';
import type { Frame, Wire } from './circuit.js';

/** After this many different values, a wire carries whatever its bound allows. That ends a counting loop. */
const MAX_VALUES = 4;

export class Record {
  private readonly values: (Values[] | undefined)[] = [];
  private readonly counts: (number | undefined)[] = [];

  /** Notes the `count`th message of a run. Returns its values, as one object for all that are alike. */
  note(wire: Wire, count: number, values: Values): Values {
    this.counts[wire.id] = Math.max(this.counts[wire.id] ?? 0, count);
    const known = (this.values[wire.id] ??= []);
    const kept = known.length < MAX_VALUES ? values : wire.bound.values;
    const twin = known.find((other) => other.covers(values) && values.covers(other));
    if (!twin && !known.includes(kept)) known.push(kept);
    return twin ?? kept;
  }

  numberOf(wire: Wire, values: Values): number {
    return this.values[wire.id]?.indexOf(values) ?? -1;
  }

  /** The flow of a frame, narrowed to what the runs did. */
  flowOf({ flow: bound, wires, inner }: Frame): Flow {
    const flow = new Flow(bound.network);
    for (const [edge, { id, bound }] of wires) {
      flow.traffic.set(edge, messages(this.counts[id] ?? 0, Values.unionOf(this.values[id] ?? []), bound.stream));
    }
    for (const [node, wider] of bound.inner) {
      const frame = inner.get(node);
      flow.inner.set(node, frame ? this.flowOf(frame) : wider);
    }
    return flow;
  }
}
