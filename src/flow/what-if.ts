// What a network would do if one of its ports never sent.
import { isProgram, type Port } from '../semantic/index.js';
import { flowWithout } from './analysis.js';
import type { Flow } from './flow.js';

/** Each question costs a pass over the network, so those of one `WhatIf` together visit only about so many nodes. */
const MAX_VISITS = 20_000;

/** Holds the budget for such questions. Each check makes its own, so that no rule can use up another's. */
export class WhatIf {
  private visits = 0;

  /** The flow if the port never sent. Undefined once the budget is spent. */
  without(flow: Flow, port: Port): Flow | undefined {
    if (this.visits >= MAX_VISITS) return undefined;
    this.visits += flow.network.nodes.length;
    return flowWithout(flow, port);
  }

  /** Whether the flow is that of a program which provably cannot finish without a message from this port. */
  stopNeeds(flow: Flow, port: Port | undefined): boolean {
    const rest = port && isProgram(flow.network) ? this.without(flow, port) : undefined;
    return rest !== undefined && !rest.answers && !rest.mayExit;
  }
}
