// Puts each finding on the part of a diagram that it is about.
import type { Finding } from '../../engine/index.js';
import { groupBy } from '../../rules/index.js';
import type { Endpoint, Node, Port } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import type { Mark, Marked, PortCell } from './picture.js';
import { addCell, slotLabel, type Diagram } from './diagram.js';
import { SpanIndex } from './span-index.js';

/** The whole box is marked for the middle of a chain, which is two ports at once, and for an unknown node. */
function partAt(diagram: Diagram, endpoint: Endpoint): Marked {
  const { box, cell } = diagram.endOf(endpoint);
  return !cell || endpoint.isLink || box.kind === 'unknown' ? box : cell;
}

export class Marker {
  private readonly parts: SpanIndex<Marked>;
  private readonly nodes: SpanIndex<Node>;
  private readonly addresses: SpanIndex<readonly Endpoint[]>;

  constructor(private readonly diagram: Diagram) {
    const { network } = diagram;
    const addressed = network.edges.flatMap(({ from, to }) => [from, to]).filter(({ address }) => address);
    this.parts = new SpanIndex(partsOf(diagram, addressed));
    this.nodes = new SpanIndex([...network.declared.values()].map((node) => [node.span, node]));
    this.addresses = new SpanIndex([...groupBy(addressed, ({ span }) => span)]);
  }

  mark(finding: Finding, mark: Mark): void {
    const { rule, span, labels } = finding;
    // One finding of `port-usage` covers both ends of a missing connection, or all uses of a port.
    const spans = rule === 'port-usage' ? [span, ...labels.map((label) => label.span)] : [span];
    for (const part of new Set(spans.flatMap((each) => this.partsAt(rule, each)))) part.marks.push(mark);
  }

  private partsAt(rule: string, span: Span): Marked[] {
    const missing = this.missingPartsOf(rule, span);
    return missing.length > 0 ? missing : [this.parts.around(span) ?? []].flat();
  }

  /** A missing connection or slot has no span, so its finding points at the node or port. This finds what is missing. */
  private missingPartsOf(rule: string, span: Span): Marked[] {
    if (rule === 'array-port-hole')
      return (this.addresses.around(span) ?? []).flatMap(({ port }) => this.holesIn(port));
    const node = this.nodes.around(span);
    const ports = !node ? [] : rule === 'port-usage' ? requiredOf(node) : rule === 'unhandled-error' ? errOf(node) : [];
    return ports.flatMap((port) => this.diagram.unusedCells.get(port) ?? []);
  }

  /** Draws each run of skipped slots in its place. */
  private holesIn(port: Port): PortCell[] {
    const slotted = port.uses.flatMap((use) => (typeof use.slot === 'number' ? { use, slot: use.slot } : []));
    slotted.sort((a, b) => a.slot - b.slot);
    return slotted.flatMap(({ use, slot }, index) => {
      const first = (slotted[index - 1]?.slot ?? -1) + 1;
      const { box, cell } = this.diagram.endOf(use);
      if (slot <= first || !cell) return [];
      const label = slotLabel(port.node.isOwn ? '' : port.name, slot - first > 1 ? `${first}…${slot - 1}` : first);
      return addCell(box, { direction: port.direction, label, state: 'missing' }, box.cells.indexOf(cell));
    });
  }
}

const errOf = (node: Node): Port[] => node.outports.filter(({ name }) => name === 'err');

/** Every inport, and one outport at least. An `err` has a finding of its own. */
function requiredOf({ inports, outports }: Node): Port[] {
  const hasUsedOutport = outports.some(({ uses }) => uses.some(({ address }) => address));
  return hasUsedOutport ? inports : [...inports, ...outports.filter(({ name }) => name !== 'err')];
}

/** Each drawn part with its source span. Of two parts with one span, `SpanIndex` takes the later. */
function partsOf(diagram: Diagram, addressed: readonly Endpoint[]): [Span, Marked][] {
  const arrows = [...diagram.arrows].flatMap(([{ from, to, connection }, arrow]): [Span, Marked][] => {
    const hop: [Span, Marked] = [{ start: from.span.start, end: to.span.end }, arrow];
    return connection ? [[connection, arrow], hop] : [hop];
  });
  return [
    ...arrows.reverse(),
    ...diagram.boxes.flatMap((box): [Span, Marked][] => (box.span ? [[box.span, box]] : [])),
    ...addressed.map((end): [Span, Marked] => [end.span, partAt(diagram, end)]),
  ];
}
