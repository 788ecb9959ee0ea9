// A network as boxes and arrows, before any finding is marked.
import { getOrInsert } from '../../project/index.js';
import { groupBy } from '../../rules/index.js';
import { offersFrom, type Edge, type Endpoint, type Network, type Node, type Port } from '../../semantic/index.js';
import { printType, type Type } from '../../typesystem/index.js';
import type { Span } from '../../syntax/index.js';
import { toLabel, toCodeLabel } from './labels.js';
import type { Arrow, Box, BoxKind, ArrowEnd, PortCell } from './picture.js';

const MAX_TYPE = 32;
const MAX_TYPES = 3;

/** The kinds of node whose ports are drawn with their names, because they cannot be told apart otherwise. */
const NAMED_PORTS = new Set(['declared', 'unknown', 'binary', 'ternary', 'switch', 'deferred']);

export class Diagram {
  readonly boxes: Box[] = [];
  readonly arrows = new Map<Edge, Arrow>();
  /** The cell of each port that has no connection. */
  readonly unusedCells = new Map<Port, PortCell>();
  private readonly ends = new Map<Endpoint, ArrowEnd>();
  private readonly typeTexts = new Map<Type, string>();

  constructor(readonly network: Network) {
    const uses = unresolvedUses(network);
    const undeclared = new Map<string, Box>();
    for (const node of network.nodes) {
      const unresolved = uses.get(node) ?? [];
      if (node.isOwn) {
        for (const port of [...node.inports, ...node.outports]) this.addOwnPort(port);
        for (const end of unresolved) this.attachToBox(this.addBox('unknown', this.codeOf(end.span)), [end]);
      } else {
        // The graph has a node for each mention of an undeclared name.
        const box = undeclared.get(node.name) ?? this.addNode(node);
        if (node.form.kind === 'unknown' && node.name) undeclared.set(node.name, box);
        this.addPorts(box, node, unresolved);
      }
    }
    for (const item of [...network.body.nodes, ...network.body.connections]) {
      if (item.kind === 'broken') this.addBox('unknown', this.codeOf(item), 'cannot be parsed', item);
    }
    for (const edge of network.edges) this.arrows.set(edge, this.arrowOf(edge));
  }

  endOf(endpoint: Endpoint): ArrowEnd {
    return this.ends.get(endpoint) as ArrowEnd;
  }

  private addBox(kind: BoxKind, title: string, detail?: string, span?: Span): Box {
    const box = { id: `n${this.boxes.length}`, kind, title, detail, span, cells: [], marks: [] };
    this.boxes.push(box);
    return box;
  }

  private addNode({ form, name, span }: Node): Box {
    const add = (kind: BoxKind, title: string, detail?: string): Box => this.addBox(kind, title, detail, span);
    switch (form.kind) {
      case 'declared': {
        const { decl, entity } = form.instance;
        return add(entity ? 'node' : 'unknown', toLabel(name), this.codeOf({ start: decl.ref.start, end: decl.end }));
      }
      case 'constant':
        return add('constant', toLabel(this.network.textOf(span)));
      case 'fan-in':
      case 'fan-out':
        return add('fan', form.kind);
      case 'binary':
        return add('form', form.syntax.operator.text);
      case 'ternary':
        return add('form', '? :');
      case 'deferred':
        return add('form', '{ }', 'deferred');
      case 'union':
        return add('form', `${this.codeOf({ start: span.start, end: form.syntax.tag.end })}(…)`);
      case 'selector':
      case 'range':
      case 'switch':
        return add('form', this.codeOf(span));
      default:
        return name ? this.addBox('unknown', toLabel(name), 'not declared') : add('unknown', this.codeOf(span));
    }
  }

  private addOwnPort(port: Port): void {
    const { decl } = port.definition ?? {};
    const type = decl?.type ? this.codeOf(decl.type) : 'any';
    const box = this.addBox('own-port', toLabel(`:${port.name}`), type, decl);
    if (port.isArray) this.addCells(box, port, '');
    else this.attachToBox(box, port.uses);
    box.isUnused = port.uses.length === 0;
  }

  private addPorts(box: Box, node: Node, unresolved: readonly Endpoint[]): void {
    const hasNames = NAMED_PORTS.has(node.form.kind);
    for (const port of [...node.inports, ...node.outports]) {
      if (hasNames) this.addCells(box, port, port.name || port.direction);
      else this.attachToBox(box, port.uses);
    }
    for (const end of unresolved) {
      const { name, direction } = end.port;
      const label = slotLabel(name, end.slot);
      this.ends.set(end, { box, cell: label ? addCell(box, { direction, label, state: 'unknown' }) : undefined });
    }
  }

  private attachToBox(box: Box, uses: readonly Endpoint[]): void {
    for (const use of uses) this.ends.set(use, { box, cell: undefined });
  }

  private addCells(box: Box, port: Port, name: string): void {
    const { direction, uses, isArray } = port;
    if (uses.length === 0) {
      const label = toLabel(name) + (isArray ? '[ ]' : '');
      this.unusedCells.set(port, addCell(box, { direction, label, state: 'unused' }));
    }
    const bySlot = new Map<Endpoint['slot'], PortCell>();
    for (const use of uses.toSorted((a, b) => orderOf(a) - orderOf(b))) {
      const cell =
        bySlot.get(use.slot) ?? addCell(box, { direction, label: slotLabel(name, use.slot), state: 'wired' });
      bySlot.set(use.slot, cell);
      this.ends.set(use, { box, cell });
    }
  }

  private arrowOf({ from, to, connection }: Edge): Arrow {
    const kind = !connection ? 'guard' : from.slot === '*' ? 'bypass' : 'plain';
    const types = [...new Set(offersFrom(this.network, from).flatMap(({ type }) => this.typeText(type) || []))];
    const type = types.slice(0, MAX_TYPES).join(' or ') + (types.length > MAX_TYPES ? ' or …' : '');
    return { from: this.endOf(from), to: this.endOf(to), kind, type, blockage: undefined, marks: [] };
  }

  private typeText(type: Type): string {
    const print = (): string => toLabel(printType(type, { aliases: true, maxLength: 2 * MAX_TYPE }), MAX_TYPE);
    return type.kind === 'unknown' ? '' : getOrInsert(this.typeTexts, type, print);
  }

  private codeOf(span: Span): string {
    return toCodeLabel(this.network.textOf(span));
  }
}

const orderOf = ({ slot }: Endpoint): number => (typeof slot === 'number' ? slot : -1);

export const slotLabel = (name: string, slot: number | string | undefined): string =>
  toLabel(name) + (slot === undefined ? '' : `[${slot}]`);

export function addCell(box: Box, fields: Omit<PortCell, 'id' | 'marks'>, index = box.cells.length): PortCell {
  const cell = { ...fields, id: `p${box.cells.length}`, marks: [] };
  box.cells.splice(index, 0, cell);
  return cell;
}

/** By node, the ends of edges that name a port which the node does not have. */
function unresolvedUses({ edges }: Network): Map<Node, [Endpoint, ...Endpoint[]]> {
  const ends = edges.flatMap(({ from, to }) => [from, to]).filter(({ isResolved }) => !isResolved);
  return groupBy(ends, ({ node }) => node);
}
