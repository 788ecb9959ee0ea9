// Turns a port graph into a draft. Each form that the target lacks becomes the node that the compiler made of it.
import { libraryEntity } from '../releases/index.js';
import {
  defaultNodeName,
  inputsOf,
  isInterface,
  outputsOf,
  receiversOf,
  type Endpoint,
  type Form,
  type Instance,
  type Network,
  type Node,
} from '../semantic/index.js';
import { withComments, type Chain } from '../syntax/index.js';
import type { Type } from '../typesystem/index.js';
import { writeDependencies, type HandlerChange } from './dependencies.js';
import { attach, connect, Draft, into, link, port } from './draft.js';
import type { Address, Connection, DraftNode, Receiver, Statement } from './draft.js';
import { TriggerSearch } from './trigger-search.js';
import type { Helper, Scope } from './scope.js';
import { isOverloaded, successorFor, writeComponent, type Successor } from './successors.js';
import { recursThroughMaybe, typeAt, writeType, writeTypeArgument } from './types.js';

/** Of the ports that forms make, only a trigger ignores the type. */
const takesAny = ({ node, port }: Endpoint): boolean =>
  node.instance || node.isOwn ? port.type.kind === 'any' : port.name === 'sig';

/** Whether a receiver may print its messages, at once or further on. A signal is not printed. */
export function mayShow(to: Endpoint): boolean {
  const { prints, shape } = to.node.traits ?? {};
  const isSignal = ['sig', 'stop', 'if'].includes(to.port.name) || shape === 'sink';
  return prints === true || (!isSignal && takesAny(to));
}

/** A draft, and where in it each part of the old network has gone. The later steps of an upgrade work on this. */
export class Rewrite {
  readonly draft = new Draft();
  readonly search: TriggerSearch;
  readonly successors = new Map<Node, Successor>();
  /** The constants without a trigger, each with the connection that it starts. */
  readonly untriggered = new Map<Endpoint, Connection>();
  private readonly nodes = new Map<Node, DraftNode>();
  private readonly receivers = new Map<Endpoint, Receiver>();
  private readonly fanIns = new Map<Node, Connection>();
  private readonly statements = new Map<Chain | undefined, Statement>();

  constructor(
    readonly network: Network,
    readonly scope: Scope,
    private readonly handlerChange: HandlerChange | undefined,
  ) {
    this.search = new TriggerSearch(network);
    this.readBody();
    // By their ends, so that the operands of an expression come before it.
    for (const node of network.nodes.toSorted((a, b) => a.span.end - b.span.end)) this.declareForm(node);
    const heads = network.edges.filter(({ from, connection }) => connection && this.startsConnection(from));
    for (const { from } of heads) this.statementOf(from).connections.push(this.connectionFrom(from));
  }

  /** The receivers that messages really go to: neither fans, which hand them on, nor bypasses. */
  get writtenEnds(): Endpoint[] {
    const isFan = ({ kind }: Form): boolean => kind === 'fan-in' || kind === 'fan-out';
    return this.network.edges.flatMap(({ to, connection }) =>
      connection && to.slot !== '*' && !isFan(to.node.form) ? to : [],
    );
  }

  nodeFor(node: Node): DraftNode {
    return this.nodes.get(node) as DraftNode;
  }

  statementOf({ edge }: Endpoint): Statement {
    return this.statements.get(edge.connection) as Statement;
  }

  /** A sender in a fan-in has no list of receivers to add to, so it gets one, with a `Pass` node in it. */
  receiverAt(to: Endpoint): Receiver {
    const known = this.receivers.get(to);
    if (known) return known;
    const { senders } = this.fanIns.get(to.node) as Connection;
    const pass = this.pass(typeAt(this.network, to));
    const receiver = into(port(pass, 'data'));
    const [sender = ''] = senders.splice(Number(to.slot), 1, port(pass, 'res'));
    this.statementOf(to).connections.unshift(connect(sender, receiver));
    this.receivers.set(to, receiver);
    return receiver;
  }

  /** Like `receiverAt`, but before any node that converts the messages. */
  entryAt(to: Endpoint): Receiver {
    let receiver = this.receiverAt(to);
    while (receiver.interposed) receiver = receiver.interposed;
    return receiver;
  }

  pass(type: Type): DraftNode {
    return this.draft.declare('pass', this.scope.libraryNode('Pass', writeTypeArgument(type, this.network.file)));
  }

  declareHelper(helper: Helper, typeArgument?: string): DraftNode {
    const component = this.scope.helper(helper) + (typeArgument ? `<${typeArgument}>` : '');
    return this.draft.declare(helper.name, { component, ports: { in: ['data'], out: ['res'] } });
  }

  /** Whether a library node's one type argument may be `any`, because no receiver relies on the type of its results. */
  isUntyped(node: Node): boolean {
    const { instance, builtin } = node;
    if (!builtin || instance?.callee?.decl.typeParams.length !== 1) return false;
    if (instance.needsWrittenArgument || instance.dependencies.length > 0) return false;
    const results = outputsOf(node).filter(({ port }) => port.name !== 'err');
    return results.flatMap(receiversOf).every(takesAny);
  }

  /** Makes `any` the type argument of a node that `isUntyped`. */
  loosen(node: Node): void {
    const successor = this.successors.get(node) as Successor;
    this.nodeFor(node).component = writeComponent(node.instance as Instance, successor, this.scope, 'any');
  }

  /** Marks a line that needs the user, where no finding would say so or why. */
  warn(to: Endpoint, text: string): void {
    const { above } = this.statementOf(to);
    if (!above.includes(`// TODO: ${text}`)) above.push(`// TODO: ${text}`);
  }

  /** Declares the nodes that are written, and makes a statement for each connection. Both keep their comments. */
  private readBody(): void {
    const { body, file, declared } = this.network;
    const { draft } = this;
    const keepsName = (instance: Instance): boolean => instance.decl.name !== undefined || isInterface(instance);
    draft.reserve([...declared].flatMap(([name, { instance }]) => (instance && keepsName(instance) ? name : [])));
    const separator = body.separator ? [{ ...body.separator, kind: 'separator' } as const] : [];
    const items = [...body.nodes, ...separator, ...body.connections];
    for (const { above, item, beside } of withComments(file.tree, body, items)) {
      if (item?.kind === 'node') {
        const node = declared.get(item.name?.text ?? defaultNodeName(item)) as Node;
        const instance = node.instance as Instance;
        const successor = successorFor(instance, this.scope);
        const name = keepsName(instance) ? node.name : draft.freeName(successor.entity?.name ?? node.name);
        this.successors.set(node, successor);
        this.nodes.set(node, this.migrate(node, name, instance, successor));
        draft.nodes.push({ above, node: this.nodeFor(node), beside });
      } else if (item?.kind === 'separator') {
        draft.aboveSeparator = above;
        if (beside) draft.statements.push({ above: [beside], connections: [], beside: undefined });
      } else {
        const statement = { above, connections: [], beside };
        draft.statements.push(statement);
        if (item?.kind === 'chain') this.statements.set(item, statement);
      }
    }
  }

  private migrate(node: Node, name: string, instance: Instance, successor: Successor): DraftNode {
    const { scope, network } = this;
    const { decl, writtenArgs, isGuarded } = instance;
    const argument = writtenArgs.some(recursThroughMaybe) && this.isUntyped(node) ? 'any' : undefined;
    const [inport, outport] = [node.inports[0], node.outports[0]];
    const types = isOverloaded(successor) && inport && outport ? this.typesOf(inport.type, outport.type) : undefined;
    return {
      name,
      component: writeComponent(instance, successor, scope, argument) + writeDependencies(instance, scope),
      directives: network.textOf({ start: decl.start, end: (decl.name ?? decl.ref).start }),
      ports: successor.ports,
      hasNewError: successor.hasNewError,
      isGuarded,
      types,
    };
  }

  private typesOf(taken: Type, sent: Type): DraftNode['types'] {
    return { in: writeType(taken, this.network.file), out: writeType(sent, this.network.file) };
  }

  private declareForm(node: Node): void {
    const { form, builtin = '' } = node;
    const { network, scope } = this;
    const typeOn = (...ports: string[]): Type =>
      typeAt(network, ...inputsOf(node).filter(({ port }) => ports.includes(port.name)));
    const declare = (word: string, component: string, type?: Type, types?: DraftNode['types']): void => {
      const argument = type && writeTypeArgument(type, network.file);
      this.nodes.set(node, this.draft.declare(word, { ...scope.libraryNode(component, argument), types }));
    };
    const sent = (): Type => typeAt(network, ...outputsOf(node).map(({ edge }) => edge.to));

    if (form.kind === 'range') declare('range', builtin);
    else if (form.kind === 'ternary') declare('ternary', builtin, typeOn('then', 'else'));
    else if (form.kind === 'switch') declare('switch', builtin, typeOn('data', 'case'));
    else if (form.kind === 'union') declare(`to_${form.syntax.tag.text}`, builtin, sent());
    else if (form.kind === 'deferred' && !this.search.defersConstants(node)) declare('lock', builtin, typeOn('data'));
    else if (form.kind === 'binary') {
      const entity = libraryEntity(scope.target, builtin);
      const isGeneric = entity?.kind === 'component' && entity.overloads[0]?.typeParams.length === 1;
      const operands = typeOn('left', 'right');
      declare(builtin, builtin, isGeneric ? operands : undefined, this.typesOf(operands, sent()));
    }
  }

  /** Whether the edge from this sender is the first of a line, and not a later part of a chain or of a fan. */
  private startsConnection(from: Endpoint): boolean {
    const { node, isLink, edge } = from;
    const { kind } = node.form;
    if (isLink) return !this.staysChained(inputsOf(node).find(({ address }) => address === from.address));
    if (edge.to.node.form.kind === 'fan-in' || kind === 'fan-out' || kind === 'selector') return false;
    if (kind === 'constant') return node.inports.length === 0;
    // Braces without a lock leave what is in them, and that goes straight to their receiver.
    return kind !== 'deferred' || this.nodes.has(node);
  }

  /** In `0 -> switch:case[0] -> done`, the constant will move to its trigger, and the rest must not go with it. */
  private staysChained(to: Endpoint | undefined): boolean {
    return to?.isLink === true && !(this.search.isEndless(to) && inputsOf(to.node).length > 1);
  }

  private connectionFrom(from: Endpoint): Connection {
    const { node } = from;
    const isFanIn = node.form.kind === 'fan-in';
    const senders = isFanIn ? inputsOf(node).map(({ edge }) => edge.from) : [from];
    const connection = { senders: senders.map((sender) => this.senderFor(sender)), receivers: this.receiversOf(from) };
    if (isFanIn) this.fanIns.set(node, connection);
    if (node.form.kind === 'constant') this.untriggered.set(from, connection);
    return connection;
  }

  private senderFor(from: Endpoint): Address | string {
    const { form } = from.node;
    return form.kind === 'constant' ? this.network.textOf(form.syntax) : this.addressOf(from);
  }

  private addressOf({ node, port: { direction, name }, slot, address }: Endpoint): Address {
    const isNamed = address?.port !== undefined;
    const [before, after] = this.handlerChange?.outport ?? [];
    if (node.isOwn)
      return { node: undefined, port: direction === 'in' && name === before ? (after ?? name) : name, slot };
    const renamed = this.successors.get(node)?.rename(direction, name) ?? name;
    return { node: this.nodeFor(node), port: renamed, slot, isNamed };
  }

  private receiversOf(from: Endpoint): Receiver[] {
    const { to } = from.edge;
    const receiver = this.receiverFor(to);
    this.receivers.set(to, receiver);
    return attach([], receiver);
  }

  private receiverFor(to: Endpoint): Receiver {
    const { node } = to;
    const { form } = node;
    const onward = (): Receiver[] => outputsOf(node).flatMap((from) => this.receiversOf(from));
    const feed = (constant: bigint | string, inport: string): Receiver =>
      link(String(constant), into(port(this.nodeFor(node), inport)));
    switch (form.kind) {
      case 'fan-out':
        return link('', ...onward());
      case 'constant':
      case 'selector':
        return link(this.network.textOf(form.syntax), ...onward());
      case 'range':
        return link('', feed(form.syntax.from.value, 'from'), feed(form.syntax.to.value, 'to'));
      case 'union':
        return link(
          '',
          into(this.addressOf(to)),
          feed(`${this.network.textOf(form.syntax.type)}::${form.syntax.tag.text}`, 'tag'),
        );
      case 'deferred':
        if (!this.nodes.has(node)) return link('', ...(to.port.name === 'data' ? onward() : []));
    }
    const sender = this.staysChained(to) ? outputsOf(node).find(({ address }) => address === to.address) : undefined;
    return into(this.addressOf(to), sender && this.connectionFrom(sender));
  }
}
