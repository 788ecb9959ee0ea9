// Nodes and ports that the network leaves out.
import {
  doubtsOf,
  groupBy,
  inputsOf,
  isMain,
  sendersOf,
  type Network,
  type Node,
  type Port,
} from '../../../semantic/index.js';
import type { Span } from '../../../syntax/index.js';
import { firstThatWorks, type Report } from '../../rule.js';
import { NetworkEdit } from '../../support/network-edit.js';
import { addressOf, nameSpanOf } from '../../support/show.js';
import { code, codeList } from '../../support/words.js';
import { guessConnections, isWritten, openEnded } from './loose-ends.js';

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
  const unused: Node[] = [];
  for (const port of network.input.outports.concat(network.output.inports)) {
    if (isWritten(port) || doubts.has(port)) continue;
    const isGuarded =
      port.name === 'err' && port.direction === 'in' && network.component.instances.some((node) => node.isGuarded);
    if (!isGuarded) gaps.push(ownGap(network, port));
    else if (network.output.inports.length === 1) reports.push(onlyGuarded(network, port));
  }
  for (const node of network.declared.values()) {
    if (doubts.has(node) || node.name === 'in' || node.name === 'out') continue;
    if (!node.isMentioned) unused.push(node);
    else if (!node.inports.every(isWritten) || !(node.outports.length === 0 || node.outports.some(isWritten)))
      gaps.push(...nodeGap(node));
  }
  if (gaps.length + unused.length === 0) return reports;
  const isUnfinished =
    gaps.length + doubts.size > 0 || network.nodes.some((node) => node.isMentioned && hasUnhandledError(node));
  return [...reports, ...unused.map((node) => unusedNode(network, node, isUnfinished)), ...describeGaps(network, gaps)];
}

/** What is thrown away is often the last thing that the program does. */
function stopAdvice({ nodes }: Network, port: Port): string {
  if (port.name !== 'stop') return '';
  const sinks = nodes.filter(({ traits }) => traits?.shape === 'sink');
  const [last] = sinks
    .flatMap(inputsOf)
    .flatMap(sendersOf)
    .filter((from) => from.node.instance && from.port.name !== 'err');
  return `, from the port that sends last${last ? `, such as ${code(addressOf(last.port, last.slot))}` : ''}`;
}

function ownGap(network: Network, port: Port): Gap {
  const { component } = network;
  const [side, fault] = port.direction === 'out' ? ['inport', 'is never read'] : ['outport', 'is never sent to'];
  const isRequired = isMain(component) && (port.name === 'start' || port.name === 'stop');
  return {
    span: port.definition?.decl ?? port.node.span,
    message: `${side} ${code(addressOf(port))} of ${code(component.name)} ${fault}`,
    ports: [port],
    otherwise: isRequired
      ? stopAdvice(network, port)
      : port.direction === 'out'
        ? '; if it is not needed, send it to a `Del` node or remove the port'
        : ', or remove the port',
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
  const guesses = guessConnections(network);
  const hintFor = (port: Port): string =>
    guesses.has(port) ? `add ${code(guesses.get(port)?.text ?? '')}` : openEnded(port);
  return [...groupBy(gaps, ({ ports }) => ports.map(hintFor).join('; '))].map(([hint, [gap, partner]]) => {
    const [guess] = gap.ports.flatMap((port) => guesses.get(port) ?? []);
    const fix = guess?.isOnlyChoice
      ? new NetworkEdit(network).addConnection(guess.text).fix(`Add ${code(guess.text)}`)
      : undefined;
    const open = { hint: gap.ports.map(openEnded).join('; ') + gap.otherwise };
    return {
      span: gap.span,
      message: partner ? `${gap.message}, and ${partner.message}` : gap.message,
      labels: partner && [{ span: partner.span, message: 'the other end' }],
      ...firstThatWorks({ hint: partner ? hint : hint + gap.otherwise, fix }, fix && open),
    };
  });
}

function onlyGuarded({ component }: Network, port: Port): Report {
  return {
    span: port.definition?.decl ?? port.node.span,
    message: `${code(component.name)} writes to none of its outports; \`?\` alone does not count`,
    hint: "replace a `?` with a connection from that node's `err` to `:err`",
  };
}

/** While something else is unwired, the node may be what belongs there, so it is not removed. */
function unusedNode(network: Network, node: Node, mayBeNeeded: boolean): Report {
  const ports = codeList([...node.inports, ...node.outports.slice(0, 1)].map((port) => addressOf(port))) || 'it';
  return {
    span: nameSpanOf(node),
    message: `node ${code(node.name)} is never used`,
    hint: mayBeNeeded ? `connect ${ports}, or remove it` : `remove it, or connect ${ports}`,
    fix: mayBeNeeded ? undefined : new NetworkEdit(network).removeNode(node).fix(`Remove ${code(node.name)}`),
  };
}
