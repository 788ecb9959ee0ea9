// Nodes and ports that the network leaves out.
import type { Network, Node, Port } from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { removeItem, unsafeFix } from '../../support/edits.js';
import { addressOf, showType } from '../../support/show.js';
import { code, codeList } from '../../support/words.js';
import { doubtsOf } from './doubts.js';

export const isWritten = ({ uses }: Port): boolean => uses.some(({ address }) => address);

const firstSlot = (port: Port): string => addressOf(port, port.isArray ? 0 : undefined);
const showPorts = (ports: readonly Port[]): string => codeList(ports.map((port) => addressOf(port)));

/** How many loose ends are tried as the partner of each unused port. */
const MAX_PARTNERS = 32;

/** The ports that are free to be connected, from which the hints pick a partner. */
class LooseEnds {
  private readonly senders: Port[];
  private readonly receivers: Port[];

  constructor(private readonly network: Network) {
    const nodes = network.nodes.filter((node) => node.isOwn || node.instance);
    const isFree = ({ uses }: Port): boolean => uses.length === 0;
    const isIdle = (port: Port): boolean =>
      port.node.isOwn || !port.node.outports.some((other) => other.name !== 'err' && isWritten(other));
    this.senders = nodes
      .flatMap(({ outports }) => outports)
      .filter(isFree)
      .slice(0, MAX_PARTNERS)
      .filter(isIdle);
    this.receivers = nodes
      .flatMap(({ inports }) => inports)
      .filter(isFree)
      .slice(0, MAX_PARTNERS);
  }

  private suits(from: Port, to: Port): boolean {
    const isErrorPair = (from.name === 'err') === (to.name === 'err' || /Panic$/.test(to.node.builtin ?? ''));
    const skipsNodes = from.node.isOwn && to.node.isOwn && this.network.declared.size > 0;
    return (
      from.node !== to.node &&
      isErrorPair &&
      !skipsNodes &&
      this.network.file.program.subtyping.fits(from.type, to.type)
    );
  }

  /** The connection that would give a port its sender. */
  into(to: Port): string {
    const from = this.senders.find((sender) => this.suits(sender, to));
    if (from) return `add ${code(`${firstSlot(from)} -> ${firstSlot(to)}`)}`;
    const what =
      to.type.kind === 'any' || to.type.kind === 'unknown' ? 'a message' : `a message of type ${showType(to.type)}`;
    return `send it ${what} with ${code(`… -> ${firstSlot(to)}`)}`;
  }

  /** The connection that would give a port its receiver. */
  outOf(from: Port): string {
    const to = this.receivers.find((receiver) => this.suits(from, receiver));
    return `add ${code(`${firstSlot(from)} -> ${to ? firstSlot(to) : '…'}`)}`;
  }
}

export function* unusedPorts(network: Network): Generator<Report> {
  // A body without connections is reported as that.
  if (network.body.connections.length === 0) return;
  const { input, output, component } = network;
  const doubts = doubtsOf(network);
  const owner = code(component.name);
  let loose: LooseEnds | undefined;
  const ends = (): LooseEnds => (loose ??= new LooseEnds(network));
  const orRemove = (port: Port): string =>
    component.name === 'Main' && /^(start|stop)$/.test(port.name) ? '' : ', or remove the port';

  for (const port of input.outports) {
    if (port.uses.length > 0 || doubts.has(port) || !port.definition) continue;
    yield {
      span: port.definition.decl,
      message: `inport ${code(addressOf(port))} of ${owner} is never read`,
      hint: ends().outOf(port) + orRemove(port),
    };
  }
  for (const port of output.inports) {
    if (isWritten(port) || doubts.has(port) || !port.definition) continue;
    const isGuarded = port.name === 'err' && component.instances.some((instance) => instance.isGuarded);
    if (isGuarded && output.inports.length > 1) continue;
    yield {
      span: port.definition.decl,
      message: isGuarded
        ? `${owner} writes to none of its outports; \`?\` alone does not count`
        : `outport ${code(addressOf(port))} of ${owner} is never sent to`,
      hint: isGuarded
        ? "replace a `?` with a connection from that node's `err` to `:err`"
        : ends().into(port) + orRemove(port),
    };
  }
  for (const node of network.declared.values()) {
    const report =
      doubts.has(node) || node.name === 'in' || node.name === 'out' ? undefined : unusedOn(network, node, ends);
    if (report) yield report;
  }
}

export function hasUnhandledError(node: Node): boolean {
  return node.port('out', 'err')?.uses.length === 0 && !node.instance?.isGuarded;
}

function unusedOn(network: Network, node: Node, ends: () => LooseEnds): Report | undefined {
  const decl = node.instance?.decl;
  if (!decl) return undefined;
  const span = decl.name ?? decl.ref;
  const name = code(node.name);
  if (!network.mentioned.has(node)) {
    const [inport] = node.inports;
    const { source } = network.file;
    const { nodes, separator } = network.body;
    const edits = [decl, ...(nodes.length === 1 && separator ? [separator] : [])].map((item) =>
      removeItem(source, item),
    );
    return {
      span,
      message: `node ${name} is never used`,
      hint: inport ? `remove it, or wire it in: ${ends().into(inport)}` : 'remove it, or wire it in',
      fix: unsafeFix(`Remove ${name}`, ...edits),
    };
  }
  const inports = node.inports.filter(({ uses }) => uses.length === 0);
  const isSilent = node.outports.length > 0 && !node.outports.some(isWritten) && !hasUnhandledError(node);
  if (inports.length === 0 && !isSilent) return undefined;

  const result = node.outports.find((port) => port.name !== 'err') ?? node.outports[0];
  const faults = [
    ...(inports.length > 0
      ? [
          `${inports.length > 1 ? 'inports' : 'inport'} ${showPorts(inports)} ${inports.length > 1 ? 'have' : 'has'} no sender`,
        ]
      : []),
    ...(isSilent ? [`nothing receives what ${name} sends`] : []),
  ];
  const hints = [
    ...inports.slice(0, 3).map((port) => ends().into(port)),
    ...(isSilent && result ? [`${ends().outOf(result)}; a \`Del\` node discards what is not needed`] : []),
  ];
  return { span, message: faults.join(', and '), hint: hints.join('; ') };
}
