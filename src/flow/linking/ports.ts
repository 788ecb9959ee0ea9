// Gives the processes of a unit their channels.
import {
  receive,
  type Action,
  type Behaviour,
  type Message,
  type NodeFacts,
  type ProcessDefinition,
} from '../../releases/behaviour/index.js';
import type { Release, Traits } from '../../releases/index.js';
import type { Direction } from '../../semantic/index.js';
import { Channel, Process, Wire, type Socket, type Unit } from './circuit.js';

const NO_WIRES: readonly Wire[] = [];

export function socketNamed(sockets: readonly Socket[], name: string): Socket | undefined {
  for (const socket of sockets) if (socket.name === name) return socket;
  return undefined;
}

function wiresOf(sockets: readonly Socket[]): readonly Wire[] {
  if (sockets.length === 1) return (sockets[0] as Socket).wires;
  const all: Wire[] = [];
  for (const { wires } of sockets) for (const wire of wires) all.push(wire);
  return all;
}

export function join(before: Wire, after: Wire): void {
  before.next = after;
  after.previous = before;
}

/** The processes and channels of a circuit, while it is being put together. */
export interface Parts {
  readonly release: Release;
  readonly processes: Process[];
  readonly channels: Channel[];
}

export class UnitPorts implements NodeFacts {
  readonly release: Release;
  readonly traits: Traits;
  private privates: Map<string, readonly Wire[]> | undefined = undefined;
  private names: readonly string[] | undefined = undefined;

  constructor(
    private readonly parts: Parts,
    private readonly unit: Unit,
    private readonly behaviour: Behaviour,
    readonly setting: Message | undefined,
    readonly operand: string | undefined,
  ) {
    this.release = parts.release;
    this.traits = unit.traits;
  }

  get inports(): readonly string[] {
    return (this.names ??= this.unit.sockets.in.map(({ name }) => name));
  }

  /** Joins the wires that the unit only passes on. This must be done for all units before any is started. */
  bridge(): void {
    const { wires } = this.behaviour;
    for (const from in wires) {
      const [before, after] = [this.wires('in', from)[0], this.wires('out', wires[from] as string)[0]];
      if (before && after) join(before, after);
    }
  }

  start(): void {
    const { sockets, processes: own } = this.unit;
    const { processes, holds, mayHold } = this.behaviour;
    for (const definition of typeof processes === 'function' ? processes(wiresOf(sockets.in).length) : processes)
      this.spawn(definition);
    // An outport on which it never sends, such as the `err` of a printer, is still its own.
    for (const { wires } of sockets.out) {
      for (const wire of wires) if (!wire.previous && !wire.channel?.sender && own[0]) this.claim(own[0], wire);
    }
    if (holds) this.makeRoom('holds', holds);
    if (mayHold) this.makeRoom('mayHold', mayHold(wiresOf(sockets.in).length));
  }

  private spawn(definition: ProcessDefinition): void {
    const { unit, parts } = this;
    const { reads, writes } = definition;
    const channels: Channel[] = [];
    const ins = this.idsOf('in', reads, channels);
    const outs = this.idsOf('out', writes, channels);
    const stages = reads[0] === '*' && this.traits.order ? this.stagesOf(this.traits.order) : undefined;
    const process = new Process(parts.processes.length, unit, this, definition, channels, ins, outs, stages);
    for (let index = 0; index < channels.length; index++) {
      if (index < ins.length) (channels[index] as Channel).receiver = process;
      else (channels[index] as Channel).sender = process;
    }
    parts.processes.push(process);
    unit.processes.push(process);
  }

  /** Also adds the channels to `all`. */
  private idsOf(direction: Direction, names: readonly string[], all: Channel[]): number[] {
    const first = all.length;
    for (const name of names) for (const wire of this.wires(direction, name)) all.push(this.channelOf(wire));
    const ids = new Array<number>(all.length - first);
    for (let index = 0; index < ids.length; index++) ids[index] = (all[first + index] as Channel).id;
    return ids;
  }

  /** An order that names a single array inport is that of its slots. */
  private stagesOf(order: readonly string[]): Action[] {
    const groups = order.map((name) =>
      (socketNamed(this.unit.sockets.in, name)?.wires ?? []).map((wire) => this.channelOf(wire).id),
    );
    return order.length === 1
      ? groups.flat().map((id) => receive([id]))
      : groups.filter(({ length }) => length > 0).map(receive);
  }

  private makeRoom(kind: 'holds' | 'mayHold', room: Readonly<Record<string, number>>): void {
    for (const name in room) {
      const wires = name.startsWith('>') ? this.wires('out', name.slice(1)) : this.wires('in', name);
      for (const wire of wires) this.channelOf(wire)[kind] += room[name] as number;
    }
  }

  /** By a name of those that `ProcessDefinition` in `releases/behaviour` lists. */
  private wires(direction: Direction, name: string): readonly Wire[] {
    const { sockets, handler, scope } = this.unit;
    const own = direction === 'in' ? sockets.in : sockets.out;
    if (name === '*') return wiresOf(own);
    const socket = socketNamed(own, name) ?? (name === 'data' || name === 'res' ? own[0] : undefined);
    if (socket || name === 'err') return socket?.wires ?? NO_WIRES;
    if (name.startsWith('@')) return wiresOf(own).slice(Number(name.slice(1)), Number(name.slice(1)) + 1);
    if (name.startsWith('#') || name.startsWith('!')) {
      this.privates ??= new Map();
      if (!this.privates.has(name)) {
        const wire = new Wire(scope);
        this.channelOf(wire).isAcknowledgement = name.startsWith('!');
        this.privates.set(name, [wire]);
      }
      return this.privates.get(name) as readonly Wire[];
    }
    const side = name.startsWith('handler') ? handler?.[direction === 'in' ? 'out' : 'in'] : undefined;
    return (
      (name === 'handler' ? side?.[0] : side && socketNamed(side, name.slice('handler:'.length)))?.wires ?? NO_WIRES
    );
  }

  private claim(sender: Process, wire: Wire): void {
    const channel = this.channelOf(wire);
    sender.channels.push(channel);
    channel.sender = sender;
  }

  private channelOf(wire: Wire): Channel {
    if (wire.channel) return wire.channel;
    let first = wire;
    while (first.previous) first = first.previous;
    const channel = new Channel(this.parts.channels.length, first);
    for (let part: Wire | undefined = first; part; part = part.next) part.channel = channel;
    this.parts.channels.push(channel);
    return channel;
  }
}
