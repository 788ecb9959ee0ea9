// What sets the pace of the messages on an edge. These are likelihoods for warnings, and prove nothing.
import type { Shape } from '../releases/index.js';
import { inputOf, type Endpoint, type Node } from '../semantic/index.js';
import { inputsOf } from './firing.js';
import type { Flow } from './flow.js';

const MAX_HOPS = 64;

/** Shapes that send at most about one message for each that they take. */
// prettier-ignore
const PACED = new Set<Shape | undefined>([
  'all', 'either', 'some', 'constant', 'fan-out', 'condition', 'switch', 'race', 'gate', 'turn',
  'transformer', 'tap', 'wrapper', 'map', 'for-each',
]);
const ROUTERS = new Set<Shape | undefined>(['either', 'condition', 'switch', 'race']);
const STREAM_SOURCES = new Set<Shape | undefined>(['source', 'array-stream', 'combiner', 'split', 'filter']);
const PLAIN = new Set<Shape | undefined>(['all', 'constant', 'fan-out']);

/** The way that the messages to a receiver have come, back to where their rhythm starts. */
export class Pace {
  /** Nearest first. */
  readonly senders: Endpoint[] = [];
  /** The last of them: an own inport, a stream's source, a collector, a fan-in, a bare constant and so on. */
  readonly root: Endpoint;
  readonly count: number;

  constructor(
    readonly flow: Flow,
    readonly to: Endpoint,
  ) {
    let link: Endpoint | undefined = to;
    for (; link && this.senders.length < MAX_HOPS; link = pacerOf(flow, link.edge.from.node)) {
      this.senders.push(link.edge.from);
    }
    this.root = this.senders.at(-1) as Endpoint;
    this.count = flow.at(to).count;
  }

  /** The outports of routers on the way. */
  get branches(): Endpoint[] {
    return this.senders.filter(({ node }) => ROUTERS.has(this.flow.firingOf(node)?.shape));
  }

  /** Whether its root sends the messages of a stream. */
  get isStreamed(): boolean {
    const { node, port } = this.root;
    return node.builtin ? STREAM_SOURCES.has(this.flow.firingOf(node)?.shape) : port.type.alias?.name === 'stream';
  }

  /** Whether a message comes for each item or lap: no router picks among them, but for failures and stream markers. */
  get isSteady(): boolean {
    const keepsAll = (from: Endpoint): boolean =>
      this.flow.firingOf(from.node)?.shape === 'either' ? from.port.name !== 'err' : this.tagAt(from) === 'Data';
    if (this.count < 2) return false;
    if (this.isStreamed) return this.branches.every(keepsAll);
    const { node } = this.root;
    const behind = node.builtin === 'FanIn' ? liveNodesBehind(this.flow, node) : undefined;
    return behind?.has(node) === true && (behind.has(this.to.node) || this.branches.every(keepsAll));
  }

  /** The tag that a `case` outport of a `Switch` stands for. */
  tagAt({ node, slot }: Endpoint): string | undefined {
    const pattern = node.builtin === 'Switch' && slot !== undefined ? inputOf(node, 'case', slot) : undefined;
    return pattern && this.flow.at(pattern).values.bareTag;
  }
}

/** The nearest nodes whose messages can lead to one for this node. */
function liveNodesBehind(flow: Flow, node: Node): Set<Node> {
  const sendersTo = (receiver: Node): Node[] =>
    inputsOf(receiver).flatMap((to) => (flow.at(to).count > 0 ? to.edge.from.node : []));
  const nodes = new Set(sendersTo(node));
  for (const next of nodes) if (nodes.size < MAX_HOPS) for (const sender of sendersTo(next)) nodes.add(sender);
  return nodes;
}

/** The input that a node keeps pace with: the one with the fewest messages, and of those `data` or the first. */
function pacerOf(flow: Flow, node: Node): Endpoint | undefined {
  const shape = flow.firingOf(node)?.shape;
  if (!PACED.has(shape) && !isPlain(node.builtin ? undefined : flow.inner.get(node))) return undefined;
  let pacer = inputOf(node, 'data');
  if (shape === 'turn' || shape === 'race') return pacer;
  for (const to of inputsOf(node)) {
    if (!pacer || isBare(pacer) || flow.at(to).count < flow.at(pacer).count) pacer = to;
  }
  return pacer;
}

/** Whether the sender of a receiver is a constant that nothing triggers. */
export const isBare = ({ edge: { from } }: Endpoint): boolean => !from.node.isOwn && from.node.inports.length === 0;

/** Whether a component only computes: it has no router, no loop and no memory. */
export function isPlain(flow: Flow | undefined): boolean {
  return flow?.network.nodes.every((node) => node.isOwn || PLAIN.has(flow.firingOf(node)?.shape)) ?? false;
}
