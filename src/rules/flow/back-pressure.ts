import { inputsOf, Pace, type Flow } from '../../flow/index.js';
import { inputOf, type Endpoint } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { counted } from '../support/words.js';
import { firstOfPairs, PAIRING, surveyOf, type Join } from './support/flows.js';
import { noteAt, showNode, showReceiver } from './support/wording.js';

/** A generous guess at how many messages fit inside a component that is written in Neva. */
const ROOM_IN_COMPONENT = 4;

export const backPressure = defineRule({
  id: 'back-pressure',
  group: 'runtime',
  severity: 'warning',
  summary: 'The items of a stream queue up at a node that waits for the end of that same stream.',
  *check(file) {
    for (const join of surveyOf(file).joins) {
      const { shape, drains } = join.firing;
      const waits = PAIRING.has(shape) || shape === 'wait-group' || shape === 'reduce' || drains !== undefined;
      const report = waits ? firstOfPairs(join, (items, end) => judge(join, items, end)) : undefined;
      if (report) yield report;
    }
  },
});

function judge({ flow, node, firing }: Join, items: Pace, end: Pace): Report | undefined {
  if (!items.isStreamed || !items.isSteady) return undefined;
  const awaited = firing.drains === end.to.port.name ? end : streamAwaitedBy(end);
  const fork = items.senders.findIndex((from) => awaited?.senders.some((other) => other.node === from.node));
  if (fork < 0) return undefined;

  const { order = [] } = firing;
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
function streamAwaitedBy(pace: Pace): Pace | undefined {
  const { flow, root } = pace;
  if (pace.branches.some((from) => pace.tagAt(from) === 'Close')) return pace;
  const shape = flow.firingOf(root.node)?.shape;
  const data = inputOf(root.node, 'data') ?? inputsOf(root.node)[0];
  return data && (shape === 'collector' || shape === 'reduce') ? new Pace(flow, data) : undefined;
}

function roomIn(flow: Flow, { node }: Endpoint): number {
  if (flow.firingOf(node)?.isWire) return 0;
  return node.builtin && !node.instance?.dependencies.length ? 1 : ROOM_IN_COMPONENT;
}
