// The flow of a component as its own rules see it.
import { isProgram, isWellFormed, memoize, outputsOf, type Network } from '../../semantic/index.js';
import type { Flow } from './flow.js';
import { NO_FILLINGS } from './solving/callee.js';
import { solve } from './solving/summaries.js';
import { isStraightLine } from './straight-line.js';
import { messages, UNBOUNDED } from './traffic.js';

/** The budget for solving other components exactly, in nodes: so many for each own node, and a bonus for a program. */
const EXACT_PER_NODE = 4;
const EXACT_PER_PROGRAM = 1000;

const START = messages(1);

/**
 * `Main` gets one message on `:start`; any other component may get anything, any number of times.
 * Undefined if the network has a fault, for then nothing can be said of it.
 */
export const flowOf = memoize((network: Network): Flow | undefined => {
  if (!isWellFormed(network)) return undefined;
  const isEntry = isProgram(network);
  const inputs = outputsOf(network.input).map(() => (isEntry ? START : UNBOUNDED));
  const budget = EXACT_PER_NODE * network.nodes.length + (isEntry ? EXACT_PER_PROGRAM : 0);
  return solve({ network, inputs, fillings: NO_FILLINGS }, budget);
});

/** Whether the bounds prove that a program never reaches `:stop`, or that a public component never sends. */
export function neverAnswers(network: Network): boolean {
  const owesAnswer = isProgram(network) || (network.component.entity.isPublic && network.output.inports.length > 0);
  const flow = owesAnswer && !isStraightLine(network) ? flowOf(network) : undefined;
  return flow !== undefined && !flow.answers && !flow.mayExit;
}
