import { LIBRARY, releasesWith } from '../../../releases/index.js';
import {
  groupBy,
  MAX_SUGGESTIONS,
  type AddressFault,
  type Endpoint,
  type Network,
  type Node,
  type Port,
} from '../../../semantic/index.js';
import { replace, unsafeFix, type Name } from '../../../syntax/index.js';
import type { Advice, Report } from '../../rule.js';
import { otherReleasesNote, qualifiedName } from '../../support/library.js';
import { addressOf, sideOf } from '../../support/show.js';
import { didYouMean } from '../../support/suggest.js';
import { code, codeList } from '../../support/words.js';

export function unresolvedAddresses(network: Network): Report[] {
  const faults = network.addressFaults;
  if (faults.length === 0) return [];
  const nodes = groupBy(
    faults.filter(({ reason }) => reason === 'no-node'),
    ({ endpoint }) => endpoint.node.name,
  );
  const ports = faults.flatMap(({ reason, endpoint }) =>
    reason === 'no-port' || reason === 'wrong-side' ? endpoint : [],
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

function unknownNode(network: Network, faults: readonly AddressFault[], suggests: boolean): Report[] {
  const [name, ...others] = new Set(faults.flatMap(({ endpoint }) => endpoint.address?.node ?? []));
  if (!name || network.body.nodes.some((node) => node.kind === 'broken' && network.lostWords.has(name.text))) return [];
  return [
    {
      span: name,
      message: `there is no node ${code(name.text)} in ${code(network.component.name)}`,
      labels: others.slice(0, 3).map((span) => ({ span, message: 'also used here' })),
      hint: `declare it above \`---\`, with its component: ${code(`${name.text} ${likelyComponent(network, name.text)}`)}`,
      ...(suggests && adviseOnNode(network, name, faults[0]?.endpoint)),
    },
  ];
}

/** A node is often named after its component. */
function likelyComponent({ file }: Network, nodeName: string): string {
  const isMeant = (name: string): boolean => name.toLowerCase() === nodeName.replaceAll('_', '').toLowerCase();
  const own = file.components.slice(0, MAX_SUGGESTIONS).find(({ name }) => isMeant(name));
  if (own) return own.name;
  const row = LIBRARY.find(
    ({ kind, name, releases }) => kind === 'component' && isMeant(name) && file.release.isIn(releases),
  );
  return row ? qualifiedName(row) : '…';
}

function adviseOnNode(network: Network, name: Name, endpoint: Endpoint | undefined): Advice | undefined {
  const { file, input, output, declared } = network;
  const prefixed = (prefix: string, what: string): Advice => ({
    hint: `${code(name.text)} is ${what}: write ${code(prefix + name.text)}`,
    fix: unsafeFix(`Write ${code(prefix + name.text)}`, [replace(name, prefix + name.text)]),
  });
  if (!endpoint?.address?.port) {
    if (input.port('out', name.text) ?? output.port('in', name.text))
      return prefixed(':', `a port of ${code(network.component.name)}`);
    if (file.lookUp({ ...name, qualifier: undefined, name }).kind === 'const') return prefixed('$', 'a constant');
  }
  const named = [...declared.values()].find(
    (node) => node.instance?.decl.ref.name.text.toLowerCase() === name.text.toLowerCase(),
  );
  if (named && !named.instance?.decl.name && !file.release.has('unnamedNodes')) {
    return {
      hint: `a node takes its component's name only in Neva ${releasesWith('unnamedNodes')}; give it this name`,
    };
  }
  return didYouMean(name, declared.keys()) ?? (named && { hint: `did you mean ${code(named.name)}?` });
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

/** Those that are still free, if any are. */
function choices(ports: readonly Port[]): string {
  const free = ports.filter(({ uses, isArray }) => isArray || uses.length === 0);
  return codeList(
    (free.length > 0 ? free : ports).map((port) => addressOf(port)),
    'or',
  );
}

function reversed(network: Network, from: Endpoint, to: Endpoint): Report {
  const [sender, receiver] = [network.textOf(to.span), network.textOf(from.span)];
  return {
    span: { start: from.span.start, end: to.span.end },
    message: `this connection runs the wrong way: ${code(receiver)} receives and ${code(sender)} sends`,
    hint: `write ${code(`${sender} -> ${receiver}`)}`,
    fix: unsafeFix('Reverse the connection', [replace(from.span, sender), replace(to.span, receiver)]),
  };
}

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
    return { span, message, hint: `${hint}; a connection reads \`sender -> receiver\`` };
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
  };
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
    hint: ports.length > 0 ? `write ${choices(ports)}` : `${callee} has no ${side} at all`,
    notes: otherReleasesNote(node.instance, hasPort, `has an ${side} ${code(port.name)}`),
    ...didYouMean(
      address.port,
      ports.map(({ name }) => name),
    ),
  };
}
