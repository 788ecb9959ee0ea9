import {
  defaultPort,
  groupBy,
  loneWordPortOf,
  MAX_SUGGESTIONS,
  type Endpoint,
  type Network,
  type Node,
  type Port,
} from '../../../semantic/index.js';
import { remove, replace, unsafeFix, type Fix, type Name } from '../../../syntax/index.js';
import { firstThatWorks, type Advice, type Report } from '../../rule.js';
import { otherReleasesNote } from '../../support/library.js';
import { addressOf, sideOf } from '../../support/show.js';
import { didYouMean } from '../../support/suggest.js';
import { code, codeList } from '../../support/words.js';
import { unknownNode } from './nodes.js';

export function unresolvedAddresses(network: Network): Report[] {
  const faults = network.addressFaults;
  if (faults.length === 0) return [];
  const nodes = groupBy(
    faults.filter(({ reason }) => reason === 'no-node'),
    ({ endpoint }) => endpoint.node.name,
  );
  const ports = faults.flatMap(({ reason, endpoint }) =>
    (reason === 'no-port' || reason === 'wrong-side') && !loneWordPortOf(network, endpoint) ? endpoint : [],
  );
  const misdirected = new Set(ports.filter((endpoint) => oppositePort(network, endpoint)));
  const reports = [...nodes.values()].flatMap((uses, index) => unknownNode(network, uses, index < MAX_SUGGESTIONS));

  // The two halves of a link share one address, and the two ends of a reversed connection share one mistake.
  for (const [endpoint, otherHalf] of groupBy(ports, ({ address }) => address).values()) {
    const { from, to } = endpoint.edge;
    const opposite = oppositePort(network, endpoint);
    if (misdirected.has(from) && misdirected.has(to) && !from.isLink && !to.isLink) {
      if (endpoint === from) reports.push(reversed(network, from, to));
    } else {
      reports.push(
        opposite && !otherHalf ? wrongDirection(network, endpoint, opposite) : unknownPort(network, endpoint),
      );
    }
  }
  return reports;
}

/** The port of that name on the other side. */
function oppositePort({ input, output }: Network, { node, port, address }: Endpoint): Port | undefined {
  const other = port.direction === 'in' ? 'out' : 'in';
  if (!node.isOwn) return address?.port ? node.port(other, port.name) : undefined;
  return (other === 'out' ? input : output).port(other, port.name);
}

const ownerOf = (network: Network, node: Node): string =>
  node.isOwn ? code(network.component.name) : `node ${code(node.name)}`;

/** The ports that could stand where an endpoint does. */
function alternatives({ input, output }: Network, { node, port: { direction } }: Endpoint): Port[] {
  return (node.isOwn ? (direction === 'out' ? input : output) : node).ports(direction);
}

/** Writes the name of the only port that is still free, if there is just one. */
function soleChoiceFix({ address, slot, isLink }: Endpoint, ports: readonly Port[]): Fix | undefined {
  const [only, other] = ports.filter(({ uses, isArray }) =>
    isArray ? slot !== undefined : slot === undefined && uses.length === 0,
  );
  if (!only?.name || other || isLink || !address?.port) return undefined;
  return unsafeFix(`Write ${code(addressOf(only))}`, [replace(address.port, only.name)]);
}

const withoutPortName = ({ address }: Endpoint): Fix | undefined =>
  address?.node &&
  address.port &&
  unsafeFix('Remove the port name', [remove({ start: address.node.end, end: address.port.end })]);

/** Those that are still free, if any are. */
function choices(ports: readonly Port[]): string {
  const free = ports.filter(({ uses, isArray }) => isArray || uses.length === 0);
  return codeList(
    (free.length > 0 ? free : ports).map((port) => addressOf(port)),
    'or',
  );
}

function reversal(network: Network, from: Endpoint, to: Endpoint): Advice {
  const [sender, receiver] = [network.textOf(to.span), network.textOf(from.span)];
  return {
    hint: `write ${code(`${sender} -> ${receiver}`)}`,
    fix: unsafeFix('Reverse the connection', [replace(from.span, sender), replace(to.span, receiver)]),
  };
}

const reversed = (network: Network, from: Endpoint, to: Endpoint): Report => ({
  span: { start: from.span.start, end: to.span.end },
  message: `this connection runs the wrong way: ${code(network.textOf(from.span))} receives and ${code(network.textOf(to.span))} sends`,
  ...reversal(network, from, to),
});

function wrongDirection(network: Network, endpoint: Endpoint, opposite: Port): Report {
  const { node, port, span, isLink } = endpoint;
  const written = code(network.textOf(span));
  const [verb, role] = port.direction === 'in' ? ['receive', 'receiver'] : ['send', 'sender'];
  const ports = alternatives(network, endpoint);
  const message = `${written} is an ${sideOf(opposite)}${node.isOwn ? ` of ${ownerOf(network, node)}` : ''}, so it cannot ${verb} here`;
  if (!isLink) {
    const hint =
      ports.length > 0
        ? `use ${choices(ports)} as the ${role}`
        : `${ownerOf(network, node)} has no port that can ${verb}`;
    const advice = { hint: `${hint}; a connection reads \`sender -> receiver\`` };
    const { from, to } = endpoint.edge;
    const fix = soleChoiceFix(endpoint, ports);
    const isPair = from.address && to.address && !from.isLink && !to.isLink;
    return {
      span,
      message,
      ...firstThatWorks(fix && { ...advice, fix }, isPair && reversal(network, from, to), advice),
    };
  }
  const side = (direction: 'in' | 'out'): string => {
    const ports = direction === opposite.direction ? [opposite] : node.ports(direction);
    return ports[0] ? addressOf(ports.find(({ name }) => name === 'res') ?? ports[0]) : '…';
  };
  const isSimple = node.inports.length === 1 && node.outports.length === 1;
  return {
    span,
    message,
    notes: [{ message: 'in the middle of a chain, one address is both an inport and an outport' }],
    hint: isSimple
      ? `leave the port name out: write ${code(node.name)}`
      : `split the chain: end one connection with ${code(`-> ${side('in')}`)} and start the next with ${code(`${side('out')} ->`)}`,
    fix: isSimple ? withoutPortName(endpoint) : undefined,
  };
}

function adviseOnPort(endpoint: Endpoint, written: Name, ports: readonly Port[], otherwise: string): Advice {
  const { node, isLink } = endpoint;
  if (ports.length === 0) return { hint: otherwise };
  if (isLink && defaultPort(node, 'in') && defaultPort(node, 'out'))
    return { hint: `leave the port name out: write ${code(node.name)}`, fix: withoutPortName(endpoint) };
  const choice = { hint: `write ${choices(ports)}`, fix: soleChoiceFix(endpoint, ports) };
  return firstThatWorks(
    didYouMean(
      written,
      ports.map(({ name }) => name),
    ),
    choice,
  );
}

function unknownPort(network: Network, endpoint: Endpoint): Report {
  const { node, port, address, span } = endpoint;
  const side = sideOf(port);
  const ports = alternatives(network, endpoint);
  const owner = ownerOf(network, node);
  const callee = node.instance ? code(network.textOf(node.instance.decl.ref)) : owner;
  if (!address?.port) {
    const hint = side === 'inport' ? `${callee} can only start a connection` : `${callee} can only end a connection`;
    return { span, message: `${owner} has no ${side}`, hint };
  }
  if (ports.some(({ name }) => name === port.name)) {
    return {
      span,
      message: `${code(network.textOf(span))} names the wrong side of ${owner}`,
      hint: `write ${code(`:${port.name}`)}`,
    };
  }
  const hasPort = ({
    inports,
    outports,
  }: {
    inports: readonly { name: string }[];
    outports: readonly { name: string }[];
  }): boolean => (side === 'inport' ? inports : outports).some(({ name }) => name === port.name);
  return {
    span: address.port,
    message: `${owner} has no ${side} ${code(port.name)}`,
    notes: otherReleasesNote(node.instance, hasPort, `has an ${side} ${code(port.name)}`),
    ...adviseOnPort(endpoint, address.port, ports, `${callee} has no ${side} at all`),
  };
}
