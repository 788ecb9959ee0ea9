// Which ports can ever carry a message, with which values and at most how many.
//
//   const flow = flowOf(network);     undefined if the network has a fault
//   node.traits?.shape        the node's row of the traits table
//   flow.at(endpoint).count           an upper bound on the messages of its edge; 0 if there is none
//   flow.at(endpoint).values.exact    their only value, if there is just one; `.set` is their `ValueSet`
//   flow.inner.get(node)              the flow inside a user's component or a library node's handler
//   awaitedNodes(flow, to)            the nodes that a receiver may wait for
//   flowWithout(flow, port).answers   whether `:stop` can still be reached if that outport never sends
//   deadlockIn(network)               defined if `Main` provably never reaches `:stop`
export { flowOf, flowWithout } from './analysis.js';
export * from './branches.js';
export * from './conditions.js';
export * from './deadlock.js';
export type { Flow } from './flow.js';
export * from './joins.js';
export { isUntriggered, MessagePath } from './message-path.js';
export * from './program-end.js';
export { stallsIn, type Stall, type Wait } from './stall.js';
export { endsOf, type Traffic } from './traffic.js';
export { COMPARISONS, isComparison } from './values/comparison.js';
export { boundsOf, isInt } from './values/ints.js';
export { LENGTH, Values } from './values/values.js';
export { awaitedNodes, requiredInputs } from './waiting.js';
export * from './what-if.js';
