import type { Endpoint, Node } from '../../../semantic/index.js';

/** Nodes that take a bool and only send it on, or its opposite: `(x == true)`, or two `Not` nodes. */
export interface BoolOperation {
  /** In the order in which the bool passes them. Either declared nodes, or one expression. */
  readonly nodes: readonly [Node, ...Node[]];
  /** Where the bool arrives. */
  readonly entry: Endpoint;
  /** Their other inports, which all get constants. */
  readonly constants: readonly Endpoint[];
  readonly negates: boolean;
}

/** Where the result leaves, unless it is not used exactly once. */
export function exitOf({ nodes }: BoolOperation): Endpoint | undefined {
  const uses = nodes.at(-1)?.outports[0]?.uses;
  return uses?.length === 1 ? uses[0] : undefined;
}
