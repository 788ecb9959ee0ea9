// The port graph. Every form of a network lowers to nodes, ports and edges; an edge has one sender and one receiver.
import type { Traits } from '../../releases/index.js';
import type {
  Address,
  Binary,
  Chain,
  ConstExpr,
  Deferred,
  Fan,
  RangeSender,
  Selector,
  Span,
  SwitchBlock,
  Ternary,
  UnionSender,
} from '../../syntax/index.js';
import type { Type } from '../../typesystem/index.js';
import type { Direction, PortDefinition } from '../components.js';
import type { Instance } from '../instance.js';
import type { Value } from '../values.js';

/**
 * What a node was written as, and the ports that each form has in every release.
 *
 * | Kind       | Inports                  | Outports           |
 * | ---------- | ------------------------ | ------------------ |
 * | `in`       |                          | the own inports    |
 * | `out`      | the own outports         |                    |
 * | `declared` | those of its component   | likewise           |
 * | `constant` | `sig`, if it is a link   | `res`              |
 * | `fan-in`   | `[data]`                 | `res`              |
 * | `fan-out`  | `data`                   | `[data]`           |
 * | `selector` | `data`, if it is a link  | `res`              |
 * | `range`    | `sig`, if it is a link   | `res`              |
 * | `binary`   | `left`, `right`          | `res`              |
 * | `ternary`  | `if`, `then`, `else`     | `res`              |
 * | `switch`   | `data`, `[case]`         | `[case]`, `else`   |
 * | `deferred` | `sig`, `data`            | `res`              |
 * | `union`    | `data`                   | `res`              |
 * | `unknown`  | none: stands for a name or form that is at fault ||
 */
export type Form =
  | { readonly kind: 'in' | 'out' | 'unknown' }
  | { readonly kind: 'declared'; readonly instance: Instance }
  | { readonly kind: 'constant'; readonly syntax: ConstExpr; readonly value: Value }
  | { readonly kind: 'fan-in' | 'fan-out'; readonly syntax: Fan }
  | { readonly kind: 'selector'; readonly syntax: Selector }
  | { readonly kind: 'range'; readonly syntax: RangeSender }
  | { readonly kind: 'binary'; readonly syntax: Binary }
  | { readonly kind: 'ternary'; readonly syntax: Ternary }
  | { readonly kind: 'switch'; readonly syntax: SwitchBlock }
  | { readonly kind: 'deferred'; readonly syntax: Deferred }
  | { readonly kind: 'union'; readonly syntax: UnionSender };

/** Past this many ports on a side, they are found through a map. */
const FEW_PORTS = 16;

/** Saves memory: most lists of a graph hold one item, and V8 makes room for 17 at the first `push` onto `[]`. */
function appended<Item>(items: Item[], item: Item): Item[] {
  if (items.length === 0) return [item];
  items.push(item);
  return items;
}

export class Node {
  inports: Port[] = [];
  outports: Port[] = [];
  readonly instance: Instance | undefined;
  /** Whether it stands for the component's own ports. */
  readonly isOwn: boolean;
  /** Whether some address names it. */
  isMentioned = false;
  private index: Map<string, Port> | undefined = undefined;

  constructor(
    readonly form: Form,
    /** As the network addresses it; empty for a node that a form makes. */
    readonly name: string,
    readonly span: Span,
    /** The library component that it behaves as: `FanIn` for `[a, b]`, `Eq` for `==`, `fmt.Println`. */
    readonly builtin: string | undefined,
    /** What that component is like. For an overloaded one, this is final once the overload is chosen. */
    public traits?: Traits,
  ) {
    this.instance = form.kind === 'declared' ? form.instance : undefined;
    this.isOwn = form.kind === 'in' || form.kind === 'out';
  }

  ports(direction: Direction): Port[] {
    return direction === 'in' ? this.inports : this.outports;
  }

  port(direction: Direction, name: string): Port | undefined {
    const ports = this.ports(direction);
    if (ports.length > FEW_PORTS) {
      this.index ??= new Map([...this.inports, ...this.outports].map((p) => [`${p.direction} ${p.name}`, p]));
      return this.index.get(`${direction} ${name}`);
    }
    for (const port of ports) if (port.name === name) return port;
    return undefined;
  }

  addPort(direction: Direction, name: string, type: Type, isArray = false, definition?: PortDefinition): Port {
    const port = new Port(this, direction, name, type, isArray, definition);
    if (direction === 'in') this.inports = appended(this.inports, port);
    else this.outports = appended(this.outports, port);
    this.index = undefined;
    return port;
  }
}

export class Port {
  /** The ends of edges on this port, in source order. */
  uses: Endpoint[] = [];

  constructor(
    readonly node: Node,
    /** Seen from the node: an own inport sends, so it is an `out` port of the node `in`. */
    readonly direction: Direction,
    readonly name: string,
    /** As declared, and resolved. `offersFrom` tells what really leaves an outport. */
    readonly type: Type,
    readonly isArray: boolean,
    readonly definition: PortDefinition | undefined,
  ) {}

  addUse(endpoint: Endpoint): Endpoint {
    this.uses = appended(this.uses, endpoint);
    return endpoint;
  }
}

/** One end of one edge. */
export class Endpoint {
  /** Set as soon as both ends exist. */
  edge!: Edge;
  /** False if the address is at fault. `port` is then a placeholder of unknown type that its node does not list. */
  isResolved = true;
  readonly node: Node;

  constructor(
    public port: Port,
    /** `*` in a bypass. */
    readonly slot: number | '*' | undefined,
    readonly span: Span,
    /** Undefined on a port that a form makes, and on a guard's edge. */
    readonly address?: Address,
    /** Whether it is written in the middle of a chain, where one address is an inport and an outport. */
    readonly isLink = false,
  ) {
    this.node = port.node;
  }
}

export interface Edge {
  readonly from: Endpoint;
  readonly to: Endpoint;
  /** The top-level connection that it is part of. Undefined for the edge that a `?` makes. */
  readonly connection: Chain | undefined;
}

/** The first edge's end on a node's inport, or on one slot of it. */
export function inputOf(node: Node, name: string, slot?: Endpoint['slot']): Endpoint | undefined {
  const uses = node.port('in', name)?.uses;
  return slot === undefined ? uses?.[0] : uses?.find((use) => use.slot === slot);
}

/** The end of the edge into an inport, if there is just one. */
export function soleInput(node: Node, name: string): Endpoint | undefined {
  const uses = node.port('in', name)?.uses;
  return uses?.length === 1 ? uses[0] : undefined;
}

function usesOf(ports: readonly Port[]): readonly Endpoint[] {
  if (ports.length === 1) return (ports[0] as Port).uses;
  // Much quicker than `flatMap`, and this runs for every node.
  const all: Endpoint[] = [];
  for (const { uses } of ports) for (const use of uses) all.push(use);
  return all;
}

/** The ends of all edges into a node. */
export const inputsOf = (node: Node): readonly Endpoint[] => usesOf(node.inports);

/** The ends of all edges out of a node. */
export const outputsOf = (node: Node): readonly Endpoint[] => usesOf(node.outports);
