import { firstOfPairs, joinsIn, type MessagePath } from '../../flow/index.js';
import type { Endpoint } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { noteAt, showNode, showReceiver, showSender } from '../support/show-flow.js';
import { againstOrder } from './receive-order.js';

export default defineRule({
  id: 'joined-branches',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node needs two branches of one router, so it depends on messages taking turns.',
  *check(file) {
    for (const join of joinsIn(file)) {
      const report = join.traits.isJoin ? firstOfPairs(join, judge) : undefined;
      if (report && !againstOrder(join)) yield report;
    }
  },
});

function judge(one: MessagePath, other: MessagePath): Report | undefined {
  if (one.root !== other.root) return undefined;
  const { flow, to } = other;
  // Every stream has one `Open` and one `Close`, so those do take turns.
  const isChance = (from: Endpoint): boolean => !['Open', 'Close'].includes(one.tagAt(from) ?? '');
  const rivals = other.branches.filter(isChance);
  for (const branch of one.branches.filter(isChance)) {
    const rival = rivals.find((from) => from.node === branch.node && from !== branch);
    if (!rival) continue;
    const router = showNode(flow, branch.node);
    return {
      span: to.span,
      message: `${showNode(flow, to.node)} needs ${showReceiver(flow, one.to)} and ${showReceiver(flow, to)}, but each message of ${router} feeds only one of them`,
      hint: 'merge branches that exclude each other with a fan-in, as in `[a, b] -> next`, which needs only one',
      notes: [
        noteAt(
          flow,
          rival.span,
          `unless ${showSender(flow, branch)} and ${showSender(flow, rival)} take turns, ${router} blocks for good`,
        ),
      ],
    };
  }
  return undefined;
}
