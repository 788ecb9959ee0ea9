import { firstOfPairs, joinsIn, type Join, type MessagePath } from '../../flow/index.js';
import type { Endpoint } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { noteAt, showNode, showReceiver } from '../support/show-flow.js';

export default defineRule({
  id: 'receive-order',
  group: 'runtime',
  severity: 'warning',
  summary: 'One router feeds two inports that their node reads in a fixed order.',
  *check(file) {
    for (const join of joinsIn(file)) {
      const report = againstOrder(join);
      if (report) yield report;
    }
  },
});

export function againstOrder(join: Join): Report | undefined {
  return join.traits.order && firstOfPairs(join, (early, late) => judge(join, early, late));
}

function judge(
  { flow, node, traits: { order = [] } }: Join,
  early: MessagePath,
  late: MessagePath,
): Report | undefined {
  const [first, second] = [early.to, late.to];
  const rankOf = ({ port }: Endpoint): number => order.indexOf(port.name);
  // An order of one array inport is that of its slots.
  const isEarlier = order.length === 1 ? Number(first.slot) < Number(second.slot) : rankOf(first) < rankOf(second);
  if (!isEarlier || rankOf(first) < 0) return undefined;

  const branch = late.senders.find((from) => !from.node.traits?.isWire);
  const isRival = (from: Endpoint): boolean => from.node === branch?.node && from !== branch;
  // A stream's `Open` surely comes first, and what waits for its `Close` is back-pressure.
  const isRace = (from: Endpoint): boolean => isRival(from) && !['Open', 'Close'].includes(early.tagAt(from) ?? '');
  if (!branch || !early.branches.some(isRace)) return undefined;

  const [router, receiver] = [showNode(flow, branch.node), showReceiver(flow, second)];
  return {
    span: second.span,
    message: `${showNode(flow, node)} reads ${showReceiver(flow, first)} first, so ${router} blocks for good if it sends to ${receiver} before that`,
    hint: `put a node that can hold the early message, such as a \`Lock\`, in front of ${receiver}`,
    notes: [noteAt(flow, branch.span, `${router} takes no further message until this one is accepted`)],
  };
}
