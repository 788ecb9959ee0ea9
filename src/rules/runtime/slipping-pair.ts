import { firstOfPairs, joinsIn, type Flow, type Join, type MessagePath } from '../../flow/index.js';
import { isProgram, outputsOf, type Endpoint, type Node } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { noteAt, showNode, showReceiver, showSender } from '../support/show-flow.js';

const MAX_FOLLOWED = 64;

export default defineRule({
  id: 'slipping-pair',
  group: 'runtime',
  severity: 'warning',
  summary: 'One inport of a node is fed every round and another only in some, so old messages meet new ones.',
  *check(file) {
    for (const join of joinsIn(file)) {
      const report = join.traits.isJoin && firstOfPairs(join, (all, few) => judge(join, all, few));
      if (report) yield report;
    }
  },
});

function judge({ flow, node, traits }: Join, all: MessagePath, few: MessagePath): Report | undefined {
  const { values } = flow.at(all.to);
  const isTold = values.exact === undefined && all.to.port.name !== 'sig';
  if (all.root !== few.root || all.count < 2 || !isTold || !(all.isStreamed || all.root.node.isOwn)) return undefined;
  const shared = all.branches;
  const { branches } = few;
  if (!shared.every((from) => branches.includes(from))) return undefined;

  const [waiting, opener] = [showReceiver(flow, all.to), showReceiver(flow, few.to)];
  if (traits.shape === 'gate' && few.to.port.name === 'if' && flow.at(few.to).values.exact === undefined) {
    return {
      span: all.to.span,
      message: `after a \`false\`, the message at ${waiting} stays, and leaves with the next \`true\``,
      hint: 'to drop it instead, use a `Cond` and send its `else` to a `Del`',
    };
  }
  const branch = branches.find((from) => !shared.includes(from) && skipsRounds(flow, from, node));
  if (!branch) return undefined;
  return {
    span: all.to.span,
    message: `${waiting} is fed every round but ${opener} only in some, so ${showNode(flow, node)} pairs messages of different rounds`,
    hint: `route the message for ${waiting} by the same decision, and drop it on the other branch`,
    notes: [noteAt(flow, branch.span, `${opener} is fed only when ${showSender(flow, branch)} sends`)],
  };
}

/** Whether the router may send a message elsewhere, and the work then goes on. */
function skipsRounds(flow: Flow, branch: Endpoint, join: Node): boolean {
  const { node } = branch;
  const others = outputsOf(node).filter((from) => from !== branch && flow.at(from).count > 0);
  const isDropped = node.outports.some(({ uses }) => uses.length === 0);
  return isDropped || others.some((from) => !leadsToEnd(flow, from, join));
}

/** Whether a message leads to the end of the program or to the own `err`, not counting the way through the join. */
function leadsToEnd(flow: Flow, start: Endpoint, join: Node): boolean {
  const senders = new Set([start]);
  for (const { edge } of senders) {
    const { node, port } = edge.to;
    const shape = node.traits?.shape;
    if (shape === 'panic' || shape === 'exit' || senders.size > MAX_FOLLOWED) return true;
    if (node.isOwn && (port.name === 'err' || isProgram(flow.network))) return true;
    if (node === join || shape === 'collector') continue;
    for (const from of outputsOf(node)) if (from.port.name !== 'err') senders.add(from);
  }
  return false;
}
