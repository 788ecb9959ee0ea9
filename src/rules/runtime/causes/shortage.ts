// A node that has to stop because one of its inputs runs dry before the others.
import { isUntriggered, MessagePath, type Flow } from '../../../flow/index.js';
import { inputsOf, type Endpoint, type Node } from '../../../semantic/index.js';
import { showNode, showReceiver, showSender } from '../../support/show-flow.js';
import { counted } from '../../support/words.js';
import { sendersBehind, type Cause } from './cause.js';

interface Shortage {
  readonly scarce: Endpoint;
  readonly plenty: Endpoint;
}

/** The shortage upstream of an edge that does not follow from another. */
export function shortageBehind(flow: Flow, end: Endpoint): Cause | undefined {
  const shortages = new Map<Node, Shortage>();
  for (const node of new Set([...sendersBehind(end)].map((from) => from.node))) {
    const shortage = shortageAt(flow, node);
    if (shortage) shortages.set(node, shortage);
  }
  const isFirst = ({ scarce }: Shortage): boolean =>
    new MessagePath(flow, scarce).senders.every(({ node }) => node === scarce.node || !shortages.has(node));
  const shortage = [...shortages.values()].find(isFirst);
  return shortage && describe(flow, shortage);
}

function shortageAt(flow: Flow, node: Node): Shortage | undefined {
  const countOf = (to: Endpoint): number => flow.at(to).count;
  const [scarce, ...others] = inputsOf(node)
    .filter((to) => !isUntriggered(to))
    .sort((a, b) => countOf(a) - countOf(b));
  const plenty = others.at(-1);
  const shape = node.traits?.shape;
  if (!scarce || !plenty || !shape) return undefined;
  const isShort =
    shape === 'turn'
      ? scarce.port.name === 'done' && countOf(scarce) + 1 < countOf(plenty)
      : node.traits?.isJoin && countOf(scarce) > 0 && countOf(scarce) < countOf(plenty);
  return isShort ? { scarce, plenty } : undefined;
}

function describe(flow: Flow, { scarce, plenty }: Shortage): Cause {
  const { span, node } = scarce;
  const [receiver, name] = [showReceiver(flow, scarce), showNode(flow, node)];
  if (node.traits?.shape === 'turn') {
    const message = `${name} holds its next message until ${receiver} gets one, which never comes`;
    return { span, message, hint: `send to ${receiver} after every message that ${name} lets through` };
  }
  return {
    span,
    message: `${receiver} gets only ${counted(flow.at(scarce).count, 'message')}, but ${name} needs a new one for each round`,
    hint: `send it again each time: trigger it from ${showSender(flow, plenty.edge.from)}`,
  };
}
