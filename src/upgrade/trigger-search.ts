// Finds a trigger for a constant that used to send without end: a place in the network where exactly one message passes
// for each that is taken from the constant. In `:n -> add:left` and `1 -> add:right`, that is `add:left`.
// Here a whole stream counts as one message wherever a port is declared as a stream.
import type { Shape } from '../releases/index.js';
import {
  componentOf,
  inputOf,
  inputsOf,
  isProgram,
  isStream,
  nodesUpstream,
  outputsOf,
  receiversOf,
  sendersOf,
  soleInput,
  writtenConstantAt,
  type Endpoint,
  type Network,
  type Node,
} from '../semantic/index.js';
import { typeAt } from './types.js';

export interface Trigger {
  /** The receivers whose messages trigger it, each alike. */
  readonly ends: readonly [Endpoint, ...Endpoint[]];
  /** Not each message does, but the start of each stream. */
  readonly isPerStream?: boolean;
  /** The first message ends the program, so it does not matter whether more would follow. */
  readonly isOnce?: boolean;
}

/** Keeps the search small where each component has many nodes of the next. */
const MAX_CALL_DEPTH = 4;

/** Those that do not take one message or stream from each inport for a round. */
const UNEVEN: readonly Shape[] = ['fan-in', 'gate', 'turn', 'wait-group', 'accumulator'];
/** Those that send exactly one message or stream for a round. */
// prettier-ignore
const STEADY: readonly Shape[] = [
  'all', 'constant', 'fan-out', 'source', 'transformer', 'combiner', 'collector', 'map', 'for-each', 'reduce',
];

/** Whether a port is declared as a stream. A `Lock<stream<int>>` takes the items one by one, so its port is not. */
function takesWholeStream(network: Network, { port, node }: Endpoint): boolean {
  const owner = node.isOwn ? network.component : node.instance?.callee;
  const type = owner && port.definition?.typeWith(owner.ownBindings);
  return type !== undefined && isStream(type, network.file);
}

/** Whether a receiver is sent a stream, and takes each item as a message of its own. */
export function takesItems(network: Network, to: Endpoint): boolean {
  const { traits, instance } = to.node;
  const isWire = traits?.isWire || traits?.shape === 'fan-out' || traits?.shape === 'fan-in';
  if (isWire && (!instance || isStream(to.port.type, network.file))) return false;
  return isStream(typeAt(network, to), network.file) && !takesWholeStream(network, to);
}

export class TriggerSearch {
  /** The nodes that send without waiting for anything but constants. */
  private readonly endless = new Set<Node>();
  private readonly callees = new Map<Node, TriggerSearch | undefined>();

  constructor(
    private readonly network: Network,
    /** The component's own inports that its user feeds without end. */
    private readonly endlessInports: readonly string[] = [],
    private readonly callers: readonly Network[] = [],
  ) {
    const waiting = network.nodes.filter((node) => !node.isOwn);
    for (const node of waiting) {
      if (this.endless.has(node) || !inputsOf(node).every((to) => this.isEndless(to))) continue;
      this.endless.add(node);
      waiting.push(...outputsOf(node).flatMap(({ edge: { to } }) => (to.node.isOwn ? [] : to.node)));
    }
  }

  isEndless({ edge: { from } }: Endpoint): boolean {
    return from.node.isOwn ? this.endlessInports.includes(from.port.name) : this.endless.has(from.node);
  }

  /** Whether it is braces around nothing but constants and operators, which need no lock once they have a trigger. */
  defersConstants(node: Node): boolean {
    const data = node.form.kind === 'deferred' ? inputOf(node, 'data') : undefined;
    if (!data || !this.isEndless(data) || this.endless.has(node)) return false;
    return [...nodesUpstream([data])].every(({ instance }) => !instance);
  }

  /** The place where `:start` arrives, if this is a `Main`. */
  get start(): Endpoint | undefined {
    return isProgram(this.network) ? outputsOf(this.network.input)[0]?.edge.to : undefined;
  }

  /** Undefined if no place passes as many messages as the receiver takes. */
  triggerFor(to: Endpoint): Trigger | undefined {
    const { node } = to;
    const { start } = this;
    const isAtEnd = node.isOwn || (this.endless.has(node) && outputsOf(node).length === 0);
    if (isAtEnd) return start && { ends: [start], isOnce: true };
    const trigger = this.endless.has(node) ? this.triggerAfter(node) : this.triggerBeside(to);
    // One message to a source would give many items, and a router may not send where the message is awaited.
    const isInexact =
      takesItems(this.network, to) || (this.endless.has(node) && node.traits?.isRouter && !node.port('out', 'err'));
    return isInexact && !trigger?.isOnce ? undefined : trigger;
  }

  /** The trigger that goes with the messages of a receiver: each of them, or each stream if it takes whole streams. */
  triggerAt(to: Endpoint): Trigger {
    if (!this.carriesStream(to) || !takesWholeStream(this.network, to)) return { ends: [this.earliest(to)] };
    const source = this.walkBack(to).find((end) => !this.carriesStream(end));
    return source ? { ends: [this.earliest(source)] } : { ends: [to], isPerStream: true };
  }

  private triggerAfter(node: Node): Trigger | undefined {
    const results = outputsOf(node).filter(({ port }) => port.name !== 'err');
    const triggers = results
      .flatMap(({ edge }) => this.triggerFor(edge.to) ?? [])
      // One of several receivers may be waiting for the result of another.
      .filter(({ ends }) => results.length === 1 || !nodesUpstream(ends).has(node));
    return triggers.find(({ isOnce }) => !isOnce) ?? triggers[0];
  }

  private triggerBeside(to: Endpoint): Trigger | undefined {
    const { node } = to;
    const { traits } = node;
    if (traits && UNEVEN.includes(traits.shape)) return this.triggerForGroup(to);
    if (traits?.takesAnyOf) return this.triggerForAny(to, traits.takesAnyOf);
    if (node.instance && componentOf(node.instance)?.network) return this.triggerInside(to);
    const others = inputsOf(node).filter((other) => !this.isEndless(other) && other.slot !== '*');
    const beside = others.find(({ port }) => port.name === 'sig') ?? others.find((end) => !this.carriesStream(end));
    const [first] = beside ? [beside] : others;
    return first && this.triggerAt(first);
  }

  /** A `Select` has a round for a message on any one `if` slot. */
  private triggerForAny(to: Endpoint, port: string): Trigger | undefined {
    const [first, ...others] = to.node.port('in', port)?.uses ?? [];
    if (!first || [first, ...others].some((end) => this.isEndless(end) || end.slot === '*')) return undefined;
    const router = first.edge.from.node;
    const data = inputsOf(router).find((end) => !this.isEndless(end));
    const takesAllBranches =
      router.traits?.isRouter &&
      router.outports.every(({ uses }) => uses.length > 0) &&
      outputsOf(router).length === others.length + 1 &&
      others.every(({ edge }) => edge.from.node === router);
    return takesAllBranches && data ? this.triggerAt(data) : { ends: [first, ...others] };
  }

  /** For the `count` of a `WaitGroup` and the `init` of an `Accumulator`, which are taken once for many messages. */
  private triggerForGroup(to: Endpoint): Trigger | undefined {
    const { node, port } = to;
    if (node.traits?.order?.[0] !== port.name) return undefined;
    const { start } = this;
    const results = outputsOf(node).filter((from) => from.port === node.outports.at(-1));
    if (start && results.flatMap(receiversOf).some((end) => end.node.isOwn)) return { ends: [start], isOnce: true };

    const stream = inputOf(inputOf(node, 'last')?.edge.from.node ?? node, 'data');
    if (stream && this.carriesStream(stream)) return { ends: [stream], isPerStream: true };
    const signals = inputOf(node, 'sig');
    const count = writtenConstantAt(to)?.value;
    const senders = signals ? sendersOf(signals) : [];
    if (count?.kind !== 'int' || count.value !== BigInt(senders.length)) return undefined;
    const origin = senders[0] && this.walkBack(senders[0].edge.to).at(-1);
    return origin?.edge.from.node.isOwn ? this.triggerAt(origin) : undefined;
  }

  /** Follows the constant into a component of the user's own, and from its trigger there back out. */
  private triggerInside({ node, port }: Endpoint): Trigger | undefined {
    const callee = this.calleeOf(node);
    const use = callee?.network.input.port('out', port.name)?.uses;
    const inner = use?.length === 1 && use[0] ? callee?.triggerFor(use[0].edge.to) : undefined;
    if (!callee || inner?.ends.length !== 1) return undefined;
    const [end] = inner.ends;
    const outer = !inner.isPerStream && callee.carriesStream(end) ? undefined : callee.inportBehind(end, node);
    return outer && this.triggerAt(outer);
  }

  /** The end, on a node of this component, whose messages arrive one for one at a receiver inside. */
  private inportBehind(to: Endpoint, node: Node): Endpoint | undefined {
    const from = this.walkBack(to).at(-1)?.edge.from;
    return from?.node.isOwn && from.slot !== '*' ? inputOf(node, from.port.name, from.slot) : undefined;
  }

  private calleeOf(node: Node): TriggerSearch | undefined {
    if (!this.callees.has(node)) {
      const network = node.instance && componentOf(node.instance)?.network;
      const callers = [...this.callers, this.network];
      const endless = inputsOf(node).flatMap((to) => (this.isEndless(to) ? to.port.name : []));
      const isOpen = network?.isWhole && callers.length < MAX_CALL_DEPTH && !callers.includes(network);
      this.callees.set(node, isOpen ? new TriggerSearch(network, endless, callers) : undefined);
    }
    return this.callees.get(node);
  }

  /** The receiver itself, and then those further back that get one message for each that it gets. */
  private walkBack(to: Endpoint): Endpoint[] {
    const ends = new Set([to]);
    for (const end of ends) {
      const earlier = this.stepBack(end);
      if (earlier) ends.add(earlier);
    }
    return [...ends];
  }

  private stepBack({ edge: { from } }: Endpoint): Endpoint | undefined {
    const { node } = from;
    const callee = this.calleeOf(node);
    if (callee) {
      const inner = soleInput(callee.network.output, from.port.name);
      return inner && callee.inportBehind(inner, node);
    }
    if (!node.traits || !STEADY.includes(node.traits.shape) || from.port.name === 'err') return undefined;
    return inputsOf(node).find((to) => !this.isEndless(to) && !takesItems(this.network, to) && to.slot !== '*');
  }

  /** Goes back to the head of a chain of constants and selectors, where a new constant reads best. */
  private earliest(to: Endpoint): Endpoint {
    const { node } = to.edge.from;
    const isLink = ['constant', 'selector', 'fan-out'].includes(node.form.kind) || this.defersConstants(node);
    const earlier = isLink ? this.stepBack(to) : undefined;
    return earlier && !this.carriesStream(earlier) ? this.earliest(earlier) : to;
  }

  private carriesStream(to: Endpoint): boolean {
    return isStream(typeAt(this.network, to), this.network.file);
  }
}
