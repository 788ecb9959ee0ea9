// The flow of a component as its own rules see it.
import { remembered, type Network, type Port } from '../semantic/index.js';
import { outputsOf } from './firing.js';
import type { Flow } from './flow.js';
import { NO_INJECTION } from './solving/injection.js';
import { solve } from './solving/summaries.js';
import { messages, UNBOUNDED } from './traffic.js';
import { isTrusted } from './trust/index.js';

/** How many nodes of other components are solved exactly: for each own node, and on top of that for a program. */
const EXACT_PER_NODE = 4;
const EXACT_PER_PROGRAM = 1000;

const START = messages(1);

/** Whether a network is that of a program's entry point. */
export function isMain({ component, input, output }: Network): boolean {
  const hasOnly = (ports: readonly Port[], name: string): boolean => ports.length === 1 && ports[0]?.name === name;
  const isEntry = component.name === 'Main' && !component.entity.isPublic;
  return isEntry && hasOnly(input.outports, 'start') && hasOnly(output.inports, 'stop');
}

/**
 * `Main` gets one message on `:start`; any other component may get anything, any number of times.
 * Undefined if the network has a fault, for then nothing can be said of it.
 */
export const flowOf = remembered((network: Network): Flow | undefined =>
  isTrusted(network) ? analyse(network) : undefined,
);

/** The flow if an outport of one of its nodes never sent. Each call solves the network anew. */
export function flowWithout({ network }: Flow, muted: Port): Flow {
  return analyse(network, muted);
}

function analyse(network: Network, muted?: Port): Flow {
  const isProgram = isMain(network);
  const inputs = outputsOf(network.input).map(() => (isProgram ? START : UNBOUNDED));
  const budget = EXACT_PER_NODE * network.nodes.length + (isProgram ? EXACT_PER_PROGRAM : 0);
  return solve({ network, inputs, injection: NO_INJECTION, muted }, budget);
}
