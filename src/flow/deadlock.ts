// Proves that a program never reaches `:stop`, or that a public component never sends.
import { inputsOf, isProgram, memoize, type Network } from '../semantic/index.js';
import { flowOf } from './analysis.js';
import { exploreAll } from './exploration/explore.js';
import type { Flow } from './flow.js';
import { stallOf, type Stall } from './stall.js';
import { isStraightLine } from './straight-line.js';

/** A flow in which no own outport sends, if the network is `Main` or public and that holds for every run. */
export const deadlockIn = memoize((network: Network): Flow | undefined => {
  const flow = isStraightLine(network) ? undefined : flowOf(network);
  if (!flow || flow.mayExit || network.output.inports.length === 0) return undefined;

  if (!flow.answers) return isProgram(network) || network.component.entity.isPublic ? flow : undefined;
  return isProgram(network) && flow.forks ? exploreAll(flow) : undefined;
});

/** Why it deadlocks. Undefined also where the blame lies with a public component of the module, which has its own. */
export function fatalStallIn(network: Network): Stall | undefined {
  const flow = deadlockIn(network);
  if (!flow) return undefined;
  const outputs = inputsOf(network.output);
  const to = outputs.find(({ port }) => port.name !== 'err') ?? outputs[0];
  const isReported = (inner: Network): boolean =>
    inner.file.package.module === network.file.package.module && deadlockIn(inner) !== undefined;
  return to && stallOf({ flow, to }, isReported);
}

/** The flow of a network, unless it has a fault or a deadlock. Either is reported by itself. */
export const liveFlowOf = (network: Network): Flow | undefined => (deadlockIn(network) ? undefined : flowOf(network));
