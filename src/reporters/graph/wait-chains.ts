// Reads a chain of waiting back from the notes of a finding, each of which stands at a receiver.
import type { Finding } from '../../engine/index.js';
import { groupBy } from '../../rules/index.js';
import { showEndpoint } from '../../rules/support/show.js';
import type { Edge, Network, Node } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';

const keyOf = ({ start, end }: Span): string => `${start} ${end}`;

/** The edge into a node that has no other. */
function onlyInput({ inports }: Node): Edge | undefined {
  const [port] = inports;
  return inports.length === 1 && port?.uses.length === 1 ? port.uses[0]?.edge : undefined;
}

/** An edge, and those that feed it through fan-outs, which the notes leave out. */
function withFanOuts(edge: Edge): Edge[] {
  const before = edge.from.node.form.kind === 'fan-out' ? onlyInput(edge.from.node) : undefined;
  return before ? [edge, ...withFanOuts(before)] : [edge];
}

/** The notes skip the middle of a long chain. It is filled in for as long as there is only one way to go. */
function edgesBetween(step: Edge, next: Edge | undefined): Edge[] {
  if (!next) return withFanOuts(step);
  const edges = new Set([step]);
  for (const { from } of edges) {
    const before = onlyInput(from.node);
    if (before && before !== next) edges.add(before);
  }
  return [...edges];
}

export class WaitChains {
  private readonly byReceiver: ReadonlyMap<string, readonly Edge[]>;

  constructor(private readonly network: Network) {
    const written = network.edges.filter(({ to }) => to.node.form.kind !== 'fan-out');
    this.byReceiver = groupBy(written, ({ to }) => keyOf(to.span));
  }

  /** The edges that never carry a message: those on a cycle of waiting nodes, and those that wait for it or a sender. */
  of({ notes }: Finding): { cycle: Edge[]; starved: Edge[] } {
    const steps = notes.flatMap(({ message, location }) =>
      location?.source.path === this.network.file.source.path && message.includes(' waits for ')
        ? (this.edgeAt(location.span, message) ?? [])
        : [],
    );
    const edges = [...new Set(steps.flatMap((step, index) => edgesBetween(step, steps[index + 1])))];
    const entry = edges.findIndex(({ to }) => to.node === edges.at(-1)?.from.node);
    return entry < 0 ? { cycle: [], starved: edges } : { cycle: edges.slice(entry), starved: edges.slice(0, entry) };
  }

  /** The operands of an expression share its span, so the sender that the note names tells them apart. */
  private edgeAt(span: Span, message: string): Edge | undefined {
    const edges = this.byReceiver.get(keyOf(span)) ?? [];
    const senderOf = (edge: Edge): string => showEndpoint(this.network, (withFanOuts(edge).at(-1) as Edge).from);
    return edges.find((edge) => message.endsWith(senderOf(edge))) ?? edges[0];
  }
}
