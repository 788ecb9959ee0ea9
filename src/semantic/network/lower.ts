// Lowers a component's body to its port graph.
import { FORM_COMPONENTS, OPERATORS, traitsOf } from '../../releases/index.js';
import type {
  Address,
  Body,
  Chain,
  Deferred,
  Fan,
  Sender,
  Span,
  Stage,
  SwitchBlock,
  UnionSender,
} from '../../syntax/index.js';
import { ANY } from '../../typesystem/index.js';
import type { Component, Direction } from '../components.js';
import { chooseDependencyOverloads, chooseOverloads } from '../overloads/choose.js';
import { isBroken } from '../queries/doubts.js';
import { tagOf } from '../types.js';
import { evaluate } from '../values.js';
import { Endpoint, Node, type Form, type Port } from './graph.js';
import { Network } from './network.js';
import { addDeclaredPorts, addPorts, findPort, placeholderPort, resolveLate } from './ports.js';
import { writtenType } from './typing.js';

/** The forms that cannot stand in the middle of a chain, apart from the address of a declared node. */
const NO_LINKS = new Set<Stage['kind']>(['address', 'fan', 'binary', 'ternary', 'union-sender']);

export function lower(component: Component, body: Body): Network {
  const network = new Network(component, body);
  new Lowering(network).run();
  return network;
}

class Lowering {
  private connection: Chain | undefined;
  /** Nodes whose ports cannot be known, or not yet, with the endpoints that address them. */
  private readonly portless = new Map<Node, Endpoint[]>();

  constructor(private readonly network: Network) {}

  run(): void {
    const { network } = this;
    const { component } = network;
    addPorts(network.input, 'out', component.inports, component.ownBindings);
    addPorts(network.output, 'in', component.outports, component.ownBindings);
    for (const instance of component.instances) {
      const node = this.add({ kind: 'declared', instance }, instance.decl, instance.entity?.libraryName, instance.name);
      network.declared.set(node.name, node);
      if (instance.isOverloaded || !addDeclaredPorts(node, instance)) this.portless.set(node, []);
    }
    for (const connection of network.body.connections) {
      if (isBroken(connection)) continue;
      this.connection = connection;
      this.chain(connection);
    }
    this.connection = undefined;
    this.settleOverloads();
    for (const node of network.nodes) this.guard(node);
  }

  /** An overload is chosen by how the node is wired, so its addresses are resolved last. */
  private settleOverloads(): void {
    const overloaded =
      this.portless.size === 0 ? [] : [...this.portless].filter(([node]) => node.instance?.isOverloaded);
    if (overloaded.length > 0) chooseOverloads(this.network, new Map(overloaded));
    for (const [node, endpoints] of overloaded) {
      if (!node.instance || !addDeclaredPorts(node, node.instance)) continue;
      for (const endpoint of endpoints) resolveLate(this.network, endpoint);
    }
    for (const instance of this.network.component.instances) chooseDependencyOverloads(instance);
  }

  private guard(node: Node): void {
    const span = node.instance?.decl.guard;
    if (!span) return;
    const [from, to] = [node.port('out', 'err'), this.network.output.port('in', 'err')];
    if (from && to) this.connect(this.use(from, span), this.use(to, span));
  }

  /** In `sig -> { a -> b }`, `gate` is the lock that the braces put between `a` and `b`. */
  private chain({ stages, isArrowBypass }: Chain, gate?: Node): void {
    const first = stages[0] as Stage;
    if (isArrowBypass) {
      this.connect(
        this.address(first as Address, 'out', false, '*'),
        this.address(stages[1] as Address, 'in', false, '*'),
      );
      if (gate) gate.addPort('in', 'data', ANY);
      return;
    }
    let from = this.send(first);
    if (gate) {
      this.feed(from, gate, 'data');
      from = this.result(gate);
    }
    this.follow(from, stages, 1);
  }

  /** Sends a message through the stages from `start` on: links, and then a receiver. */
  private follow(from: Endpoint, stages: readonly Stage[], start: number): void {
    for (let index = start; index < stages.length - 1; index++) from = this.link(from, stages[index] as Stage);
    this.receive(from, stages.at(-1) as Stage);
  }

  /** Lowers a sender. `trigger` is what comes before it, if it stands in the middle of a chain. */
  private send(stage: Stage | Chain, trigger?: Endpoint): Endpoint {
    let node: Node;
    switch (stage.kind) {
      case 'address':
        return this.address(stage, 'out');
      case 'fan':
        return this.fanIn(stage);
      case 'binary':
        node = this.add({ kind: 'binary', syntax: stage }, stage, OPERATORS[stage.operator.text].component);
        this.operands(node, { left: stage.left, right: stage.right });
        break;
      case 'ternary':
        node = this.add({ kind: 'ternary', syntax: stage }, stage);
        this.operands(node, { if: stage.condition, then: stage.then, else: stage.else });
        break;
      case 'union-sender':
        node = this.add({ kind: 'union', syntax: stage }, stage);
        if (this.ignoresPayload(stage)) this.feed(this.dangling(stage.payload, 'out'), node, 'data');
        else this.operands(node, { data: stage.payload });
        break;
      case 'selector':
        node = this.add({ kind: 'selector', syntax: stage }, stage);
        break;
      case 'range':
        node = this.add({ kind: 'range', syntax: stage }, stage);
        break;
      case 'chain':
      case 'deferred':
      case 'switch':
        return this.dangling(stage, 'out');
      default:
        node = this.add({ kind: 'constant', syntax: stage, value: evaluate(this.network.file, stage) }, stage);
    }
    if (trigger) this.feed(trigger, node, stage.kind === 'selector' ? 'data' : 'sig');
    return this.result(node);
  }

  private link(from: Endpoint, stage: Stage): Endpoint {
    if (stage.kind === 'address' && stage.node && !this.isOwnName(stage.node.text)) {
      this.connect(from, this.address(stage, 'in', true));
      return this.address(stage, 'out', true);
    }
    if (stage.kind === 'fan' && stage.items.length === 1) return this.link(from, stage.items[0] as Stage);
    if (!NO_LINKS.has(stage.kind)) return this.send(stage, from);

    // Wired as well as it can be, so that its ports do not count as unused.
    this.network.badLinks.push(stage);
    this.connect(from, this.dangling(stage, 'in'));
    if (stage.kind === 'address') return this.dangling(stage, 'out');
    this.connect(this.send(stage), this.dangling(stage, 'in'));
    return this.dangling(stage, 'out');
  }

  private receive(from: Endpoint, stage: Stage | Chain): void {
    if (stage.kind === 'address') this.connect(from, this.address(stage, 'in'));
    else if (stage.kind === 'chain') this.follow(from, stage.stages, 0);
    else if (stage.kind === 'fan') this.fanOut(from, stage);
    else if (stage.kind === 'deferred') this.defer(from, stage);
    else if (stage.kind === 'switch') this.switch(from, stage);
    else this.connect(from, this.dangling(stage, 'in'));
  }

  private fanIn(fan: Fan): Endpoint {
    if (fan.items.length === 1) return this.send(fan.items[0] as Stage);
    const node = this.add({ kind: 'fan-in', syntax: fan }, fan);
    const data = node.addPort('in', 'data', ANY, true);
    fan.items.forEach((item, slot) => this.connect(this.send(item), this.use(data, item, slot)));
    return this.result(node);
  }

  private fanOut(from: Endpoint, fan: Fan): void {
    if (fan.items.length === 1) return this.receive(from, fan.items[0] as Stage);
    const node = this.add({ kind: 'fan-out', syntax: fan }, fan);
    this.feed(from, node, 'data');
    const data = node.addPort('out', 'data', ANY, true);
    fan.items.forEach((item, slot) => this.receive(this.use(data, item, slot), item));
  }

  private defer(from: Endpoint, syntax: Deferred): void {
    const lock = this.add({ kind: 'deferred', syntax }, syntax);
    this.feed(from, lock, 'sig');
    this.chain(syntax.connection, lock);
  }

  private switch(from: Endpoint, syntax: SwitchBlock): void {
    const node = this.add({ kind: 'switch', syntax }, syntax.keyword);
    this.feed(from, node, 'data');
    const patterns = node.addPort('in', 'case', ANY, true);
    const branches = node.addPort('out', 'case', ANY, true);
    const fallback = node.addPort('out', 'else', ANY);
    syntax.cases.forEach(({ stages }, slot) => {
      const pattern = stages[0] as Stage;
      this.connect(this.send(pattern), this.use(patterns, pattern, slot));
      this.follow(this.use(branches, pattern, slot), stages, 1);
    });
    if (syntax.fallback) {
      const { start, stages } = syntax.fallback;
      this.follow(this.use(fallback, { start, end: start + 1 }), stages, 0);
    }
  }

  private operands(node: Node, operands: Record<string, Sender>): void {
    for (const [name, operand] of Object.entries(operands)) this.feed(this.send(operand), node, name);
  }

  /** What is written into a tag that carries nothing is not checked, and does not count as a use. */
  private ignoresPayload({ type, tag }: UnionSender): boolean {
    const found = tagOf(writtenType(this.network, type), tag.text);
    return found !== undefined && !found.payload && this.network.file.release.has('unionSenders');
  }

  private isOwnName(name: string): boolean {
    return name === 'in' || name === 'out';
  }

  private address(address: Address, direction: Direction, isLink = false, slot = address.slot?.index): Endpoint {
    const { network } = this;
    const name = address.node?.text ?? (direction === 'out' ? 'in' : 'out');
    const node = name === 'in' ? network.input : name === 'out' ? network.output : network.declared.get(name);
    if (node) node.isMentioned = true;
    const waiting = node && this.portless.size > 0 ? this.portless.get(node) : undefined;
    const port = node && !waiting ? findPort(node, direction, address.port?.text) : 'no-node';
    if (typeof port !== 'string') return port.addUse(new Endpoint(port, slot, address, address, isLink));
    const owner = node ?? this.add({ kind: 'unknown' }, address, undefined, name);
    const endpoint = new Endpoint(
      placeholderPort(owner, direction, address.port?.text ?? ''),
      slot,
      address,
      address,
      isLink,
    );
    endpoint.isResolved = false;
    if (waiting) waiting.push(endpoint);
    else network.addressFaults.push({ reason: port, endpoint });
    return endpoint;
  }

  private dangling(span: Span, direction: Direction): Endpoint {
    const endpoint = new Endpoint(placeholderPort(this.add({ kind: 'unknown' }, span), direction, ''), undefined, span);
    endpoint.isResolved = false;
    return endpoint;
  }

  private add(form: Form, span: Span, builtin = FORM_COMPONENTS[form.kind], name = ''): Node {
    const traits = builtin === undefined ? undefined : traitsOf(this.network.file.release, builtin);
    const node = new Node(form, name, span, builtin, traits);
    this.network.nodes.push(node);
    return node;
  }

  private feed(from: Endpoint, node: Node, inport: string): void {
    this.connect(from, this.use(node.addPort('in', inport, ANY), node.span));
  }

  private result(node: Node): Endpoint {
    return this.use(node.addPort('out', 'res', ANY), node.span);
  }

  private use(port: Port, span: Span, slot?: number): Endpoint {
    return port.addUse(new Endpoint(port, slot, span));
  }

  private connect(from: Endpoint, to: Endpoint): void {
    const edge = { from, to, connection: this.connection };
    from.edge = to.edge = edge;
    this.network.edges.push(edge);
  }
}
