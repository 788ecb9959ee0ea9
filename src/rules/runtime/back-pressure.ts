import { firstOfPairs, joinsIn, MessagePath, type Flow, type Join } from '../../flow/index.js';
import { inputOf, inputsOf, type Endpoint } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { noteAt, showNode, showReceiver } from '../support/show-flow.js';
import { counted } from '../support/words.js';

/** A generous guess at how many messages fit inside a component that is written in Neva. */
const ROOM_IN_COMPONENT = 4;

export default defineRule({
  id: 'back-pressure',
  group: 'runtime',
  severity: 'warning',
  summary: 'The items of a stream queue up at a node that waits for the end of that same stream.',
  *check(file) {
    for (const join of joinsIn(file)) {
      const { shape, drains, isJoin } = join.traits;
      const waits = isJoin || shape === 'wait-group' || shape === 'reduce' || drains !== undefined;
      const report = waits ? firstOfPairs(join, (items, end) => judge(join, items, end)) : undefined;
      if (report) yield report;
    }
  },
});

function judge({ flow, node, traits }: Join, items: MessagePath, end: MessagePath): Report | undefined {
  if (!items.isStreamed || !items.isSteady) return undefined;
  const awaited = traits.drains === end.to.port.name ? end : streamAwaitedBy(end);
  const fork = items.senders.findIndex((from) => awaited?.senders.some((other) => other.node === from.node));
  if (fork < 0) return undefined;

  const { order = [] } = traits;
  const isUnread = order.indexOf(end.to.port.name) < order.indexOf(items.to.port.name);
  const room = items.senders.slice(0, fork).reduce((sum, from) => sum + roomIn(flow, from), isUnread ? 0 : 1);
  const markers = items.branches.some((from) => items.tagAt(from) === 'Data') ? 2 : 1;
  if (items.count - markers <= room) return undefined;

  const [queue, waiter] = [showReceiver(flow, items.to), showReceiver(flow, end.to)];
  const divider = (items.senders[fork] as Endpoint).node;
  const fit = room === 0 ? 'the first message' : `more than ${counted(room, 'message')}`;
  return {
    span: items.to.span,
    message: `the stream backs up at ${queue}, because ${showNode(flow, node)} waits for the end of that same stream`,
    hint: 'collect the items into a list first, or let them go on without waiting for the end',
    notes: [
      noteAt(flow, end.to.span, `${waiter} waits for the end of the stream`),
      noteAt(flow, divider.span, `the stream divides here, and ${fit} on the way to ${queue} blocks both ways`),
    ],
  };
}

/** The way of the stream whose end a receiver waits for. */
function streamAwaitedBy(path: MessagePath): MessagePath | undefined {
  const { flow, root } = path;
  if (path.branches.some((from) => path.tagAt(from) === 'Close')) return path;

  const data = inputOf(root.node, 'data') ?? inputsOf(root.node)[0];
  return data && root.node.traits?.awaitsStreamEnd ? new MessagePath(flow, data) : undefined;
}

function roomIn(flow: Flow, { node }: Endpoint): number {
  if (node.traits?.isWire) return 0;
  return node.builtin && !node.instance?.dependencies.length ? 1 : ROOM_IN_COMPONENT;
}
