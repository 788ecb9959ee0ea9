// A network as boxes and arrows, before any finding is marked.
import { groupBy } from '../../rules/index.js';
import { offersFrom, type Edge, type Endpoint, type Network, type Node, type Port } from '../../semantic/index.js';
import { printType, type Type } from '../../typesystem/index.js';
import type { Span } from '../../syntax/index.js';
import { fitted, fittedCode } from './labels.js';
import type { Arrow, Box, BoxKind, End, Socket } from './picture.js';

const MAX_TYPE = 32;
const MAX_TYPES = 3;

/** The forms whose inports differ in meaning. */
const NAMED_PORTS = new Set(['declared', 'unknown', 'binary', 'ternary', 'switch', 'deferred']);

export class Sketch {
  readonly boxes: Box[] = [];
  readonly arrows = new Map<Edge, Arrow>();
  /** The boxes that stand for a piece of text. */
  readonly written: { readonly span: Span; readonly box: Box }[] = [];
  /** Where each port of a node without a connection is drawn. */
  readonly unused = new Map<Port, Socket>();
  private readonly ends = new Map<Endpoint, End>();
  private readonly typeTexts = new Map<Type, string>();

  constructor(readonly network: Network) {
    const uses = unresolvedUses(network);
    const strangers = new Map<string, Box>();
    for (const node of network.nodes) {
      const unresolved = uses.get(node) ?? [];
      if (node.isOwn) {
        for (const port of [...node.inports, ...node.outports]) this.addOwnPort(port);
        for (const end of unresolved) this.addPlain(this.addBox('unknown', this.codeOf(end.span)), [end]);
      } else {
        // The graph has a node for each mention of an undeclared name.
        const box = strangers.get(node.name) ?? this.addNode(node);
        if (node.form.kind === 'unknown' && node.name) strangers.set(node.name, box);
        this.addPorts(box, node, unresolved);
      }
    }
    for (const item of [...network.body.nodes, ...network.body.connections]) {
      if (item.kind === 'broken') this.addBox('unknown', this.codeOf(item), 'cannot be parsed', item);
    }
    for (const edge of network.edges) this.arrows.set(edge, this.arrowOf(edge));
  }

  endOf(endpoint: Endpoint): End {
    return this.ends.get(endpoint) as End;
  }

  private addBox(kind: BoxKind, title: string, detail?: string, span?: Span): Box {
    const box = { id: `n${this.boxes.length}`, kind, title, detail, sockets: [], marks: [] };
    this.boxes.push(box);
    if (span) this.written.push({ span, box });
    return box;
  }

  private addNode({ form, name, span }: Node): Box {
    const add = (kind: BoxKind, title: string, detail?: string): Box => this.addBox(kind, title, detail, span);
    switch (form.kind) {
      case 'declared': {
        const { decl, entity } = form.instance;
        return add(entity ? 'node' : 'unknown', fitted(name), this.codeOf({ start: decl.ref.start, end: decl.end }));
      }
      case 'constant':
        return add('constant', fitted(this.network.textOf(span)));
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
        return name ? this.addBox('unknown', fitted(name), 'not declared') : add('unknown', this.codeOf(span));
    }
  }

  private addOwnPort(port: Port): void {
    const { decl } = port.definition ?? {};
    const type = decl?.type ? this.codeOf(decl.type) : 'any';
    const box = this.addBox('own-port', fitted(`:${port.name}`), type, decl);
    if (port.isArray) this.addSockets(box, port, '');
    else this.addPlain(box, port.uses);
    box.isUnused = port.uses.length === 0;
  }

  private addPorts(box: Box, node: Node, unresolved: readonly Endpoint[]): void {
    const hasNames = NAMED_PORTS.has(node.form.kind);
    for (const port of [...node.inports, ...node.outports]) {
      if (hasNames) this.addSockets(box, port, port.name || port.direction);
      else this.addPlain(box, port.uses);
    }
    for (const end of unresolved) {
      const { name, direction } = end.port;
      const label = slotLabel(name, end.slot);
      this.ends.set(end, { box, socket: label ? addSocket(box, { direction, label, state: 'unknown' }) : undefined });
    }
  }

  private addPlain(box: Box, uses: readonly Endpoint[]): void {
    for (const use of uses) this.ends.set(use, { box, socket: undefined });
  }

  private addSockets(box: Box, port: Port, name: string): void {
    const { direction, uses, isArray } = port;
    if (uses.length === 0) {
      const label = fitted(name) + (isArray ? '[ ]' : '');
      this.unused.set(port, addSocket(box, { direction, label, state: 'unused' }));
    }
    const bySlot = new Map<Endpoint['slot'], Socket>();
    for (const use of uses.toSorted((a, b) => orderOf(a) - orderOf(b))) {
      const socket =
        bySlot.get(use.slot) ?? addSocket(box, { direction, label: slotLabel(name, use.slot), state: 'wired' });
      bySlot.set(use.slot, socket);
      this.ends.set(use, { box, socket });
    }
  }

  private arrowOf({ from, to, connection }: Edge): Arrow {
    const kind = !connection ? 'guard' : from.slot === '*' ? 'bypass' : 'plain';
    const types = [...new Set(offersFrom(this.network, from).flatMap(({ type }) => this.typeText(type) || []))];
    const type = types.slice(0, MAX_TYPES).join(' or ') + (types.length > MAX_TYPES ? ' or …' : '');
    return { from: this.endOf(from), to: this.endOf(to), kind, type, stall: undefined, marks: [] };
  }

  private typeText(type: Type): string {
    let text = this.typeTexts.get(type);
    if (text === undefined) {
      text =
        type.kind === 'unknown' ? '' : fitted(printType(type, { aliases: true, maxLength: 2 * MAX_TYPE }), MAX_TYPE);
      this.typeTexts.set(type, text);
    }
    return text;
  }

  private codeOf(span: Span): string {
    return fittedCode(this.network.textOf(span));
  }
}

const orderOf = ({ slot }: Endpoint): number => (typeof slot === 'number' ? slot : -1);

export const slotLabel = (name: string, slot: number | string | undefined): string =>
  fitted(name) + (slot === undefined ? '' : `[${slot}]`);

export function addSocket(box: Box, facts: Omit<Socket, 'id' | 'marks'>, index = box.sockets.length): Socket {
  const socket = { ...facts, id: `p${box.sockets.length}`, marks: [] };
  box.sockets.splice(index, 0, socket);
  return socket;
}

/** The ends of edges that no port of their node lists. */
function unresolvedUses({ edges }: Network): Map<Node, [Endpoint, ...Endpoint[]]> {
  const ends = edges.flatMap(({ from, to }) => [from, to]).filter(({ isResolved }) => !isResolved);
  return groupBy(ends, ({ node }) => node);
}
