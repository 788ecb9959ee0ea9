// A simulated run as data for the page: what `neva-lint trace` prints, and where each step lies in the code.
import type { ProgramTrace } from '../../../src/engine/index.js';
import { printedBefore, type Channel, type Packet } from '../../../src/flow/index.js';
import { terminalSafe, terminalSafeLine } from '../../../src/reporters/text.js';
import { detailOf, HEADLINES, MAX_WAITERS, shownDeliveries, standstill, stepOf } from '../../../src/reporters/trace.js';
import { receiverOf, senderOf } from '../../../src/rules/support/places.js';
import type { Network } from '../../../src/semantic/index.js';
import type { Run, RunStep } from '../protocol.js';

const MAX_STEPS = 1000;
const MAX_PRINTED = 20_000;
const MAX_NAME = 200;

const shown = (text: string): string => terminalSafeLine(text.length > MAX_NAME ? `${text.slice(0, MAX_NAME)}…` : text);

export function runOf({ main, trace }: ProgramTrace): Run {
  const deliveries = shownDeliveries(trace);
  const skipped = Math.max(0, deliveries.length - MAX_STEPS);
  const lengths = printedBefore(trace);
  const printed = trace.printed.slice(0, MAX_PRINTED);
  const isOwn = ({ file }: Network): boolean => file.source === main.file.source;

  const toRunStep = (packet: Packet): RunStep => {
    const { from, to, message } = stepOf(packet);
    const channels = channelsTo(packet.channel);
    const places = [senderOf(channels[0] as Channel), receiverOf(packet.channel)].filter(
      ({ file }) => file.source === main.file.source,
    );
    return {
      from: shown(from),
      to: shown(to),
      message: shown(message),
      spans: places.map(({ span: { start, end } }) => ({ start, end })),
      arrows: channels
        .flatMap(({ wires }) => wires)
        .flatMap(({ scope: { network }, edge }) =>
          edge && isOwn(network) ? [[network.component.decl.start, network.edges.indexOf(edge)] as const] : [],
        ),
      insideOf: nodesAround(packet.channel),
      // Spelling out a control character makes the text longer.
      printedBefore: terminalSafe(printed.slice(0, lengths.get(packet))).length,
    };
  };

  const detail = detailOf(trace);
  return {
    outcome: trace.outcome,
    headline: HEADLINES[trace.outcome] + (detail ? `: ${shown(detail)}` : ''),
    printed: terminalSafe(printed),
    printedNote:
      printed !== trace.printed
        ? 'The rest is too long to show.'
        : trace.isPrintedWhole
          ? undefined
          : 'What it prints next cannot be known.',
    skipped,
    steps: deliveries.slice(skipped).map(toRunStep),
    waiting: standstill(trace)
      .slice(0, MAX_WAITERS)
      .map(({ node, state }) => ({ node: shown(node), state: shown(state) })),
  };
}

/** The way into a fan-out is no step of its own, so it is a part of each way out. */
function channelsTo(last: Channel): Channel[] {
  const channels = new Set([last]);
  for (const { sender } of channels) {
    const before = sender?.unit.node.form.kind === 'fan-out' && sender.unit.sockets.in[0]?.wires[0]?.channel;
    if (before) channels.add(before);
  }
  return [...channels].reverse();
}

/** A call of a handler happens inside the library node that makes it. */
function nodesAround({ sender, receiver }: Channel): number[] {
  const starts = new Set<number>();
  for (const unit of [sender?.unit, receiver?.unit]) {
    if (unit?.host) starts.add(unit.node.span.start);
    for (let at = unit?.scope.placement; at; at = at.scope.placement) starts.add(at.node.span.start);
  }
  return [...starts];
}
