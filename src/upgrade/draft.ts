// The body of a component while it is being rewritten: only nodes, ports, constants and selectors, in any shape.
// Whether a port must be named, and whether two connections may be one chain, is decided when it is printed.
import { toSnakeCase } from '../rules/index.js';
import type { Direction } from '../semantic/index.js';

export type PortNames = Readonly<Record<Direction, readonly string[]>>;

export interface DraftNode {
  readonly name: string;
  /** What follows the name: `streams.Map<int, int>{Double}`. */
  component: string;
  readonly ports: PortNames;
  /** It has an `err` outport that it lacked before, and that nothing handles yet. */
  readonly hasNewError?: boolean;
  /** If it is overloaded: the types that it takes and sends. */
  readonly types?: Readonly<Record<Direction, string>> | undefined;
  isGuarded?: boolean;
  /** The text above its name. */
  readonly directives?: string;
}

export interface Address {
  /** Undefined for a port of the component itself. */
  readonly node: DraftNode | undefined;
  readonly port: string;
  readonly slot?: number | '*' | undefined;
  /** The author wrote the port's name, so it stays even where it could be left out. */
  readonly isNamed?: boolean;
}

export interface Connection {
  /** Several are a fan-in. A string is a constant without a trigger. */
  senders: (Address | string)[];
  /** Several are a fan-out. */
  readonly receivers: Receiver[];
}

export type Receiver = PortReceiver | Link;

interface Placed {
  /** The list that it is in. */
  siblings: Receiver[];
  /** The node that has been put in front of it. */
  interposed?: PortReceiver;
}

export interface PortReceiver extends Placed {
  readonly address: Address;
  /** A connection from the same node. It continues the chain if it can, and otherwise goes on the next line. */
  next?: Connection | undefined;
  endsChain?: boolean;
}

/** A constant or selector with its receivers. With no text, it only holds them together and is not printed. */
export interface Link extends Placed {
  text: string;
  readonly receivers: Receiver[];
}

/** One connection as it was written, and all that has become of it. */
export interface Statement {
  /** Comments, and an empty string for each blank line. */
  above: string[];
  connections: Connection[];
  beside: string | undefined;
}

/** Adds receivers to a list. Each knows its list, so that others can be put beside it or in its place. */
export function attach(list: Receiver[], ...receivers: Receiver[]): Receiver[] {
  for (const receiver of receivers) receiver.siblings = list;
  list.push(...receivers);
  return list;
}

export const port = (node: DraftNode | undefined, name: string, slot?: number): Address => ({ node, port: name, slot });

export const into = (address: Address, next?: Connection): PortReceiver => ({ address, next, siblings: [] });

export const link = (text: string, ...receivers: Receiver[]): Link => ({
  text,
  receivers: attach([], ...receivers),
  siblings: [],
});

export const connect = (sender: Address | string, ...receivers: Receiver[]): Connection => ({
  senders: [sender],
  receivers: attach([], ...receivers),
});

/** Sends what goes to some receivers of one list through a node first, from its first inport to its first outport. */
export function interpose(node: DraftNode, ...receivers: [Receiver, ...Receiver[]]): PortReceiver {
  const list = receivers[0].siblings;
  const entry = into(port(node, node.ports.in[0] ?? ''), connect(port(node, node.ports.out[0] ?? ''), ...receivers));
  const kept = list.flatMap((other) => (other === receivers[0] ? entry : receivers.includes(other) ? [] : other));
  for (const receiver of receivers) receiver.interposed = entry;
  list.length = 0;
  attach(list, ...kept);
  return entry;
}

/** The receivers of a list as it is printed. */
export const flatten = (receivers: readonly Receiver[]): Receiver[] =>
  receivers.flatMap((receiver) =>
    'text' in receiver && receiver.text === '' ? flatten(receiver.receivers) : receiver,
  );

export class Draft {
  readonly nodes: { readonly above: string[]; readonly node: DraftNode; readonly beside?: string | undefined }[] = [];
  /** The comments between the last node and the first connection's own. */
  aboveSeparator: string[] = [];
  readonly statements: Statement[] = [];
  private readonly names = new Set(['in', 'out']);

  reserve(names: Iterable<string>): void {
    for (const name of names) this.names.add(name);
  }

  /** `add`, and then `add2`. The word may be in any casing. */
  freeName(word: string): string {
    const base = toSnakeCase(word);
    let name = base;
    for (let count = 2; this.names.has(name); count++) name = `${base}${count}`;
    this.names.add(name);
    return name;
  }

  declare(word: string, node: Omit<DraftNode, 'name'>): DraftNode {
    const named = { ...node, name: this.freeName(word) };
    this.nodes.push({ above: [], node: named });
    return named;
  }

  /** Adds a connection below the last one. */
  append(connection: Connection): void {
    const at = this.statements.findLastIndex(({ connections }) => connections.length > 0) + 1;
    this.statements.splice(at, 0, { above: [], connections: [connection], beside: undefined });
  }

  /** Every connection and every receiver, at any depth. */
  contents(): { connections: Connection[]; ports: PortReceiver[] } {
    const connections = this.statements.flatMap((statement) => statement.connections);
    const ports: PortReceiver[] = [];
    const visit = (receiver: Receiver): void => {
      if ('text' in receiver) return receiver.receivers.forEach(visit);
      ports.push(receiver);
      if (receiver.next) connections.push(receiver.next);
    };
    for (const { receivers } of connections) receivers.forEach(visit);
    return { connections, ports };
  }
}
