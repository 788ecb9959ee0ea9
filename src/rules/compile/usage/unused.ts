// Nodes and ports that the network leaves out.
import { doubtsOf, groupBy, isMain, type Network, type Node, type Port } from '../../../semantic/index.js';
import { unsafeFix, type Span } from '../../../syntax/index.js';
import type { Report } from '../../rule.js';
import { removeItem } from '../../support/layout.js';
import { addressOf, nameSpanOf } from '../../support/show.js';
import { code, codeList } from '../../support/words.js';
import { isWritten, looseEndsOf } from './loose-ends.js';

/** Ports that need a connection, all of one node or a single own port. */
interface Gap {
  readonly span: Span;
  readonly message: string;
  readonly ports: readonly Port[];
  /** The other way out, if there is one. */
  readonly otherwise: string;
}

export function hasUnhandledError(node: Node): boolean {
  return node.port('out', 'err')?.uses.length === 0 && !node.instance?.isGuarded;
}

export function unusedPorts(network: Network): Report[] {
  // A body without connections is reported as that.
  if (network.body.connections.length === 0) return [];
  const doubts = doubtsOf(network);
  const reports: Report[] = [];
  const gaps: Gap[] = [];
  for (const port of network.input.outports.concat(network.output.inports)) {
    if (isWritten(port) || doubts.has(port)) continue;
    const isGuarded =
      port.name === 'err' && port.direction === 'in' && network.component.instances.some((node) => node.isGuarded);
    if (!isGuarded) gaps.push(ownGap(network, port));
    else if (network.output.inports.length === 1) reports.push(onlyGuarded(network, port));
  }
  for (const node of network.declared.values()) {
    if (doubts.has(node) || node.name === 'in' || node.name === 'out') continue;
    if (!node.isMentioned) reports.push(unusedNode(network, node));
    else if (!node.inports.every(isWritten) || !(node.outports.length === 0 || node.outports.some(isWritten)))
      gaps.push(...nodeGap(node));
  }
  return gaps.length === 0 ? reports : [...reports, ...describeGaps(network, gaps)];
}

function ownGap({ component }: Network, port: Port): Gap {
  const [side, fault] = port.direction === 'out' ? ['inport', 'is never read'] : ['outport', 'is never sent to'];
  const isRequired = isMain(component) && (port.name === 'start' || port.name === 'stop');
  return {
    span: port.definition?.decl ?? port.node.span,
    message: `${side} ${code(addressOf(port))} of ${code(component.name)} ${fault}`,
    ports: [port],
    otherwise: isRequired ? '' : ', or remove the port',
  };
}

function nodeGap(node: Node): Gap[] {
  const inports = node.inports.filter(({ uses }) => uses.length === 0);
  const isSilent = !node.outports.some(isWritten) && !hasUnhandledError(node);
  const result = isSilent ? (node.outports.find(({ name }) => name !== 'err') ?? node.outports[0]) : undefined;
  if (inports.length === 0 && !result) return [];
  const addresses = codeList(inports.map((port) => addressOf(port)));
  const faults = [
    inports.length === 1 && `inport ${addresses} has no sender`,
    inports.length > 1 && `inports ${addresses} have no sender`,
    result && `nothing receives what ${code(node.name)} sends`,
  ];
  const ports = [...inports.slice(0, 3), ...(result ? [result] : [])];
  const otherwise = result ? ', or send it to a `Del` node if it is not needed' : '';
  return [{ span: nameSpanOf(node), message: faults.filter(Boolean).join(', and '), ports, otherwise }];
}

/** Two gaps that one connection would close are one mistake. */
function describeGaps(network: Network, gaps: readonly Gap[]): Report[] {
  const looseEnds = looseEndsOf(network);
  const groups = groupBy(gaps, ({ ports }) => ports.map((port) => looseEnds.adviceFor(port)).join('; '));
  return [...groups].map(([hint, [gap, partner]]) =>
    partner
      ? {
          span: gap.span,
          message: `${gap.message}, and ${partner.message}`,
          labels: [{ span: partner.span, message: 'the other end' }],
          hint,
        }
      : { span: gap.span, message: gap.message, hint: hint + gap.otherwise },
  );
}

function onlyGuarded({ component }: Network, port: Port): Report {
  return {
    span: port.definition?.decl ?? port.node.span,
    message: `${code(component.name)} writes to none of its outports; \`?\` alone does not count`,
    hint: "replace a `?` with a connection from that node's `err` to `:err`",
  };
}

function unusedNode(network: Network, node: Node): Report {
  const { nodes, separator } = network.body;
  const items = nodes.length === 1 && separator ? [node.span, separator] : [node.span];
  const ports = codeList([...node.inports, ...node.outports.slice(0, 1)].map((port) => addressOf(port)));
  return {
    span: nameSpanOf(node),
    message: `node ${code(node.name)} is never used`,
    hint: `remove it, or connect ${ports || 'it'}`,
    fix: unsafeFix(
      `Remove ${code(node.name)}`,
      items.map((item) => removeItem(network.file.source, item)),
    ),
  };
}
