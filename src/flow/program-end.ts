// The ways on which a message ends a program, whatever else is under way.
import {
  componentOf,
  inputsOf,
  isProgram,
  isStream,
  memoize,
  summarizer,
  upstream,
  type Component,
  type Endpoint,
  type Network,
  type Node,
} from '../semantic/index.js';
import { liveFlowOf } from './deadlock.js';
import type { Flow } from './flow.js';

/** The edges whose first message goes on to a receiver without waiting for anything else, nearest first. */
function directEdgesInto(end: Endpoint, answersAtOnce: (component: Component) => boolean | undefined): Endpoint[] {
  const follow = (node: Node): readonly Endpoint[] => {
    const inputs = inputsOf(node);
    if (node.traits?.shape === 'fan-in') return inputs;
    if (node.inports.length !== 1 || inputs.length !== 1) return [];
    const callee = node.instance && componentOf(node.instance);
    return (node.builtin ? node.traits?.answersAtOnce : callee && answersAtOnce(callee)) ? inputs : [];
  };
  return [...upstream([end], follow)].map(({ edge }) => edge.to);
}

/** Whether a component has one result, and answers each message with it. */
const answersAtOnce = summarizer<boolean>(
  ({ instances }) => instances.filter(({ entity }) => !entity?.file.package.isLibrary),
  ({ network }, known) => {
    const [result, another] = network?.output.inports.filter(({ name }) => name !== 'err') ?? [];
    const end = result?.uses[0];
    return !!end && !another && directEdgesInto(end, known).some(({ edge }) => edge.from.node.isOwn);
  },
);

/** An own outport whose first message ends a program: `:stop`, or the result of a node that leads directly there. */
export class ProgramEnd {
  /** The edges whose first message goes directly on to `end`. */
  readonly directEdges: readonly Endpoint[];

  constructor(
    private readonly main: Network,
    /** The edge into `:stop`. */
    readonly stop: Endpoint,
    readonly network = main,
    readonly end = stop,
    /** The node of `Main` that `network` runs in. */
    readonly host?: Node,
  ) {
    this.directEdges = directEdgesInto(end, answersAtOnce);
  }

  /** Costly, so ask last. */
  get flow(): Flow | undefined {
    const flow = liveFlowOf(this.main);
    const own = this.host ? flow?.inner.get(this.host) : flow;
    return own?.network === this.network ? own : undefined;
  }
}

/** None unless the network is a `Main`. */
export const programEndsOf = memoize((main: Network): readonly ProgramEnd[] => {
  const stop = isProgram(main) ? main.output.inports[0]?.uses[0] : undefined;
  if (!stop) return [];
  const outer = new ProgramEnd(main, stop);
  const endings = [outer];
  const seen = new Set<Endpoint>();
  for (const { edge } of outer.directEdges) {
    const { node, port } = edge.from;
    const body = node.instance && componentOf(node.instance)?.network;
    const end = body?.output.port('in', port.name)?.uses[0];
    if (!end || port.isArray || port.name === 'err' || seen.has(end)) continue;
    seen.add(end);
    endings.push(new ProgramEnd(main, stop, body, end, node));
  }
  return endings;
});

/** The edge of a stream of several messages, the first of which ends the program. */
export function streamInto(ending: ProgramEnd): Endpoint | undefined {
  return ending.directEdges.find((to) => {
    const { node, port } = to.edge.from;
    return (node.form.kind === 'range' || isStream(port.type, ending.network.file)) && isSeveral(ending.flow, to);
  });
}

/** A router, or a user's component around one, may have picked a single event of the stream, such as its end. */
function isSeveral(flow: Flow | undefined, to: Endpoint): boolean {
  const { count = 0, stream } = flow?.at(to) ?? {};
  const { traits } = to.edge.from.node;
  const mayPick = !traits || (traits.isRouter && !traits.answersAtOnce);
  return count > 1 && stream !== undefined && (stream.lead > 0 || !mayPick);
}
