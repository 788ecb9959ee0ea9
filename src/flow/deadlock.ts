// Proves that a program never reaches `:stop`, or that a public component never sends.
import { remembered, type Network } from '../semantic/index.js';
import { flowOf, isMain } from './analysis.js';
import { exploreAll } from './exploration/explore.js';
import type { Flow } from './flow.js';
import { isStraight } from './straight.js';

/** A flow in which no own outport sends, if the network is `Main` or public and that holds for every run. */
export const deadlockIn = remembered((network: Network): Flow | undefined => {
  const flow = isStraight(network) ? undefined : flowOf(network);
  if (!flow || flow.mayExit || network.output.inports.length === 0) return undefined;
  const isProgram = isMain(network);
  if (!flow.answers) return isProgram || network.component.entity.isPublic ? flow : undefined;
  return isProgram && flow.forks ? exploreAll(flow) : undefined;
});
