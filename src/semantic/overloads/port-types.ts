// The types that tell overloads apart. The compiler reads them off the text in its own way, which is not always what
// the graph says; both readings are here.
import { OPERATORS } from '../../releases/index.js';
import type { Address, Chain, Span, Stage } from '../../syntax/index.js';
import type { Bindings, Type } from '../../typesystem/index.js';
import type { Component, Direction, Interface, PortDefinition } from '../components.js';
import type { FileModel } from '../file.js';
import type { Instance } from '../instance.js';
import { concatMap } from '../lists.js';
import { inputOf, type Endpoint } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { expectedAt, offersFrom, selectedType } from '../network/typing.js';
import { receiversOf, sendersOf } from '../queries/origins.js';
import { isParameter, namesIn, NO_BINDINGS, resolveWritten } from '../types.js';

/** A type that a port of an overloaded node must take or give. */
export interface PortType {
  readonly direction: Direction;
  /** Undefined if the network leaves the name out. */
  readonly port: string | undefined;
  readonly type: Type;
}

/** A port's type as the compiler reads it: in the user's file. Undefined if a name in it means no type there. */
export function typeReadIn(file: FileModel, port: PortDefinition, bindings: Bindings): Type | undefined {
  const { type } = port.decl;
  if (!type) return port.typeWith(bindings);
  let isSame = true;
  for (const name of namesIn(type)) {
    if (isParameter(name, bindings)) continue;
    const entity = file.lookUp(name.ref);
    if (entity.kind !== 'type') return undefined;
    isSame &&= entity === port.file.lookUp(name.ref);
  }
  return isSame ? port.typeWith(bindings) : resolveWritten(file, type, bindings);
}

/** Binds only the parameters for which a node writes an argument. */
export function writtenBindings({ decl }: Component | Interface, args: readonly Type[]): Bindings {
  if (args.length === 0) return NO_BINDINGS;
  return new Map(decl.typeParams.slice(0, args.length).map(({ name }, index) => [name.text, args[index] as Type]));
}

/** The type that each overload of a node gives the port that an endpoint addresses. */
function typesAcrossOverloads(instance: Instance, { address, port }: Endpoint, asCompiler: boolean): Type[] {
  const { entity, callee, writtenArgs, owner } = instance;
  const overloads = callee && !asCompiler ? [callee] : (entity?.overloads ?? []);
  return concatMap(overloads, (overload) => {
    const ports = overload.ports(port.direction);
    const isDefault = ({ name }: PortDefinition): boolean =>
      ports.length === 1 || (port.direction === 'out' && name !== 'err');
    const found = ports.find(address?.port ? ({ name }) => name === port.name : isDefault);
    if (!found) return [];
    const type = asCompiler
      ? typeReadIn(owner.file, found, writtenBindings(overload, writtenArgs))
      : found.typeWith(overload.bind(writtenArgs));
    return type ? [type] : [];
  });
}

function agreed({ file }: Network, types: Type[]): Type[] {
  const { subtyping } = file.program;
  const [first] = types;
  return first && types.every((type) => subtyping.fits(type, first) && subtyping.fits(first, type)) ? [first] : [];
}

/** What the graph says about the ports of a node, given the overloads that its neighbours have by now. */
export function wiredPortTypes(network: Network, endpoints: readonly Endpoint[]): PortType[] {
  return endpoints.flatMap((endpoint) => {
    const { direction } = endpoint.port;
    const types = (direction === 'in' ? sendersOf(endpoint) : receiversOf(endpoint)).flatMap((other) => {
      const { instance } = other.node;
      if (instance?.isOverloaded) return agreed(network, typesAcrossOverloads(instance, other, false));
      return direction === 'in' ? offersFrom(network, other).map(({ type }) => type) : expectedAt(network, other);
    });
    return types.map((type) => ({ direction, port: endpoint.address?.port?.text, type }));
  });
}

/** The compiler's reading of one network. */
export class CompilerPortTypes {
  private readonly senders = new Map<Span, Endpoint>();
  private readonly receivers = new Map<Span, Endpoint>();
  private readonly portTypes = new Map<Instance, PortType[]>();

  constructor(private readonly network: Network) {
    for (const { from, to } of network.edges) {
      const { kind } = from.node.form;
      if (kind !== 'fan-out' && kind !== 'switch') this.senders.set(from.span, from);
      if (to.address) this.receivers.set(to.address, to);
    }
    for (const connection of network.body.connections) if (connection.kind === 'chain') this.read(connection);
  }

  for(instance: Instance): readonly PortType[] {
    return this.portTypes.get(instance) ?? [];
  }

  private read(connection: Chain): void {
    if (connection.isArrowBypass) return;
    this.readLinks(undefined, connection.stages);
    const [head, second] = connection.stages as [Stage, Stage];
    if (this.network.file.release.has('overloadsSeePreviousLink')) return this.readEnds(head, connection);

    const branches = second.kind === 'fan' ? second.items : [];
    const links =
      connection.stages.length > 2
        ? [second]
        : branches.flatMap((item) => (item.kind === 'chain' ? item.stages.slice(0, 1) : []));
    for (const end of endsOf(connection)) {
      this.add(this.receivers.get(end), () =>
        (links.length > 0 ? links : [head]).flatMap((stage) => this.sentBy(stage)),
      );
    }
  }

  /** An outport must fit the receivers at the very end of its chain. Braces and `switch` blocks are not entered. */
  private readLinks(previous: Stage | undefined, stages: readonly Stage[]): void {
    const last = stages.at(-1) as Stage;
    let wanted: Type[] | undefined;
    for (const stage of stages.slice(0, -1)) {
      const before = previous;
      for (const item of stage.kind === 'fan' ? stage.items : [stage]) {
        if (item.kind !== 'address') continue;
        this.add(this.senders.get(item), () => (wanted ??= concatMap(endsOf(last), (end) => this.wantedBy(end))));
        // The compiler types a selector only for a receiver that ends the chain.
        if (before)
          this.add(this.receivers.get(item), () => (before.kind === 'selector' ? [] : this.sentBy(before)), true);
      }
      previous = stage;
    }
    if (last.kind !== 'fan') return;
    for (const item of last.items) if (item.kind === 'chain') this.readLinks(previous, item.stages);
  }

  private readEnds(previous: Stage, stage: Stage | Chain): void {
    if (stage.kind === 'address') this.add(this.receivers.get(stage), () => this.sentBy(previous));
    else if (stage.kind === 'chain') this.readEnds(stage.stages.at(-2) as Stage, stage.stages.at(-1) as Stage);
    else if (stage.kind === 'deferred') this.readEnds(previous, stage.connection);
    else if (stage.kind === 'fan') for (const item of stage.items) this.readEnds(previous, item);
  }

  private add(endpoint: Endpoint | undefined, types: () => Type[], ignoresName = false): void {
    const instance = endpoint?.node.instance;
    if (!endpoint || !instance?.isOverloaded) return;
    const { direction } = endpoint.port;
    const port = (ignoresName ? undefined : endpoint.address?.port?.text) ?? assumedPortName(instance, direction);
    const portTypes = this.portTypes.get(instance) ?? [];
    for (const type of new Set(types())) portTypes.push({ direction, port, type });
    this.portTypes.set(instance, portTypes);
  }

  private wantedBy(address: Address): Type[] {
    const to = this.receivers.get(address);
    if (!to) return [];
    return to.node.instance ? this.neighbour(to.node.instance, to) : [to.port.type];
  }

  private sentBy(stage: Stage | Chain): Type[] {
    if (stage.kind === 'fan') return concatMap(stage.items, (item) => this.sentBy(item));
    const from = this.senders.get(stage);
    return from ? this.sentFrom(from) : [];
  }

  private sentFrom(from: Endpoint): Type[] {
    const { network } = this;
    const { node } = from;
    const { form } = node;
    const behind = (inport: string): Endpoint[] => {
      const input = inputOf(node, inport);
      return input ? sendersOf(input) : [];
    };
    const direct = (sender: Endpoint): Type[] => (sender.node.form.kind === 'selector' ? [] : this.sentFrom(sender));
    const firstOf = (operand: string): Type[] => concatMap(behind(operand), direct).slice(0, 1);
    const offered = (): Type[] =>
      offersFrom(network, from)
        .filter(({ isChecked }) => isChecked)
        .map(({ type }) => type);
    switch (form.kind) {
      case 'declared':
        return from.port.name === 'case' && node.traits?.shape === 'switch'
          ? offered()
          : this.neighbour(form.instance, from);
      case 'selector':
        if (!network.file.release.has('overloadsSeeSelectors')) return [];
        return agreed(
          network,
          concatMap(behind('data'), direct).map((type) => selectedType(type, form.syntax)),
        );
      case 'binary':
        return concatMap(firstOf('left'), (left) =>
          OPERATORS[form.syntax.operator.text].sendsBool ? offered() : [left],
        );
      case 'ternary':
        return firstOf('then');
      default:
        return offered();
    }
  }

  private neighbour(instance: Instance, endpoint: Endpoint): Type[] {
    if (!instance.entity || (!endpoint.isResolved && !instance.isOverloaded)) return [endpoint.port.type];
    if (instance.entity.kind === 'interface') return [];
    const types = typesAcrossOverloads(instance, endpoint, true);
    return this.network.file.release.has('neighbourOverloadsMustAgree') ? agreed(this.network, types) : types;
  }
}

/** The compiler takes an omitted port name from the first overload, and looks for that name on the others. */
function assumedPortName({ entity }: Instance, direction: Direction): string {
  const [only, other] = entity?.overloads[0].ports(direction) ?? [];
  return only && !other ? only.name : '';
}

/** The addresses in which a receiver ends, through chains, fans, braces and `switch` blocks. */
function endsOf(stage: Stage | Chain | undefined): Address[] {
  switch (stage?.kind) {
    case 'address':
      return [stage];
    case 'chain':
      return endsOf(stage.stages.at(-1));
    case 'fan':
      return concatMap(stage.items, endsOf);
    case 'deferred':
      return endsOf(stage.connection);
    case 'switch':
      return [...stage.cases.flatMap(endsOf), ...endsOf(stage.fallback?.stages.at(-1))];
    default:
      return [];
  }
}
