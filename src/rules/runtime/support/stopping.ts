// How a program gets to `:stop`.
import { deadlockIn, flowOf, flowWithout, isMain, type Flow } from '../../../flow/index.js';
import type { Network, Port } from '../../../semantic/index.js';
import type { Severity } from '../../rule.js';

/** The flow of a network, unless it has a fault or a deadlock. Either is reported by itself. */
export const liveFlowOf = (network: Network): Flow | undefined => (deadlockIn(network) ? undefined : flowOf(network));

/** Each question about a port that `:stop` needs costs a pass over the network. Together they visit about so many nodes. */
const MAX_VISITS = 20_000;
const questions = new WeakMap<Flow, number>();

/** The flow if a port never sent, or undefined once a network has had its share of such questions. */
export function without(flow: Flow, port: Port): Flow | undefined {
  const asked = questions.get(flow) ?? 0;
  questions.set(flow, asked + 1);
  return asked * flow.network.nodes.length < MAX_VISITS ? flowWithout(flow, port) : undefined;
}

/** Whether the flow is that of a program which provably cannot finish without a message from this port. */
export function stopNeeds(flow: Flow, port: Port | undefined): boolean {
  const rest = port && isMain(flow.network) ? without(flow, port) : undefined;
  return rest !== undefined && !rest.answers && !rest.mayExit;
}

/** The severity of a fault that crashes a node instead of letting it send on this port. */
export const severityOfCrash = (flow: Flow, result: Port | undefined): Severity =>
  stopNeeds(flow, result) ? 'error' : 'warning';
