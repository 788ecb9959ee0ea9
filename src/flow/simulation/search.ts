// Tries the runs of a circuit: first a fair one, then those that depart from it once, then twice, and so on.
import type { Circuit } from '../linking/circuit.js';
import type { Move } from './history.js';
import { Machine, type Schedules } from './machine.js';
import { localMoves, reduced, selections } from './moves.js';
import type { State } from './state.js';

export interface Run {
  /**
   * - `settled`: nothing can move any more.
   * - `ended`: the program has ended, and some of it would go on working.
   * - `cycle`: it has come back to where it was before.
   * - `cut`: the budget ran out, or it needed to know too much of an unknown.
   */
  readonly close: 'settled' | 'ended' | 'cycle' | 'cut';
  readonly state: State;
  /** A run that differs from this one by a single move, and printed other texts. */
  readonly rival?: { readonly state: State; readonly move: Move } | undefined;
}

/** Steps in a row before the waiting fan-ins get their turn. Only endless work goes on that long. */
const BURST = 2000;
/** Steps after the program's end, to see what was still under way. */
const AFTERMATH = 2000;
/** Questions about unknowns in one run. A loop that reads input would ask without end. */
const MAX_DECISIONS = 48;
/** A run without a choice is checked for a cycle only once in so many moves. */
const CYCLE_CHECK = 256;
/** The share of the budget for a search that can no longer be complete, and so only looks for failures. */
const INCOMPLETE_SHARE = 0.2;

/** Besides a move, a run can go on with the work that is left, or with the next timer. */
type Way = Move | 'work' | 'timer';

/** A run that is still to be tried, or has been. */
interface Branch {
  readonly start?: { readonly state: State; readonly way: Way; readonly parent: Branch };
  /** In moves. */
  readonly depth: number;
  /** Where it settled; or, if it met another run, where that one did. */
  result?: State | undefined;
}

interface Visit {
  readonly depth: number;
  readonly branch: Branch;
  isExpanded: boolean;
}

export class Search {
  /** Whether, once `runs` is exhausted, every run of the circuit ends like one that it gave. */
  isComplete = true;
  private readonly machine: Machine;
  private readonly branches: Branch[] = [{ depth: 0 }];
  private visits: Map<number, Visit> | undefined;

  /** `budget` counts steps. With `from`, the search starts in the middle of a run. */
  constructor(
    circuit: Circuit,
    schedules: Schedules,
    private readonly budget: number,
    from?: State,
  ) {
    this.machine = new Machine(circuit, schedules, from);
  }

  /** The next run that ends in a new way. Undefined when there is none, or no budget. */
  next(): Run | undefined {
    for (let branch = this.branches.shift(); branch; branch = this.branches.shift()) {
      if (branch.start && this.machine.work > this.budget * (this.isComplete ? 1 : INCOMPLETE_SHARE)) {
        this.isComplete = false;
        return undefined;
      }
      const close = this.follow(branch);
      if (close === 'cut') this.isComplete = false;
      if (close === 'settled') branch.result = this.machine.state;
      const rival = this.rivalOf(branch);
      if (close) return { close, state: this.machine.state, rival };
      if (rival) return { close: 'settled', state: branch.result as State, rival };
    }
    return undefined;
  }

  /** Goes the first way at each choice, and leaves the others for later. Undefined if it meets an earlier run. */
  private follow(branch: Branch): Run['close'] | undefined {
    const { machine } = this;
    if (branch.start) {
      machine.state = branch.start.state.copy();
      const { way } = branch.start;
      if (typeof way === 'object') machine.state.choices = { item: way, previous: machine.state.choices };
      this.go(way);
    }
    const { state } = machine;
    for (let depth = branch.depth; ; depth++) {
      machine.settle(BURST);
      if (state.isAbandoned) return 'cut';
      const ways = this.waysOn();
      const [first] = ways;
      if (!first) return 'settled';
      if (state.endedAt !== undefined) {
        if (state.serial > state.endedAt + AFTERMATH) return 'ended';
      } else if (machine.work > this.budget || this.asksTooMuch(first)) {
        return 'cut';
      } else if (ways.length > 1 || first === 'work' || depth % CYCLE_CHECK === CYCLE_CHECK - 1) {
        const earlier = this.visit(branch, depth, ways);
        if (earlier?.branch === branch) return 'cycle';
        if (earlier) return void (branch.result = earlier.branch.result);
      }
      this.go(first);
    }
  }

  private waysOn(): readonly Way[] {
    const { machine } = this;
    const { state } = machine;
    machine.work += machine.choosers.length >> 3;
    const local = localMoves(machine);
    if (local) return local;
    const moves = selections(machine);
    if (state.ready.length > 0) return [...moves, 'work'];
    if (moves.length > 0) return reduced(state, moves);
    return machine.sleepers.length > 0 ? ['timer'] : [];
  }

  /** Notes the state and the ways from it that are not taken now. Returns the earlier visit, if there was one. */
  private visit(branch: Branch, depth: number, ways: readonly Way[]): Visit | undefined {
    const { machine } = this;
    const { state } = machine;
    machine.work += (state.steps.length >> 1) + (state.serial >> 8);
    const key = machine.keys.ofState(state);
    const earlier = (this.visits ??= new Map()).get(key);
    if (!earlier) {
      this.visits.set(key, { depth, branch, isExpanded: false });
      this.postpone(branch, depth, ways.slice(1));
    } else if (earlier.depth < depth && !earlier.isExpanded) {
      // This may be a cycle, on which the reduction could put off some moves for ever.
      earlier.isExpanded = true;
      const isNew = (move: Move): boolean => !ways.some((way) => typeof way === 'object' && way.step === move.step);
      const timers = earlier.branch === branch && machine.sleepers.length > 0;
      this.postpone(branch, depth, [...selections(machine).filter(isNew), ...(timers ? ['timer' as const] : [])]);
    }
    return earlier;
  }

  private postpone(parent: Branch, depth: number, ways: readonly Way[]): void {
    if (ways.length === 0) return;
    const state = this.machine.state.copy();
    for (const way of ways) this.branches.push({ start: { state, way, parent }, depth: depth + 1 });
    this.machine.work += ways.length;
  }

  private go(way: Way): void {
    const { machine } = this;
    if (way === 'timer') machine.tick();
    if (typeof way === 'string') return;
    if (way.step.action.messages[1] === 'sample') this.isComplete = false;
    machine.apply(way);
  }

  private asksTooMuch(way: Way): boolean {
    if (typeof way === 'string' || way.step.action.kind !== 'decide') return false;
    let count = 0;
    for (let link = this.machine.state.decisions; link; link = link.previous) count++;
    return count >= MAX_DECISIONS;
  }

  private rivalOf({ start, result }: Branch): Run['rival'] {
    const other = start?.parent.result;
    if (!result || !other || typeof start.way === 'string' || start.way.step.action.kind !== 'select') return undefined;
    const { keys } = this.machine;
    return keys.ofOutput(result) === keys.ofOutput(other) ? undefined : { state: other, move: start.way };
  }
}
