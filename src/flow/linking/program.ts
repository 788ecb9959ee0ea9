// The builds of a whole program.
import { ender, start, type Behaviour } from '../../releases/behaviour/index.js';
import { componentOf, memoize, type Instance, type Network } from '../../semantic/index.js';
import type { Circuit, Process } from './circuit.js';
import { link, type Obstacle, type Surroundings } from './link.js';
import { fatalEntries, MAX_BUILDS, type Cell } from './sharing.js';

export interface LinkedProgram {
  /** One for each build that differs from the others and can be launched. */
  readonly circuits: readonly Circuit[];
  /** Why some build or all cannot be run. */
  readonly obstacle: Obstacle | undefined;
  /** Whether a build crashes at launch because of `conflict`. */
  readonly crashingBuild: boolean;
  /** Whether `circuits` has every build that can end, and guesses at nothing. */
  readonly isExact: boolean;
  readonly networks: ReadonlySet<Network>;
  /** Something that uses of a component share and disagree on. */
  readonly conflict: Cell | undefined;
  /** The shared dependencies that make the compiler panic on some builds or all. */
  readonly fatal: readonly Cell[];
}

const START: Behaviour = { processes: [start] };
const STOP: Behaviour = { processes: [ender('stop')] };
const AROUND_MAIN: Surroundings = {
  outside: ({ direction }) => (direction === 'out' ? START : STOP),
  standIns: false,
  maxNodes: 5000,
};

const PANIC: Obstacle = { outcome: 'refused', text: 'the compiler panics on a dependency that two nodes share' };

/** Not memoized: circuits are large, and cost the garbage collector little only if they are dropped after the search. */
export function linkProgram(network: Network): LinkedProgram {
  const whole = link(network, AROUND_MAIN);
  const { circuit, cells } = whole;
  const networks = new Set(circuit.scopes.map((scope) => scope.network));
  const isExact = !circuit.units.some(({ role }) => role === 'stand-in');
  const fatal = cells.shared.filter((cell) => fatalEntries(cell).length > 0);
  const [conflict] = cells.conflicts;
  const obstacle = fatal.length > 0 ? PANIC : whole.obstacle;
  if (obstacle) return { circuits: [], obstacle, crashingBuild: false, isExact: false, networks, conflict, fatal };
  if (!conflict) return { circuits: [circuit], obstacle, crashingBuild: false, isExact, networks, conflict, fatal };

  const { builds } = cells;
  const linked = builds.slice(0, MAX_BUILDS).map((build) => link(network, AROUND_MAIN, build));
  const obstacles = linked.flatMap((one) => one.obstacle ?? []);
  const launched = linked.flatMap((one) => (one.obstacle ? [] : one.circuit));
  return {
    circuits: launched,
    obstacle: obstacles[0],
    crashingBuild: obstacles.some(({ outcome }) => outcome === 'crashes'),
    isExact: isExact && builds.length <= MAX_BUILDS && obstacles.every(({ outcome }) => outcome !== 'unknown'),
    networks,
    conflict,
    fatal,
  };
}

/** Whether a node is given a dependency which it may hand on to a node inside it. */
function mayHandDown(node: Instance): boolean {
  const component = node.dependencies.length > 0 ? componentOf(node) : undefined;
  return component !== undefined && (component.network !== undefined || !!component.entity.traits?.handsDown);
}

/** The same as `linkProgram(main).fatal`, but a program that hands no dependency down is not linked. */
export const fatalCellsOf = memoize((main: Network): readonly Cell[] => {
  const networks = new Set([main]);
  for (const { component } of networks) {
    for (const node of component.allInstances) {
      if (mayHandDown(node)) return linkProgram(main).fatal;
      const inner = componentOf(node)?.network;
      if (inner) networks.add(inner);
    }
  }
  return [];
});

/** The process that waits for a message on `:stop`. */
export const stopOf = ({ units }: Circuit): Process =>
  units.find(({ role }) => role === 'drain')?.processes[0] as Process;
