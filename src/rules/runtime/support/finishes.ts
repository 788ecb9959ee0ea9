import { isMain, type Flow } from '../../../flow/index.js';
import { remembered, type Endpoint, type Network, type Node } from '../../../semantic/index.js';
import { code } from '../../support/words.js';
import { liveFlowOf } from './stopping.js';
import { straightInto } from './straight.js';
import { componentOf } from './summaries.js';

/** An own outport whose first message ends a program: `:stop`, or the result of a node that leads straight there. */
export class Finish {
  /** The edges whose first message goes straight on to `end`. */
  readonly straight: readonly Endpoint[];

  constructor(
    private readonly main: Network,
    /** The edge into `:stop`. */
    readonly stop: Endpoint,
    readonly network = main,
    readonly end = stop,
    /** The node of `Main` that `network` runs in. */
    private readonly host?: Node,
  ) {
    this.straight = straightInto(network, end);
  }

  /** Costly, so ask last. */
  get flow(): Flow | undefined {
    const flow = liveFlowOf(this.main);
    const own = this.host ? flow?.inner.get(this.host) : flow;
    return own?.network === this.network ? own : undefined;
  }

  /** Words that say where a part of `network` is, to follow its name in a finding on `Main`. */
  get place(): string {
    return this.host ? ` in ${code(this.network.component.name)}` : '';
  }
}

/** None unless the network is a `Main`. */
export const finishesOf = remembered((main: Network): readonly Finish[] => {
  const stop = isMain(main) ? main.output.inports[0]?.uses[0] : undefined;
  if (!stop) return [];
  const outer = new Finish(main, stop);
  const finishes = [outer];
  const seen = new Set<Endpoint>();
  for (const { edge } of outer.straight) {
    const { node, port } = edge.from;
    const body = node.instance && componentOf(node.instance)?.network;
    const end = body?.output.port('in', port.name)?.uses[0];
    if (!end || port.isArray || port.name === 'err' || seen.has(end)) continue;
    seen.add(end);
    finishes.push(new Finish(main, stop, body, end, node));
  }
  return finishes;
});
