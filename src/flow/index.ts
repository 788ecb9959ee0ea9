// Which ports can ever carry a message, with which values and at most how many. See docs/flow-analysis.md.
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
