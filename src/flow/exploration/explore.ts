// Tries every way in which a program can run. Unlike the flow, which looks at each edge alone, it knows which messages
// exist together and in which order. It stops at the first run that reaches `:stop`.
import type { Endpoint } from '../../semantic/index.js';
import type { Flow } from '../flow.js';
import type { Values } from '../values/values.js';
import { Circuit, type Unit, type Wire } from './circuit.js';
import { isContested, isStateless, outputsOfRound, outputsSoFar, readyRounds, type Output } from './moves.js';
import { Record } from './record.js';
import { MAX_QUEUE, Run } from './run.js';

/** Past this many steps the question is left open. Copying a run costs a step for every few wires. */
const MAX_STEPS = 30_000;
const WIRES_PER_STEP = 32;

/** What the runs of a program do, if there is proof that none reaches `:stop`. */
export function exploreAll(flow: Flow): Flow | undefined {
  return flow.network.edges.length > MAX_STEPS / 10 ? undefined : new Exploration(new Circuit(flow)).finish();
}

class Exploration {
  private readonly record = new Record();
  private readonly pending: Run[] = [];
  private readonly seen = new Set<string>();
  private readonly contested: ReadonlySet<Unit>;
  private steps = 0;

  constructor(private readonly circuit: Circuit) {
    this.contested = new Set([...circuit.units].filter(isContested));
  }

  finish(): Flow | undefined {
    const { circuit, pending } = this;
    const start = new Run(
      [],
      [],
      [...circuit.units].filter((unit) => !isStateless(unit)),
    );
    for (const wire of circuit.wires) {
      if (wire.matters && !wire.sender && wire.feeders.length === 0) this.supply(start, wire, wire.bound.count);
    }
    for (let run: Run | undefined = start; run; run = pending.pop()) {
      // A unit that nobody races for will fire sooner or later, so the order of those does not matter.
      for (let unit = run.awake.pop(); unit && !this.isOver(run); unit = run.awake.pop()) this.advance(run, unit);
      if (this.isOver(run)) return undefined;
      this.decide(run);
    }
    return this.record.flowOf(circuit.root);
  }

  private isOver(run: Run): boolean {
    return run.countOn(this.circuit.stop) > 0 || ++this.steps > MAX_STEPS;
  }

  private advance(run: Run, unit: Unit): void {
    if (!isStateless(unit)) {
      for (const [wire, { count }] of outputsSoFar(unit, run)) this.supply(run, wire, count);
    } else if (!this.contested.has(unit)) {
      const [round] = readyRounds(unit, run);
      if (round) this.play(run, unit, round);
    }
  }

  /** Goes on with each choice that the contested units have, unless the same state was met before. */
  private decide(run: Run): void {
    const choices = [...this.contested].flatMap((unit) => readyRounds(unit, run).map((round) => ({ unit, round })));
    const state = choices.length > 0 ? this.describe(run) : undefined;
    if (state === undefined || this.seen.has(state)) return;
    this.seen.add(state);
    for (const { unit, round } of choices) this.play(this.fork(run), unit, round);
  }

  private describe(run: Run): string {
    let state = '';
    for (const wire of this.circuit.wires) {
      const isCounted = run.isEndless(wire) || isTallied(wire.sender) || isTallied(wire.receiver);
      if (isCounted) state += `${wire.id}#${run.countOn(wire)} `;
      for (const values of run.waitingOn(wire)) state += `${wire.id}:${this.record.numberOf(wire, values)} `;
    }
    return state;
  }

  private fork(run: Run): Run {
    this.steps += this.circuit.wires.length / WIRES_PER_STEP;
    const copy = run.fork();
    this.pending.push(copy);
    return copy;
  }

  /** One round. Where it can end in several ways, the run takes the first and copies of it take the others. */
  private play(run: Run, unit: Unit, round: readonly Endpoint[]): void {
    const outputs = outputsOfRound(unit, round, run);
    const inputs = round.map((to) => unit.frame.wireAt(to));
    if (inputs.every((wire) => run.isEndless(wire))) {
      for (const [wire] of outputs) this.supply(run, wire, Infinity);
      return;
    }
    for (const wire of inputs) run.take(wire);
    run.awake.push(unit);
    const ways = unit.traits.shape === 'fan-out' ? [outputs] : waysOf(unit, outputs, inputs);
    ways.forEach((way, index) => {
      const target = index === ways.length - 1 ? run : this.fork(run);
      for (const [wire, { values }] of way) this.deliver(target, wire, values);
    });
  }

  private deliver(run: Run, wire: Wire, sent: Values): void {
    if (run.isEndless(wire)) return;
    run.count(wire);
    // Senders that share an outport come in any order.
    const values = this.record.note(wire, run.countOn(wire), wire.feeders.length > 1 ? wire.bound.values : sent);
    if (!wire.matters) return;
    for (const next of wire.onward) this.deliver(run, next, values);
    if (!wire.receiver) return;
    if (isStateless(wire.receiver)) run.put(wire, values);
    else if (run.countOn(wire) > MAX_QUEUE) run.flood(wire);
    if (run.isEndless(wire)) this.record.note(wire, Infinity, wire.bound.values);
    run.awake.push(wire.receiver);
  }

  /** Tops a wire up to `count` messages, of which only their bound is known. */
  private supply(run: Run, wire: Wire, count: number): void {
    const total = Math.min(count, wire.bound.count);
    if (total <= MAX_QUEUE) {
      while (run.countOn(wire) < total) this.deliver(run, wire, wire.bound.values);
    } else if (total > 0 && !run.isEndless(wire)) {
      run.flood(wire);
      this.record.note(wire, Infinity, wire.bound.values);
      for (const next of wire.onward) this.supply(run, next, Infinity);
      if (wire.matters && wire.receiver) run.awake.push(wire.receiver);
    }
  }
}

/** Whether a unit goes by how many messages it has got and sent, rather than by those that wait. */
const isTallied = (unit: Unit | undefined): boolean => unit !== undefined && !isStateless(unit);

/** The ways in which a round can end, the likeliest last. */
function waysOf({ node }: Unit, outputs: readonly Output[], inputs: readonly Wire[]): Output[][] {
  // A unit that fires once gains nothing by a branch that `:stop` does not depend on.
  const useful = outputs.filter(([wire]) => wire.matters);
  const isOnce = useful.length > 0 && inputs.some(({ bound }) => bound.count === 1);
  const ways = (isOnce ? useful : outputs).map((output) => [output]).reverse();
  return !isOnce && node.outports.some(({ uses }) => uses.length === 0) ? [[], ...ways] : ways;
}
