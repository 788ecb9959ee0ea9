import { firstOfPairs, joinsIn, MessagePath } from '../../flow/index.js';
import { inputsOf } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { noteAt, showNode, showReceiver, showSender } from '../support/show-flow.js';

export default defineRule({
  id: 'one-shot-input',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node gets a message for each item or lap on one inport, and only one on another.',
  *check(file) {
    for (const join of joinsIn(file)) {
      const report = join.traits.isJoin ? firstOfPairs(join, judge) : undefined;
      if (report) yield report;
    }
  },
});

function judge(once: MessagePath, many: MessagePath): Report | undefined {
  if (!once.root.node.isOwn || once.isStreamed || !many.isSteady || !isOnceFor(once, many)) return undefined;
  const { flow, to } = once;
  const round = many.isStreamed ? 'item' : 'lap';
  return {
    span: to.span,
    message: `${showReceiver(flow, to)} gets one message, but ${showNode(flow, to.node)} needs a new one for each ${round}`,
    hint: `send it again each time: trigger it from ${showSender(flow, many.to.edge.from)}`,
    notes: [noteAt(flow, many.to.span, `${showReceiver(flow, many.to)} gets a message for each ${round}`)],
  };
}

/** Whether it comes once in all, or once with the message that starts the stream or loop. */
function isOnceFor({ flow, count, root }: MessagePath, many: MessagePath): boolean {
  return count === 1 || inputsOf(many.root.node).some((to) => new MessagePath(flow, to).root === root);
}
