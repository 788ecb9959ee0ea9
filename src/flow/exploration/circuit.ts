// A program with its components written out, so that it can be run message by message.
import type { Traits } from '../../releases/index.js';
import { inputsOf, outputsOf, reachable, type Edge, type Endpoint, type Node } from '../../semantic/index.js';
import type { Flow } from '../flow.js';
import { innerEnds } from '../solving/boundary.js';
import type { Traffic } from '../traffic.js';

/** Components are written out up to this many nodes. The others send whatever their flow allows. */
const MAX_NODES = 500;

/** One edge in one use of its component. */
export class Wire {
  /** The library node that sends on it, or else the wires that it continues. With neither, its sender is not run. */
  sender: Unit | undefined;
  readonly feeders: Wire[] = [];
  receiver: Unit | undefined;
  readonly onward: Wire[] = [];
  /** Whether `:stop` may depend on it. */
  matters = false;

  constructor(
    readonly id: number,
    /** What the flow says of it, which holds for every run. */
    readonly bound: Traffic,
  ) {}
}

/** One use of a component. */
export class Frame {
  readonly wires = new Map<Edge, Wire>();
  readonly inner = new Map<Node, Frame>();

  constructor(readonly flow: Flow) {}

  wireAt({ edge }: Endpoint): Wire {
    return this.wires.get(edge) as Wire;
  }
}

/** One library node in one use of its component. */
export interface Unit {
  readonly frame: Frame;
  readonly node: Node;
  readonly traits: Traits;
}

export class Circuit {
  readonly root: Frame;
  readonly wires: Wire[] = [];
  readonly stop: Wire;
  /** Those that `:stop` may depend on. */
  readonly units = new Set<Unit>();
  private room = MAX_NODES;

  constructor(flow: Flow) {
    this.root = this.open(flow);
    const frames = [this.root];
    for (const frame of frames) {
      for (const node of frame.flow.network.nodes) this.place(frame, node);
      frames.push(...frame.inner.values());
    }
    this.stop = this.root.wireAt(inputsOf(flow.network.output)[0] as Endpoint);
    this.markWhatMatters();
  }

  private open(flow: Flow): Frame {
    const frame = new Frame(flow);
    for (const edge of flow.network.edges) {
      const wire = new Wire(this.wires.length, flow.at(edge.to));
      frame.wires.set(edge, wire);
      this.wires.push(wire);
    }
    return frame;
  }

  private place(frame: Frame, node: Node): void {
    const traits = node.traits;
    const inputs = inputsOf(node);
    if (inputs.some(isBypass)) return;
    if (traits && inputs.length > 0) {
      const unit = { frame, node, traits };
      for (const to of inputs) frame.wireAt(to).receiver = unit;
      for (const from of outputsOf(node)) frame.wireAt(from).sender = unit;
    }
    const flow = traits ? undefined : frame.flow.inner.get(node);
    if (flow && flow.network.nodes.length <= this.room) this.inline(frame, node, flow);
  }

  private inline(frame: Frame, node: Node, flow: Flow): void {
    const { network } = flow;
    if (outputsOf(network.input).some(isBypass)) return;
    this.room -= network.nodes.length;
    const inner = this.open(flow);
    frame.inner.set(node, inner);
    for (const to of inputsOf(node)) {
      for (const end of innerEnds(network, to)) link(frame.wireAt(to), inner.wireAt(end));
    }
    for (const from of outputsOf(node)) {
      for (const end of innerEnds(network, from)) link(inner.wireAt(end), frame.wireAt(from));
    }
  }

  private markWhatMatters(): void {
    const wiresBehind = ({ sender, feeders }: Wire): Wire[] =>
      sender ? [...feeders, ...inputsOf(sender.node).map((to) => sender.frame.wireAt(to))] : feeders;
    for (const wire of reachable([this.stop], wiresBehind)) {
      wire.matters = true;
      if (wire.sender) this.units.add(wire.sender);
    }
  }
}

const isBypass = ({ slot }: Endpoint): boolean => slot === '*';

function link(before: Wire, after: Wire): void {
  before.onward.push(after);
  after.feeders.push(before);
}
