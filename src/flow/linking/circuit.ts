// A linked program: processes and channels, each of which remembers where in the user's code it comes from.
import type { Action, NodeFacts, ProcessDefinition, Reaction, Round, Wiring } from '../../releases/behaviour/index.js';
import type { Release, Traits } from '../../releases/index.js';
import type { Edge, Instance, Network, Node, Port } from '../../semantic/index.js';

/** One use of a component that is written in Neva. */
export interface Scope {
  readonly network: Network;
  /** Undefined for the component that is linked. */
  readonly placement: Placement | undefined;
  /** The dependencies that it was given, or has inherited, by name. */
  readonly given: ReadonlyMap<string, Instance>;
}

/** Where something runs. */
export interface Placement {
  readonly scope: Scope;
  /** The node that it is, or whose handler it is. */
  readonly node: Node;
  /** The node or dependency that names it. Undefined for a form, such as a fan-in. */
  readonly instance: Instance | undefined;
  /** The library node that calls it as its handler. */
  readonly host: Unit | undefined;
}

/** A stretch of a channel. A channel runs through many edges, as it passes the ports of components on its way. */
export class Wire {
  previous: Wire | undefined = undefined;
  next: Wire | undefined = undefined;
  channel: Channel | undefined = undefined;

  constructor(
    readonly scope: Scope,
    /** Undefined for a wire that the user did not write. */
    readonly edge?: Edge,
    /** The outport, if the wire is the hidden one that drains it. */
    readonly unconnected?: Port,
  ) {}
}

/** The wires on a port, by slot. */
export interface Socket {
  readonly name: string;
  readonly wires: readonly Wire[];
}

export interface Sockets {
  readonly in: readonly Socket[];
  readonly out: readonly Socket[];
}

/** One use of a library component, or a part that the compiler or the simulator adds. */
export interface Unit extends Placement {
  /**
   * - `source`, `drain`: it stands for the outside, at an inport or outport of the component that is linked.
   * - `hidden-del`: it drains the one unconnected outport of a body.
   * - `lottery`: several senders lead to it, and each build wires only one.
   * - `absent`: the compiler makes no process for it, so its wires lead nowhere.
   * - `stand-in`: it is a guess at a user's `#extern`, or at a dependency that is yet to be injected.
   */
  readonly role: 'library' | 'source' | 'drain' | 'hidden-del' | 'lottery' | 'absent' | 'stand-in';
  readonly traits: Traits;
  readonly sockets: Sockets;
  /** The wires to and from its handler, if it has one. */
  handler: Sockets | undefined;
  readonly processes: Process[];
}

export class Process implements Wiring {
  readonly next: Action;
  readonly round: Round;
  readonly react: Reaction | undefined;

  constructor(
    readonly id: number,
    readonly unit: Unit,
    readonly node: NodeFacts,
    { round, react, take }: ProcessDefinition,
    /** All on which it ever sends or receives: those of `ins`, then those of `outs`, then those that it never uses. */
    readonly channels: Channel[],
    readonly ins: readonly number[],
    readonly outs: readonly number[],
    readonly stages: readonly Action[] | undefined,
  ) {
    this.next = take(ins);
    this.round = round;
    this.react = stages ? undefined : react;
  }
}

export class Channel {
  /** Either is undefined if that end is loose. */
  sender: Process | undefined = undefined;
  receiver: Process | undefined = undefined;
  /** How many messages can wait on it, inside the library nodes at its ends; and how many more on some schedules. */
  holds = 0;
  mayHold = 0;
  /** Its messages only tell a library node that it may go on, so nothing is made from them. */
  isAcknowledgement = false;

  constructor(
    readonly id: number,
    readonly first: Wire,
  ) {}

  /** From the sender to the receiver. */
  get wires(): Wire[] {
    const wires: Wire[] = [];
    for (let wire: Wire | undefined = this.first; wire; wire = wire.next) wires.push(wire);
    return wires;
  }
}

export interface Circuit {
  readonly release: Release;
  readonly root: Scope;
  readonly scopes: readonly Scope[];
  readonly units: readonly Unit[];
  readonly processes: readonly Process[];
  readonly channels: readonly Channel[];
}
