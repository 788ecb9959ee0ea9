// Which ports can ever carry a message, with which values and at most how many.
//
//   const flow = flowOf(network);     undefined if the network has a fault
//   flow.firingOf(node)?.shape        the node's row of the firing table
//   flow.at(endpoint).count           an upper bound on the messages of its edge; 0 if there is none
//   flow.at(endpoint).values.exact    their only value, if there is just one; `.set` is their `ValueSet`
//   flow.inner.get(node)              the flow inside a user's component or a library node's handler
//   awaitedNodes(flow, to)            the nodes that a receiver may wait for
//   flowWithout(flow, port).answers   whether `:stop` can still be reached if that outport never sends
//   deadlockIn(network)               defined if `Main` provably never reaches `:stop`
export { flowOf, flowWithout, isMain } from './analysis.js';
export { deadlockIn } from './deadlock.js';
export { firingOf, inputsOf, needsOf, outputsOf } from './firing.js';
export type { Flow } from './flow.js';
export { isBare, Pace } from './pace.js';
export { stallOf, stallsIn, type Stall, type Wait } from './stall.js';
export { isStraight } from './straight.js';
export { endsOf, type Traffic } from './traffic.js';
export { isComparison, MIRRORED, type Comparison } from './values/comparison.js';
export { boundsOf, isInt } from './values/ints.js';
export { Values } from './values/values.js';
export { awaitedInputs, awaitedNodes, upstream } from './waiting.js';
