// What is wrong with a program, and how sure that is.
import { isProgram, mainOf, memoize, type Edge, type Network, type Package } from '../semantic/index.js';
import { neverAnswers } from './bounds/analysis.js';
import { isStraightLine } from './bounds/straight-line.js';
import type { Fault } from './diagnosis/faults.js';
import { flawAt, mayShowFlaw, pendingOutput, race } from './diagnosis/flaws.js';
import { causesOfFailure } from './diagnosis/hang.js';
import type { Circuit, Unit } from './linking/circuit.js';
import { linkProgram, stopOf } from './linking/program.js';
import { ALL, USUAL } from './simulation/machine.js';
import { endingOf, endingsOf, fails, isDoubtful, isOrderly } from './simulation/outcome.js';
import { Search, type Run } from './simulation/search.js';

export interface Diagnosis {
  readonly fault: Fault;
  /** The run that shows it. */
  readonly run: Run;
  /**
   * - `always`: no build, schedule or input lets the program reach `:stop`, or the component send anything.
   * - `sometimes`: the program fails on some of them.
   * - `spoils`: the program ends, but its result is wrong.
   * - `blocks`: a component that no program uses fails on some messages.
   */
  readonly effect: 'always' | 'sometimes' | 'spoils' | 'blocks';
}

export interface Verdict {
  readonly diagnoses: readonly Diagnosis[];
  /** Those that the program is made of. */
  readonly networks: ReadonlySet<Network>;
  /** Whether every run was tried, and nothing is wrong with any. */
  readonly isSound: boolean;
  /** The edges that carry a message in its fair run. No bound can say that one of them is silent. */
  readonly busyEdges: ReadonlySet<Edge>;
  /** Whether too little is known of the program to run any build. */
  readonly isUnknown: boolean;
}

/** In steps, for all builds of one program together. */
export const BUDGET = 150_000;
/** Flaws show in the first few runs or not at all, and looking for them costs as much as a run. */
const RUNS_WITH_FLAWS = 24;

/** Tries the runs of a program on the usual schedules, until it knows one that fails and one that does not. */
export class Exploration {
  /** The fair run of the first build. */
  first: Run | undefined = undefined;
  /** A run that hangs or crashes; if there is one that surely has an input, that one. */
  failure: Run | undefined = undefined;
  /** Whether some run reaches `:stop` or `os.Exit`. */
  ends = false;
  isComplete = true;
  readonly flaws: Diagnosis[] = [];

  constructor(circuits: readonly Circuit[], budget: number) {
    for (const circuit of circuits) this.search(circuit, budget / circuits.length);
  }

  /** A failure that needs no assumption about inputs which may contradict another. */
  get realFailure(): Run | undefined {
    return this.failure && !isDoubtful(this.failure.state) ? this.failure : undefined;
  }

  private search(circuit: Circuit, budget: number): void {
    const search = new Search(circuit, USUAL, budget);
    const suspects = circuit.units.filter(mayShowFlaw);
    let count = 0;
    for (let run = search.next(); run; run = search.next()) {
      this.first ??= run;
      this.ends ||= endingsOf(run.state).some(isOrderly);
      if (fails(run)) this.failure = this.realFailure ?? run;
      else if ((count++ < RUNS_WITH_FLAWS || run.rival) && !isDoubtful(run.state)) this.noteFlaws(run, suspects);
      if (this.ends && this.realFailure) return;
    }
    this.isComplete &&= search.isComplete;
  }

  private noteFlaws(run: Run, suspects: readonly Unit[]): void {
    const { state } = run;
    for (const unit of suspects) this.note(flawAt(state, unit), run);
    const [ending, other] = endingsOf(state);
    if (!ending || other || endingOf(ending) !== 'stop') return;
    this.note(pendingOutput(state, ending.step), run);
    // Most other flaws are races too, and say more about them.
    if (run.rival && this.flaws.every(({ fault }) => fault.kind === 'pending-output')) this.note(race(run), run);
  }

  private note(fault: Fault | undefined, run: Run): void {
    if (fault && !this.flaws.some((flaw) => flaw.fault.kind === fault.kind))
      this.flaws.push({ fault, run, effect: 'spoils' });
  }
}

/** Whether no run ends, even with full batches in the fan-ins and with timers that fire at any time. */
function neverEnds(circuits: readonly Circuit[]): boolean {
  return circuits.every((circuit) => {
    const search = new Search(circuit, ALL, BUDGET / circuits.length);
    for (let run = search.next(); run; run = search.next()) if (endingsOf(run.state).some(isOrderly)) return false;
    return search.isComplete;
  });
}

const NO_EDGES: ReadonlySet<Edge> = new Set();

function busyEdgesIn({ state }: Run): Set<Edge> {
  const edges = new Set<Edge>();
  for (const channel of state.circuit.channels)
    for (let wire = state.sent[channel.id]?.channel.first; wire; wire = wire.next) if (wire.edge) edges.add(wire.edge);
  return edges;
}

/** For a network that `isProgram`. */
export const verdictOn = memoize((network: Network): Verdict => {
  const { circuits, networks, conflict, isExact, crashingBuild, obstacle } = linkProgram(network);
  const found = new Exploration(circuits, BUDGET);
  const { first, failure, ends, flaws } = found;
  const isComplete = isExact && found.isComplete;
  // A program whose every run ends in a `Panic` may be meant to. Only a `:stop` that nothing leads to is a mistake.
  const hasFailed = failure !== undefined || first?.close === 'cycle' || crashingBuild;
  const isCertain = !ends && ((isComplete && hasFailed && neverEnds(circuits)) || (!conflict && neverAnswers(network)));
  const run = isCertain ? (failure ?? first) : (found.realFailure ?? (crashingBuild ? first : undefined));

  let diagnoses: readonly Diagnosis[] = flaws;
  if (run) {
    const faults: Fault[] = conflict
      ? [{ kind: 'conflict', cell: conflict }]
      : causesOfFailure(run, stopOf(run.state.circuit));
    diagnoses = faults.map((fault) => ({ fault, run, effect: isCertain ? 'always' : 'sometimes' }));
  } else if (first && conflict?.kind === 'dependency') {
    diagnoses = [{ fault: { kind: 'conflict', cell: conflict }, run: first, effect: 'spoils' }];
  }
  return {
    diagnoses,
    networks,
    busyEdges: first && isExact && !isStraightLine(network) ? busyEdgesIn(first) : NO_EDGES,
    isSound: isComplete && ends && !failure && diagnoses.length === 0,
    isUnknown: circuits.length === 0 && obstacle?.outcome === 'unknown',
  };
});

/** The network of a package's `Main`, if it can be started. */
export function programIn(owner: Package): Network | undefined {
  const network = mainOf(owner)?.overloads[0].network;
  return network && isProgram(network) ? network : undefined;
}

export function verdictOfPackage(owner: Package): Verdict | undefined {
  const network = programIn(owner);
  return network && verdictOn(network);
}

/** Whether a network serves one program alone, in which a complete search has found nothing wrong. */
export function isProvedSound(network: Network): boolean {
  const verdict = network.component.entity.isPublic ? undefined : verdictOfPackage(network.file.package);
  return verdict !== undefined && verdict.isSound && verdict.networks.has(network);
}
