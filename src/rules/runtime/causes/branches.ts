// A node that needs messages which exclude each other.
import { requiredInputs, type Flow, type Wait } from '../../../flow/index.js';
import { outputsOf, type Endpoint, type Node } from '../../../semantic/index.js';
import { noteAt, showNode, showReceiver, showSender } from '../../support/show-flow.js';
import { listOf } from '../../support/words.js';
import { sendersBehind, type Cause } from './cause.js';

/** Only so many inputs, and so many nodes of a chain, are searched for a common router. */
const MAX_LOOKS = 8;

interface Conflict {
  /** Undefined if it lies outside the network. */
  readonly router: Node | undefined;
  readonly rivals: readonly Endpoint[];
}

/** For a node whose inputs can each get a message, though no run has them all. */
export function neverTogether(flow: Flow, from: Endpoint): Cause {
  const inputs = soleNeedsOf(flow, from);
  if (inputs.length > 1)
    return describe(flow, from.node, conflictAmong(flow, inputs) ?? { router: undefined, rivals: inputs });
  const hint = `check what ${showNode(flow, from.node)} waits for`;
  return { span: from.span, message: `${showSender(flow, from)} never sends`, hint };
}

/** For a chain that ends at a branch which is never taken: would taking it starve a node on the way instead? */
export function joinOfBranches(chain: readonly Wait[]): Cause | undefined {
  const { flow, to } = chain.at(-1) as Wait;
  const router = to.edge.from.node;
  if (!router.inports.some((port) => flow.through(port).count === 1)) return undefined;
  for (const wait of chain.slice(-MAX_LOOKS).reverse()) {
    const { from } = wait.to.edge;
    const conflict = wait.flow === flow ? conflictAmong(flow, soleNeedsOf(flow, from)) : undefined;
    if (conflict?.router === router) return describe(flow, from.node, conflict);
  }
  return undefined;
}

/** The inputs that nothing can stand in for, in source order. */
function soleNeedsOf(flow: Flow, from: Endpoint): Endpoint[] {
  const traits = from.node.traits;
  const inputs = traits ? requiredInputs(from, traits).flatMap((group) => (group.length === 1 ? group : [])) : [];
  return inputs.sort((a, b) => a.span.start - b.span.start);
}

/** The nearest node that feeds two of the inputs from different outports. */
function conflictAmong(flow: Flow, inputs: readonly Endpoint[]): Conflict | undefined {
  const behind = inputs.slice(0, MAX_LOOKS).map((to) => ({ to, senders: sendersBehind(to) }));
  for (const one of behind) {
    for (const from of one.senders) {
      const { node } = from;
      if (node.isOwn || node.traits?.shape === 'fan-out') continue;
      const other = behind.find(({ senders }) => !senders.has(from) && outputsOf(node).some((way) => senders.has(way)));
      if (other) return { router: node, rivals: inputs.filter((to) => to === one.to || to === other.to) };
    }
  }
  return undefined;
}

function describe(flow: Flow, join: Node, { router, rivals }: Conflict): Cause {
  const needs = `${showNode(flow, join)} needs ${listOf(rivals.map((to) => showReceiver(flow, to)))}`;
  return {
    span: (rivals.at(-1) as Endpoint).span,
    message: `${needs}, but ${router ? `${showNode(flow, router)} feeds only one of them` : 'no run feeds them all'}`,
    hint: 'merge branches that exclude each other with a fan-in, as in `[a, b] -> next`, which needs only one',
    notes: router ? [noteAt(flow, router.span, `${showNode(flow, router)} sends each message one way only`)] : [],
  };
}
