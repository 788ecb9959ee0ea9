import { inputsOf, Pace } from '../../flow/index.js';
import { defineRule, type Report } from '../rule.js';
import { firstOfPairs, PAIRING, surveyOf } from './support/flows.js';
import { noteAt, showNode, showReceiver, showSender } from './support/wording.js';

export const oneShotInput = defineRule({
  id: 'one-shot-input',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node gets a message for each item or lap on one inport, and only one on another.',
  *check(file) {
    for (const join of surveyOf(file).joins) {
      const report = PAIRING.has(join.firing.shape) ? firstOfPairs(join, judge) : undefined;
      if (report) yield report;
    }
  },
});

function judge(once: Pace, many: Pace): Report | undefined {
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
function isOnceFor({ flow, count, root }: Pace, many: Pace): boolean {
  return count === 1 || inputsOf(many.root.node).some((to) => new Pace(flow, to).root === root);
}
