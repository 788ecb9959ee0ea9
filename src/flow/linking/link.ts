// Flattens a component as its release's compiler does, until only library components are left.
import {
  asking,
  behaviourOf,
  drop,
  idle,
  lottery,
  type Behaviour,
  type Message,
} from '../../releases/behaviour/index.js';
import { FORM_COMPONENTS, traitsOf, traitsOfShape, type Release, type Traits } from '../../releases/index.js';
import {
  baseName,
  capturesOf,
  dependencyNameOf,
  DIRECTIONS,
  isInterface,
  isWellFormed,
  needsOf,
  type Component,
  type Direction,
  type Edge,
  type Endpoint,
  type Instance,
  type Network,
  type Port,
} from '../../semantic/index.js';
import { unfold } from '../../typesystem/index.js';
import {
  Wire,
  type Channel,
  type Circuit,
  type Placement,
  type Process,
  type Scope,
  type Socket,
  type Sockets,
  type Unit,
} from './circuit.js';
import { messageOfConstant, settingOf } from './constants.js';
import { inOrderOf, libraryTwinOf } from './own-natives.js';
import { join, socketNamed, UnitPorts } from './ports.js';
import { SharedCells, type Build, type Cell } from './sharing.js';

/** Why there is nothing to run. */
export interface Obstacle {
  /** `unknown` for a network with a fault, an unknown `#extern`, and a program that is too large. */
  readonly outcome: 'refused' | 'crashes' | 'unknown';
  readonly text: string;
}

export interface Surroundings {
  /** What lies outside the linked component, at one slot of one of its ports. */
  readonly outside: (port: Port) => Behaviour;
  /** Whether an interface node that nothing fills answers with unknowns. */
  readonly standIns: boolean;
  /** A larger network is not linked. */
  readonly maxNodes: number;
}

export interface Linkage {
  readonly circuit: Circuit;
  readonly cells: SharedCells;
  readonly obstacle: Obstacle | undefined;
}

const NOTHING_GIVEN: Scope['given'] = new Map();
const UNKNOWN_TRAITS = traitsOfShape('unknown');
const LOTTERY: Behaviour = { processes: [lottery] };
const DRAIN: Behaviour = { processes: [drop('data')] };
const ABSENT: Behaviour = { processes: [idle] };
const STAND_IN: Behaviour = { processes: [asking()] };

export function link(network: Network, surroundings: Surroundings, build?: Build): Linkage {
  return new Linker(network.file.release, new SharedCells(build), surroundings).link(network);
}

class Linker {
  readonly processes: Process[] = [];
  readonly channels: Channel[] = [];
  private readonly units: Unit[] = [];
  private readonly ports: UnitPorts[] = [];
  private readonly bodies: [Scope, Sockets][] = [];
  private obstacle: Obstacle | undefined = undefined;
  private size = 0;

  constructor(
    readonly release: Release,
    private readonly cells: SharedCells,
    private readonly surroundings: Surroundings,
  ) {}

  link(network: Network): Linkage {
    const { outside, maxNodes } = this.surroundings;
    const root: Scope = { network, placement: undefined, given: NOTHING_GIVEN };
    const border = (port: Port): Socket => {
      const isInport = port.node === network.input;
      const wires = (port.isArray ? port.uses : [port]).map(() => new Wire(root));
      for (const wire of wires) {
        const at = { scope: root, node: port.node, instance: undefined, host: undefined };
        const sockets = [{ name: port.name, wires: [wire] }];
        const role = isInport ? 'source' : 'drain';
        this.add(
          at,
          role,
          UNKNOWN_TRAITS,
          isInport ? { in: [], out: sockets } : { in: sockets, out: [] },
          outside(port),
        );
      }
      return { name: port.name, wires };
    };
    this.bodies.push([root, { in: network.input.outports.map(border), out: network.output.inports.map(border) }]);
    for (const [scope, sockets] of this.bodies) {
      this.size += scope.network.nodes.length;
      if (this.size > maxNodes) this.fail('unknown', `it has more than ${maxNodes} nodes`);
      else if (isWellFormed(scope.network)) this.flatten(scope, sockets);
      else this.fail('unknown', `\`${scope.network.component.name}\` has a fault`);
    }
    const { release, units, processes, channels, cells, obstacle } = this;
    if (!obstacle) for (const ports of this.ports) ports.bridge();
    if (!obstacle) for (const ports of this.ports) ports.start();
    const scopes = this.bodies.map(([scope]) => scope);
    return { circuit: { release, root, scopes, units, processes, channels }, cells, obstacle };
  }

  private fail(outcome: Obstacle['outcome'], text: string): void {
    this.obstacle ??= { outcome, text };
  }

  private flatten(scope: Scope, border: Sockets): void {
    const { network } = scope;
    const wires = new Map<Edge, Wire[]>();
    for (const edge of network.edges) {
      const { node, port, slot } = edge.from;
      const outer = node.isOwn ? socketNamed(border.in, port.name)?.wires : undefined;
      if (slot === '*') wires.set(edge, outer?.map((wire) => continued(wire, new Wire(scope, edge))) ?? []);
      else wires.set(edge, [continued(outer?.[slot ?? 0], new Wire(scope, edge))]);
    }
    const wiresOn = ({ uses, isArray }: Port): Wire[] => {
      if (uses.length === 1) return wires.get((uses[0] as Endpoint).edge) as Wire[];
      const all: Wire[] = [];
      uses.forEach(({ edge, slot }, index) => (all[isArray ? (slot as number) : index] = wires.get(edge)?.[0] as Wire));
      return all;
    };

    for (const port of network.output.inports) {
      const inner = port.isArray || port.uses.length < 2 ? wiresOn(port) : [this.mergeErrors(scope, wiresOn(port))];
      socketNamed(border.out, port.name)?.wires.forEach((wire, slot) => continued(inner[slot], wire));
    }
    const loose: Wire[] = [];
    const socketOf = (port: Port): Socket => {
      if (port.uses.length > 0 || port.isArray) return { name: port.name, wires: wiresOn(port) };
      loose.push(new Wire(scope, undefined, port));
      return { name: port.name, wires: loose.slice(-1) };
    };
    for (const node of network.nodes) {
      if (node.isOwn) continue;
      const at = { scope, node, instance: node.instance, host: undefined };
      const sockets = { in: node.inports.map(socketOf), out: node.outports.map(socketOf) };
      if (node.instance) this.place(at, node.instance, scope.given, sockets);
      else this.addLibrary(at, node.builtin as string, node.traits, sockets, settingOf(network, node));
    }
    // One hidden `Del` serves the whole body.
    if (loose.length > 0) this.addHidden(scope, loose.length > 1 ? 'lottery' : 'hidden-del', loose, []);
  }

  /** The one wire that the guards and the connection to the own `err` come to. */
  private mergeErrors(scope: Scope, senders: readonly Wire[]): Wire {
    const isMerged = ({ edge }: Wire): boolean => this.release.has('mergedErrorSenders') && isPlainSender(edge as Edge);
    let merged = senders.filter(isMerged);
    if (merged.length > 1) {
      const name = FORM_COMPONENTS['fan-in'] as string;
      const sockets = {
        in: [{ name: 'data', wires: merged }],
        out: [{ name: 'res', wires: (merged = [new Wire(scope)]) }],
      };
      const at = { scope, node: scope.network.output, instance: undefined, host: undefined };
      this.addLibrary(at, name, traitsOf(this.release, name), sockets);
    }
    const rivals = [...merged, ...senders.filter((wire) => !isMerged(wire))];
    if (rivals.length === 1) return rivals[0] as Wire;
    const result = new Wire(scope);
    this.addHidden(scope, 'lottery', rivals, [{ name: 'res', wires: [result] }]);
    return result;
  }

  private addHidden(
    scope: Scope,
    role: 'lottery' | 'hidden-del',
    wires: readonly Wire[],
    out: readonly Socket[],
  ): void {
    const at = { scope, node: scope.network.output, instance: undefined, host: undefined };
    this.add(at, role, UNKNOWN_TRAITS, { in: [{ name: 'data', wires }], out }, role === 'lottery' ? LOTTERY : DRAIN);
  }

  /** Puts a node on its wires: what it names, or the dependency of its name if there is one. */
  private place(at: Placement, declared: Instance, given: Scope['given'], sockets: Sockets): void {
    const injected = given.get(declared.name);
    const instance = injected ?? declared;
    const { callee } = instance;
    if (callee?.kind !== 'component') return this.leaveEmpty(at, instance, sockets);
    const placement = injected ? { ...at, instance } : at;
    const wired = injected ? this.adapt(at, declared, injected, callee, sockets) : sockets;
    const dependencies = this.dependenciesOf(at, instance, callee, injected ? NOTHING_GIVEN : given);
    const { libraryName, traits } = callee.entity;
    if (libraryName === undefined) {
      if (callee.network) this.bodies.push([{ network: callee.network, placement, given: dependencies }, wired]);
      else this.placeOwnNative(placement, callee, wired);
      return;
    }
    const bound = instance.boundConstant;
    const operand = callee.inports[0]?.typeWith(instance.bindings);
    const own = injected ? traits : at.node.traits;
    // The function is picked by the name of the type, and `int | float` has none.
    if (own?.isPerType && instance.writtenArgs.some((type) => unfold(type).kind === 'union'))
      return void this.add(placement, 'absent', own, wired, ABSENT);
    if (callee.isNative) this.checkLaunch(instance, callee, wired);
    const unit = this.addLibrary(
      placement,
      libraryName,
      own,
      wired,
      bound && messageOfConstant(bound),
      operand && baseName(operand),
    );
    const interfaceNode = callee.isNative ? undefined : needsOf(callee).byName.values().next().value?.declaration;
    if (unit && interfaceNode?.callee) this.placeHandler(unit, instance, interfaceNode, dependencies);
  }

  private placeOwnNative(at: Placement, callee: Component, sockets: Sockets): void {
    const twin = libraryTwinOf(callee);
    const traits = twin?.entity.traits;
    if (twin && traits) this.addLibrary(at, twin.entity.libraryName as string, traits, inOrderOf(twin, sockets));
    else this.standIn(at, callee.name, sockets);
  }

  private placeHandler(host: Unit, instance: Instance, interfaceNode: Instance, dependencies: Scope['given']): void {
    const socketsOn = (direction: Direction): Socket[] =>
      (interfaceNode.callee?.ports(direction) ?? []).map(({ name }) => ({ name, wires: [new Wire(host.scope)] }));
    host.handler = { in: socketsOn('in'), out: socketsOn('out') };
    const dependency = dependencies.get(interfaceNode.name);
    // `Filter` hands its predicate to `Split`, so one cell serves them both.
    const given =
      dependency && host.traits.handsDown
        ? new Map([
            [interfaceNode.name, this.handDown('library', 'dependency', instance, interfaceNode.owner, dependency)],
          ])
        : dependencies;
    this.place({ scope: host.scope, node: host.node, instance, host }, interfaceNode, given, host.handler);
  }

  private leaveEmpty(at: Placement, instance: Instance, sockets: Sockets): void {
    if (!instance.callee) this.fail('unknown', `\`${instance.name}\` has a fault`);
    else if (this.surroundings.standIns) this.standIn(at, instance.name, sockets);
    else if (this.release.has('emptyInterfaceCrashes')) this.fail('refused', `nothing fills \`${instance.name}\``);
    else this.add(at, 'absent', UNKNOWN_TRAITS, sockets, ABSENT);
  }

  /** Guesses that something unknown answers each call once, with its one result or an error. */
  private standIn(at: Placement, name: string, sockets: Sockets): void {
    const results = sockets.out.filter((socket) => socket.name !== 'err');
    const isPlain = sockets.in.length > 0 && results.length === 1 && results[0]?.wires.length === 1;
    if (isPlain) this.add(at, 'stand-in', UNKNOWN_TRAITS, sockets, STAND_IN);
    else this.fail('unknown', `it is not known how \`${name}\` answers`);
  }

  /** What a node hands to the nodes inside it: its own dependencies, and from 0.29 those of its scope. */
  private dependenciesOf(at: Placement, instance: Instance, callee: Component, outer: Scope['given']): Scope['given'] {
    const inherited = this.release.has('inheritedDependencies') ? outer : NOTHING_GIVEN;
    const { dependencies, parent, owner, decl } = instance;
    if (dependencies.length === 0) return inherited;
    const all = new Map<string, Instance>();
    for (const dependency of dependencies) {
      // An unnamed dependency gets the name of an interface node, but not inside the braces of another.
      all.set(parent ? dependency.name : dependencyNameOf(dependency), dependency);
      if (capturesOf(dependency).some(({ node }) => !node))
        this.fail('unknown', 'a dependency replaces a node inside the library');
    }
    for (const [name, dependency] of inherited) {
      const own = all.get(name);
      const user = at.scope.placement?.instance;
      if (!user || (own && !isInterface(own))) continue;
      const kind = needsOf(callee).byName.has(name) ? 'dependency' : 'bystander';
      all.set(name, this.handDown(`${owner.file.source.path} ${decl.start} ${name}`, kind, user, owner, dependency));
    }
    return all;
  }

  /** `user` is a node of `shared`, in whose braces the dependency goes on. */
  private handDown(key: string, kind: Cell['kind'], user: Instance, shared: Component, dependency: Instance): Instance {
    const lookupFile = this.release.has('dependenciesReadInCallee') ? shared.file : user.owner.file;
    return this.cells.write(key, kind, { dependency, user, value: dependency, lookupFile });
  }

  /** Gives the wires of an interface node the port names of its dependency, in that component's order. */
  private adapt(at: Placement, declared: Instance, dependency: Instance, callee: Component, sockets: Sockets): Sockets {
    const user = at.host ? at.instance : at.scope.placement?.instance;
    const [inSide, outSide] = DIRECTIONS.map((direction) => {
      const ports = callee.ports(direction);
      const renamed = sockets[direction].map((socket) => {
        if (socket.name !== '' || !user || !this.release.has('unnamedPortsMeetAny')) return socket;
        if (ports.length !== 1) this.fail('unknown', `any port of \`${callee.name}\` may be wired`);
        const owner = at.host
          ? declared.entity?.libraryName
          : `${declared.owner.file.source.path} ${declared.decl.start}`;
        const value = ports[0]?.name ?? '';
        return { ...socket, name: this.cells.write(`${owner} ${direction}`, direction, { dependency, user, value }) };
      });
      return callee.hasAutoports ? renamed : ports.map(({ name }) => socketNamed(renamed, name) ?? { name, wires: [] });
    });
    return { in: inSide as Socket[], out: outSide as Socket[] };
  }

  /** A native component looks for its function and all its ports when the program is launched. */
  private checkLaunch({ bindings, isOverloaded, writtenArgs }: Instance, callee: Component, sockets: Sockets): void {
    const { name, entity } = callee;
    const gap = entity.traits?.unimplemented;
    const type = gap && (isOverloaded ? callee.inports[0]?.typeWith(bindings) : writtenArgs[0]);
    if (gap && (!gap.types || (type && gap.types.includes(baseName(type) ?? ''))))
      this.fail('crashes', `the runtime has no function for \`${name}\``);
    const loose = sockets.in.find(isEmpty) ?? sockets.out.find(isEmpty);
    if (loose) this.fail('crashes', `the port \`${loose.name}\` of \`${name}\` has no wire`);
    const [one, other] =
      entity.traits?.pairedPorts?.map((port) => socketNamed(sockets[port.direction], port.name)) ?? [];
    if (one?.wires.length !== other?.wires.length) this.fail('crashes', `the slots of \`${name}\` differ in number`);
  }

  private addLibrary(
    at: Placement,
    name: string,
    traits: Traits | undefined,
    sockets: Sockets,
    setting?: Message,
    operand?: string,
  ): Unit | undefined {
    const behaviour = traits && behaviourOf(this.release, name, traits);
    if (behaviour) return this.add(at, 'library', traits, sockets, behaviour, setting, operand);
    this.fail('unknown', `it is not known what \`${name}\` does`);
    return undefined;
  }

  private add(
    at: Placement,
    role: Unit['role'],
    traits: Traits,
    sockets: Sockets,
    behaviour: Behaviour,
    setting?: Message,
    operand?: string,
  ): Unit {
    const { scope, node, instance, host } = at;
    const unit: Unit = { scope, node, instance, host, role, traits, sockets, handler: undefined, processes: [] };
    this.units.push(unit);
    this.ports.push(new UnitPorts(this, unit, behaviour, setting, operand));
    return unit;
  }
}

const isEmpty = ({ wires }: Socket): boolean => wires.length === 0;

function continued(before: Wire | undefined, after: Wire): Wire {
  if (before) join(before, after);
  return after;
}

/** Whether it is a guard's edge, or one whose connection is just `sender -> :err`. Only those are merged. */
function isPlainSender({ connection, to }: Edge): boolean {
  const [, receiver] = connection?.stages ?? [];
  const sole = receiver?.kind === 'fan' && receiver.items.length === 1 ? receiver.items[0] : receiver;
  return sole === to.address;
}
