import { flowsIn, libraryNodesIn, MessagePath, stallsIn, type Flow } from '../../flow/index.js';
import { inputOf, inputsOf, nodesUpstream, outputsOf, type Endpoint, type Node } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { noteAt, showNode, showReceiver, showSender } from '../support/show-flow.js';
import { causeOf } from './causes/index.js';

const MAX_SENDERS = 64;

export default defineRule({
  id: 'lost-stream-end',
  group: 'runtime',
  severity: 'warning',
  summary: 'The end of a stream may never reach the node that waits for it, or may overtake its items.',
  *check(file) {
    for (const flow of flowsIn(file)) yield* provedLosses(flow);
    const waitingSides = new Map<Node, Endpoint>();
    for (const { flow, node, traits } of libraryNodesIn(file)) {
      if (!traits.awaitsStreamEnd) continue;
      const data = inputOf(node, 'data') ?? inputsOf(node)[0];
      if (!data || flow.at(data).count < 2 || flow.at(data).stream?.ends === 0) continue;
      const path = new MessagePath(flow, data);
      const report = routedByHand(path) ?? overtaking(path) ?? bothSides(path, waitingSides);
      if (report) yield report;
    }
  },
});

const STREAM_SHAPES = new Set(['source', 'filter', 'collector', 'reduce']);

function* provedLosses(flow: Flow): Iterable<Report> {
  for (const stall of stallsIn(flow)) {
    const sender = stall.loop ? undefined : stall.chain[0]?.to.edge.from.node;
    const cause = sender && STREAM_SHAPES.has(sender.traits?.shape ?? '') ? causeOf(stall) : undefined;
    if (cause?.isLostEnd) yield { span: cause.span, message: cause.message, hint: cause.hint };
  }
}

/** A `Cond` that decides by the data alone treats the end like any item. */
function routedByHand({ flow, to, branches, isStreamed }: MessagePath): Report | undefined {
  const isBlind = ({ node }: Endpoint): boolean => {
    const condition = node.traits?.shape === 'condition' ? inputOf(node, 'if') : undefined;
    return condition !== undefined && flow.at(condition).values.exact === undefined && !looksAtEnd(flow, condition);
  };
  const branch = isStreamed ? branches.find(isBlind) : undefined;
  if (!branch) return undefined;
  return {
    span: branch.span,
    message: `the end of the stream reaches ${showReceiver(flow, to)} only if ${showNode(flow, branch.node)} happens to send it this way`,
    hint: 'let the last message through whatever it holds, or collect the stream before it is divided',
    notes: [noteAt(flow, to.span, `${showNode(flow, to.node)} sends nothing until the stream has ended`)],
  };
}

/** Whether a condition may be made with the end in mind, for it reads more of an item than its `data`. */
function looksAtEnd(flow: Flow, condition: Endpoint): boolean {
  const isItemData = ({ form }: Node): boolean => form.kind === 'selector' && form.syntax.path[0]?.text === 'data';
  const isStart = (node: Node): boolean => isItemData(node) || node.traits?.shape === 'source';
  const nodes = [...nodesUpstream([condition], (node) => (isStart(node) ? [] : inputsOf(node)), MAX_SENDERS)];
  return !nodes.some(isItemData) || nodes.some((node) => !isItemData(node) && node.form.kind === 'selector');
}

/** Branches of one router that are merged again keep no order among them. */
function overtaking({ flow, root, to }: MessagePath): Report | undefined {
  if (root.node.traits?.shape !== 'fan-in') return undefined;
  const ways = inputsOf(root.node).flatMap((input) => (flow.at(input).count > 0 ? new MessagePath(flow, input) : []));
  const isThrottled = ({ senders }: MessagePath): boolean =>
    senders.some(({ node }) => node.traits?.shape === 'turn' || node.traits?.operation === 'lock');
  const slow = ways.find((way) => way.isStreamed && !isThrottled(way) && hasWorkOn(way));
  const router = slow?.branches.at(-1)?.node;
  const fast = ways.find((way) => way !== slow && way.branches.at(-1)?.node === router && !hasWorkOn(way));
  if (!slow || !router || !fast) return undefined;
  return {
    span: fast.to.span,
    message: `the end of the stream can overtake items on their way to ${showReceiver(flow, to)}, which then misses them`,
    hint: 'let one message through at a time, as the library components for streams do',
    notes: [noteAt(flow, slow.to.span, `items that ${showNode(flow, router)} sends this way take longer`)],
  };
}

/** Whether real work lies between the router and the receiver. */
function hasWorkOn({ senders, branches }: MessagePath): boolean {
  const router = branches.at(-1);
  const works = ({ node }: Endpoint): boolean => node.instance !== undefined && !node.traits?.isWire;
  return router !== undefined && senders.slice(0, senders.indexOf(router)).some(works);
}

/** Without union streams, only the side of a `Split` that gets the last item ends. */
function bothSides({ flow, root, to }: MessagePath, waitingSides: Map<Node, Endpoint>): Report | undefined {
  if (root.node.traits?.shape !== 'split' || flow.release.has('unionStreams')) return undefined;
  if (outputsOf(to.node).some(({ edge }) => edge.to.node.traits?.shape === 'fan-in')) return undefined;
  const other = waitingSides.get(root.node);
  waitingSides.set(root.node, root);
  if (!other || other === root) return undefined;
  return {
    span: root.span,
    message: `only one of ${showSender(flow, other)} and ${showSender(flow, root)} gets the last item, so the other stream never ends`,
    hint: 'wait for the end of the stream before it is divided, or move to a release whose streams end with `Close`',
  };
}
