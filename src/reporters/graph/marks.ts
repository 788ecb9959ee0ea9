// Puts each finding on the part of a sketch that it speaks of.
import type { Finding } from '../../engine/index.js';
import { groupBy } from '../../rules/index.js';
import type { Endpoint, Node, Port } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import type { Arrow, Mark, Marked, Socket } from './picture.js';
import { addSocket, slotLabel, type Sketch } from './sketch.js';
import { SpanIndex } from './span-index.js';
import { Waiting } from './waiting.js';

/** A link is an inport and an outport at once, and the ports of an unknown node are not to blame. */
function partAt(sketch: Sketch, endpoint: Endpoint): Marked {
  const { box, socket } = sketch.endOf(endpoint);
  return !socket || endpoint.isLink || box.kind === 'unknown' ? box : socket;
}

export class Marker {
  private readonly parts: SpanIndex<Marked>;
  private readonly nodes: SpanIndex<Node>;
  private readonly addresses: SpanIndex<readonly Endpoint[]>;
  private readonly waiting: Waiting;

  constructor(private readonly sketch: Sketch) {
    const { network } = sketch;
    const addressed = network.edges.flatMap(({ from, to }) => [from, to]).filter(({ address }) => address);
    this.parts = new SpanIndex(partsOf(sketch, addressed));
    this.nodes = new SpanIndex([...network.declared.values()].map((node) => [node.span, node]));
    this.addresses = new SpanIndex([...groupBy(addressed, ({ span }) => span)]);
    this.waiting = new Waiting(network);
  }

  mark(finding: Finding, mark: Mark): void {
    const { rule, span, labels } = finding;
    // One finding of `port-usage` covers both ends of a missing connection, or all uses of a port.
    const spans = rule === 'port-usage' ? [span, ...labels.map((label) => label.span)] : [span];
    for (const part of new Set(spans.flatMap((each) => this.partsAt(rule, each)))) part.marks.push(mark);
    if (rule === 'deadlock') this.markWaiting(finding);
  }

  private partsAt(rule: string, span: Span): Marked[] {
    const culprits = this.culpritsOf(rule, span);
    return culprits.length > 0 ? culprits : [this.parts.around(span) ?? []].flat();
  }

  /** Some faults lie in what is not written, so their findings can only point near it. */
  private culpritsOf(rule: string, span: Span): Marked[] {
    if (rule === 'array-port-hole')
      return (this.addresses.around(span) ?? []).flatMap(({ port }) => this.holesIn(port));
    const node = this.nodes.around(span);
    const ports = !node ? [] : rule === 'port-usage' ? requiredOf(node) : rule === 'unhandled-error' ? errOf(node) : [];
    return ports.flatMap((port) => this.sketch.unused.get(port) ?? []);
  }

  /** Draws each run of skipped slots in its place. */
  private holesIn(port: Port): Socket[] {
    const slotted = port.uses.flatMap((use) => (typeof use.slot === 'number' ? { use, slot: use.slot } : []));
    slotted.sort((a, b) => a.slot - b.slot);
    return slotted.flatMap(({ use, slot }, index) => {
      const first = (slotted[index - 1]?.slot ?? -1) + 1;
      const { box, socket } = this.sketch.endOf(use);
      if (slot <= first || !socket) return [];
      const label = slotLabel(port.node.isOwn ? '' : port.name, slot - first > 1 ? `${first}…${slot - 1}` : first);
      return addSocket(box, { direction: port.direction, label, state: 'missing' }, box.sockets.indexOf(socket));
    });
  }

  private markWaiting(finding: Finding): void {
    const silent = this.waiting.of(finding);
    for (const stall of ['cycle', 'starved'] as const) {
      for (const edge of silent[stall]) (this.sketch.arrows.get(edge) as Arrow).stall = stall;
    }
  }
}

const errOf = (node: Node): Port[] => node.outports.filter(({ name }) => name === 'err');

/** Every inport, and one outport at least. An `err` has a finding of its own. */
function requiredOf({ inports, outports }: Node): Port[] {
  const isHeard = outports.some(({ uses }) => uses.some(({ address }) => address));
  return isHeard ? inports : [...inports, ...outports.filter(({ name }) => name !== 'err')];
}

/** Every piece of text that is drawn, with its part. The better of two with one span comes later. */
function partsOf(sketch: Sketch, addressed: readonly Endpoint[]): [Span, Marked][] {
  const arrows = [...sketch.arrows].flatMap(([{ from, to, connection }, arrow]): [Span, Marked][] => {
    const hop: [Span, Marked] = [{ start: from.span.start, end: to.span.end }, arrow];
    return connection ? [[connection, arrow], hop] : [hop];
  });
  return [
    ...arrows.reverse(),
    ...sketch.written.map(({ span, box }): [Span, Marked] => [span, box]),
    ...addressed.map((end): [Span, Marked] => [end.span, partAt(sketch, end)]),
  ];
}
