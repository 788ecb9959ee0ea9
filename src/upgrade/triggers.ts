// Gives each constant a trigger, and feeds the inports that a library component has gained or lost.
import { inputsOf, outputsOf, type Endpoint, type Node } from '../semantic/index.js';
import { attach, connect, interpose, into, link, port, type Receiver } from './draft.js';
import { FIRST_ITEMS, STREAM_OPENS } from './helpers.js';
import type { Trigger } from './trigger-search.js';
import type { Rewrite } from './rewrite.js';
import { typeAt, writeTypeArgument } from './types.js';

export function addTriggers(rewrite: Rewrite): void {
  const triggers = new Triggers(rewrite);
  for (const from of rewrite.untriggered.keys()) triggers.moveConstant(from);
  for (const node of rewrite.network.declared.values()) {
    triggers.feedNewInports(node);
    triggers.replaceDroppedInport(node);
  }
}

class Triggers {
  /** For triggers that take a node of their own: the receivers of that node, so that constants can share it. */
  private readonly shared = new Map<Endpoint | Receiver[], Receiver[]>();

  constructor(private readonly rewrite: Rewrite) {}

  /** Leaves the constant as it is, with its finding, if no trigger keeps the behaviour. */
  moveConstant(from: Endpoint): void {
    const { rewrite } = this;
    const { search, network } = rewrite;
    const { to } = from.edge;
    // Each receiver may take the constant at its own rate, so each gets its own copy.
    const ends = to.node.form.kind === 'fan-out' ? outputsOf(to.node).map(({ edge }) => edge.to) : [to];
    const triggers = ends.map((end) => search.triggerFor(end));
    if (triggers.includes(undefined) && !search.start) return;

    const text = network.textOf(from.node.span);
    const copies = new Map<Receiver[], Receiver[]>();
    ends.forEach((end, index) => {
      const trigger = triggers[index];
      const receiver = rewrite.entryAt(end);
      if (!trigger) return this.repeat(text, receiver);
      const list = this.receiversOf(trigger);
      const known = copies.get(list);
      const copy = link(text);
      if (!known) attach(list, copy);
      copies.set(list, attach(known ?? copy.receivers, receiver));
    });
    this.removeConnection(from, triggers[0]?.ends[0] ?? (search.start as Endpoint));
  }

  feedNewInports(node: Node): void {
    const { search, successors } = this.rewrite;
    const [input] = inputsOf(node);
    const [output] = outputsOf(node);
    const draftNode = this.rewrite.nodeFor(node);
    const constants = (successors.get(node)?.newInports ?? []).map(([name, text]) =>
      link(text, into(port(draftNode, name))),
    );
    if (input && constants.length > 0) attach(this.rewrite.receiverAt(input).siblings, ...constants);

    // A `New` node had no inport, and sent its `#bind` constant without end.
    const [inport] = draftNode.ports.in;
    const trigger = !input && output && inport !== undefined ? search.triggerFor(output.edge.to) : undefined;
    if (trigger) attach(this.receiversOf(trigger), into(port(draftNode, inport ?? '')));
  }

  /** A `Range` waited for `sig`. Where its bounds do not come with the same message, a lock does the waiting. */
  replaceDroppedInport(node: Node): void {
    const { rewrite } = this;
    const { network, draft, scope } = rewrite;
    const dropped = inputsOf(node).find(
      ({ port }) => rewrite.successors.get(node)?.rename('in', port.name) === undefined,
    );
    const bound = inputsOf(node).find((to) => to !== dropped);
    if (!dropped || !bound) return;
    const signal = rewrite.receiverAt(dropped);
    const feedsNode = (receiver: Receiver): boolean =>
      'text' in receiver
        ? receiver.receivers.some(feedsNode)
        : receiver !== signal && receiver.address.node === rewrite.nodeFor(node);
    const beside = rewrite.receiverAt(rewrite.search.triggerAt(dropped).ends[0]).siblings;
    const needsLock = signal.siblings.length === 1 || !beside.some(feedsNode);
    signal.siblings.splice(signal.siblings.indexOf(signal), 1);
    if (!needsLock) return;

    const { component } = scope.libraryNode('Lock', writeTypeArgument(typeAt(network, bound), network.file));
    const lock = draft.declare('lock', { component, ports: { in: ['data', 'sig'], out: ['res'] } });
    interpose(lock, rewrite.receiverAt(bound));
    attach(signal.siblings, into(port(lock, 'sig')));
  }

  /** The list that a constant must join to get this trigger. */
  private receiversOf({ ends, isPerStream }: Trigger): Receiver[] {
    const { rewrite } = this;
    const { draft, scope } = rewrite;
    const [first] = ends;
    if (!isPerStream && ends.length === 1) return rewrite.receiverAt(first).siblings;
    const key = isPerStream ? rewrite.entryAt(first).siblings : first;
    const known = this.shared.get(key);
    if (known) return known;

    const helper = scope.target.has('unionStreams') ? STREAM_OPENS : FIRST_ITEMS;
    const node = isPerStream
      ? rewrite.declareHelper(helper)
      : draft.declare('any_case', scope.libraryNode('FanIn', 'any'));
    const next = connect(port(node, 'res'));
    ends.forEach((end, slot) => {
      const receiver = into(port(node, 'data', isPerStream ? undefined : slot), end === ends.at(-1) ? next : undefined);
      attach((isPerStream ? rewrite.entryAt(end) : rewrite.receiverAt(end)).siblings, receiver);
    });
    this.shared.set(key, next.receivers);
    return next.receivers;
  }

  /** In `Main`, a constant can trigger itself once `:start` has, and so send without end as it did before. */
  private repeat(text: string, receiver: Receiver): void {
    const { draft, scope, search } = this.rewrite;
    const node = draft.declare('repeat', scope.libraryNode('FanIn', 'any'));
    const loop = connect(port(node, 'res'), link(text, receiver, into(port(node, 'data', 1))));
    attach(this.rewrite.receiverAt(search.start as Endpoint).siblings, into(port(node, 'data', 0), loop));
  }

  /** If nothing is left of the constant's line, its comments follow it to the line of its trigger. */
  private removeConnection(from: Endpoint, trigger: Endpoint): void {
    const [old, now] = [this.rewrite.statementOf(from), this.rewrite.statementOf(trigger)];
    old.connections = old.connections.filter((connection) => connection !== this.rewrite.untriggered.get(from));
    if (old.connections.length > 0 || old === now) return;
    now.above.push(...old.above.filter((line) => line !== ''), ...(old.beside ? [old.beside] : []));
    old.above = old.above.includes('') ? [''] : [];
    old.beside = undefined;
  }
}
