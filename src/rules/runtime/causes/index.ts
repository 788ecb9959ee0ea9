// Finds and puts into words why a chain of waiting never moves.
import { boundsOf, endsOf, MessagePath, type Flow, type Stall, type Wait } from '../../../flow/index.js';
import { inputOf, inputsOf, outputsOf, type Endpoint, type Node } from '../../../semantic/index.js';
import { noteAt, showNode, showReceiver, showSender, valueNotes } from '../../support/show-flow.js';
import { counted } from '../../support/words.js';
import { joinOfBranches, neverTogether } from './branches.js';
import type { Cause } from './cause.js';
import { shortageBehind } from './shortage.js';

export function causeOf({ chain, loop }: Stall): Cause {
  const { flow, to } = chain.at(-1) as Wait;
  if (loop) return unseededLoop(flow, chain.slice(chain.indexOf(loop)));
  const { from } = to.edge;
  const { node, span } = from;
  const name = showNode(flow, node);
  switch (node.traits?.shape) {
    case 'wait-group':
      return shortGroup(flow, node);
    case 'source':
      return {
        isLostEnd: true,
        span,
        message: `${name} has no items, and in this release an empty stream sends nothing`,
        hint: 'route empty input past the stream, straight to what comes after its end',
      };
    case 'filter':
    case 'split':
      return rejectedEnd(flow, from);
    case 'collector':
    case 'reduce':
      return missingEnd(flow, node);
    case 'wrapper':
      return {
        span,
        message: `${showSender(flow, from)} never sends, for its handler cannot fail`,
        hint: 'wait for `res` instead',
      };
    case 'gate':
      return shutWay(flow, from);
    case 'condition':
    case 'switch':
      return hasFired(flow, node) ? (joinOfBranches(chain) ?? shutWay(flow, from)) : neverTogether(flow, from);
    default:
      return neverTogether(flow, from);
  }
}

const hasFired = (flow: Flow, node: Node): boolean =>
  node.outports.some(({ uses }) => uses.length === 0) || outputsOf(node).some((from) => flow.at(from).count > 0);

function unseededLoop(flow: Flow, loop: readonly Wait[]): Cause {
  const ends = loop.map(({ to }) => to);
  // The best place to seed it is a node that has another input to pair the seed with.
  const pairsUp = ({ node }: Endpoint): boolean => node.traits?.shape !== 'fan-in' && inputsOf(node).length > 1;
  const to = ends.find(pairsUp) ?? ends.find(({ address }) => address) ?? (ends[0] as Endpoint);
  const { from } = (ends.at(ends.indexOf(to) - 1) as Endpoint).edge;
  const receiver = showReceiver(flow, to);
  return {
    span: to.span,
    message: `${receiver} waits for a message that only comes after ${showSender(flow, from)} has sent one`,
    hint: `seed the loop: merge a first message into ${receiver} with a fan-in, or feed it from outside the loop`,
  };
}

function shortGroup(flow: Flow, node: Node): Cause {
  const [count, sig] = ['count', 'sig'].map((name) => inputOf(node, name)) as [Endpoint, Endpoint];
  const wanted = counted(Number(boundsOf(flow.at(count).values).min), 'signal');
  const shortage = shortageBehind(flow, sig);
  return {
    span: count.span,
    message: `${showNode(flow, node)} waits for ${wanted}, but at most ${flow.at(sig).count} can come`,
    hint: shortage?.hint ?? `lower the count, or connect the missing senders to ${showReceiver(flow, sig)}`,
    notes: shortage ? [noteAt(flow, shortage.span, shortage.message)] : [],
  };
}

function rejectedEnd(flow: Flow, from: Endpoint): Cause {
  const isFilter = from.node.traits?.shape === 'filter';
  return {
    isLostEnd: true,
    span: from.span,
    message: isFilter
      ? `${showNode(flow, from.node)} rejects the last item, and in this release it then sends nothing`
      : `the last item never goes to ${showSender(flow, from)}, so that stream has no end`,
    hint: 'wait for the end of the stream before it is divided, or move to a release whose streams end with `Close`',
  };
}

function missingEnd(flow: Flow, node: Node): Cause {
  const data = inputOf(node, 'data') ?? (inputsOf(node)[0] as Endpoint);
  const { root } = new MessagePath(flow, data);
  return (
    shortageBehind(flow, data) ??
    endlessFrom(flow, root) ?? {
      isLostEnd: true,
      span: data.span,
      message: `the end of the stream never reaches ${showReceiver(flow, data)}`,
      hint: 'let every message of the stream through to it, the last one included',
    }
  );
}

/** For the sender of a stream that has no end from the start. */
function endlessFrom(flow: Flow, from: Endpoint): Cause | undefined {
  const traits = endsOf(flow.at(from)) === 0 ? from.node.traits : undefined;
  if (!traits?.overshoots) return traits?.shape === 'split' ? rejectedEnd(flow, from) : undefined;
  return {
    isLostEnd: true,
    span: from.span,
    message: `the bounds of ${showNode(flow, from.node)} are equal, and in this release it then counts down without end`,
    hint: 'give it different bounds; the upper one is left out',
  };
}

function shutWay(flow: Flow, from: Endpoint): Cause {
  const { node, slot } = from;
  const deciding = inputOf(node, 'if') ?? (inputOf(node, 'data') as Endpoint);
  const patterns = (node.port('in', 'case')?.uses ?? []).filter((to) => slot === undefined || to.slot === slot);
  const { exact } = flow.at(deciding).values;
  const reason =
    node.traits?.shape !== 'switch'
      ? `${showReceiver(flow, deciding)} only ever gets \`${String(exact)}\``
      : slot === undefined
        ? 'a case takes every message that can arrive'
        : 'no message that can get there matches it';
  return (
    shortageBehind(flow, from) ?? {
      span: from.span,
      message: `${showSender(flow, from)} never sends, because ${reason}`,
      hint: `correct what ${showNode(flow, node)} decides on, or let the way that it does take lead on as well`,
      notes: node.traits?.shape === 'switch' ? valueNotes(flow, [deciding, ...patterns]) : [],
    }
  );
}
