// What decides how often messages come on an edge. This is good enough for warnings, but proves nothing.
import { inputOf, inputsOf, isStream, nodesUpstream, type Endpoint, type Node } from '../semantic/index.js';
import type { Flow } from './flow.js';

const MAX_HOPS = 64;

/** The way that the messages to a receiver have come, back to the sender that decides how many there are. */
export class MessagePath {
  /** Nearest first. */
  readonly senders: Endpoint[] = [];
  /** The last of them: an own inport, a stream's source, a collector, a fan-in, a constant without a trigger and so on. */
  readonly root: Endpoint;
  readonly count: number;

  constructor(
    readonly flow: Flow,
    readonly to: Endpoint,
  ) {
    let link: Endpoint | undefined = to;
    for (; link && this.senders.length < MAX_HOPS; link = limitingInput(flow, link.edge.from.node)) {
      this.senders.push(link.edge.from);
    }
    this.root = this.senders.at(-1) as Endpoint;
    this.count = flow.at(to).count;
  }

  /** The outports of routers on the way. */
  get branches(): Endpoint[] {
    return this.senders.filter(({ node }) => node.traits?.isRouter);
  }

  /** Whether its root sends the messages of a stream. */
  get isStreamed(): boolean {
    const { node, port } = this.root;
    return node.builtin ? node.traits?.startsStreams === true : isStream(port.type, this.flow.network.file);
  }

  /** Whether a message comes for each item or lap: no router picks among them, but for failures and stream markers. */
  get isSteady(): boolean {
    const keepsAll = (from: Endpoint): boolean =>
      from.node.traits?.shape === 'either' ? from.port.name !== 'err' : this.tagAt(from) === 'Data';
    if (this.count < 2) return false;
    if (this.isStreamed) return this.branches.every(keepsAll);
    const { node } = this.root;
    if (node.traits?.shape !== 'fan-in') return false;
    const liveInputs = (receiver: Node): Endpoint[] => inputsOf(receiver).filter((to) => this.flow.at(to).count > 0);
    // A fan-in that lies behind itself is the head of a loop.
    const behind = nodesUpstream(liveInputs(node), liveInputs, MAX_HOPS);
    return behind.has(node) && (behind.has(this.to.node) || this.branches.every(keepsAll));
  }

  /** The tag that a `case` outport of a `Switch` stands for. */
  tagAt({ node, slot }: Endpoint): string | undefined {
    const pattern = node.traits?.shape === 'switch' && slot !== undefined ? inputOf(node, 'case', slot) : undefined;
    return pattern && this.flow.at(pattern).values.bareTag;
  }
}

/** The input that limits how often a node sends: the one with the fewest messages, and of those `data` or the first. */
function limitingInput(flow: Flow, node: Node): Endpoint | undefined {
  const shape = node.traits?.shape;
  if (!node.traits?.keepsRate && !onlyComputes(node.builtin ? undefined : flow.inner.get(node))) return undefined;
  let limiting = inputOf(node, 'data');
  if (shape === 'turn' || shape === 'race') return limiting;
  for (const to of inputsOf(node)) {
    if (!limiting || isUntriggered(limiting) || flow.at(to).count < flow.at(limiting).count) limiting = to;
  }
  return limiting;
}

/** Whether the sender of a receiver is a constant that nothing triggers. */
export const isUntriggered = ({ edge: { from } }: Endpoint): boolean =>
  !from.node.isOwn && from.node.inports.length === 0;

/** Whether a component only computes: it has no router, no loop and no memory. */
export function onlyComputes(flow: Flow | undefined): boolean {
  return flow?.network.nodes.every((node) => node.isOwn || node.traits?.isOneForOne) ?? false;
}
