import { releasesWith } from '../../releases/index.js';
import {
  groupBy,
  unnamedDependencyOf,
  wouldLoseGuard,
  type Endpoint,
  type Network,
  type Port,
} from '../../semantic/index.js';
import { insert, safeFix, unsafeFix, type Fix } from '../../syntax/index.js';
import { defineRule, firstThatWorks, type Advice, type Report } from '../rule.js';
import { nameDependency } from '../support/dependencies.js';
import { otherReleasesNote } from '../support/library.js';
import { NetworkEdit } from '../support/network-edit.js';
import { addressOf } from '../support/show.js';
import { code, codeList } from '../support/words.js';
import { hasUnhandledError } from './usage/unused.js';

const withName = ({ address, span }: Endpoint, name: string): ReturnType<typeof insert> =>
  insert((address?.node ?? span).end, `:${name}`);

function naming(network: Network, endpoint: Endpoint, port: Port): Fix | undefined {
  const address = addressOf(port, endpoint.slot);
  if (!endpoint.isLink) return unsafeFix(`Write ${code(address)}`, [withName(endpoint, port.name)]);
  const written = network.textOf(endpoint.span);
  const [end, start] = port.direction === 'in' ? [address, written] : [written, address];
  return new NetworkEdit(network).splitAt(endpoint, end, start).fix('Split the chain');
}

/** With `?`, a node that has a result and an unhandled `err` needs no port name. */
function guarding({ output }: Network, { node, port }: Endpoint): Advice | undefined {
  if (port.direction === 'in' || node.outports.length !== 2 || !hasUnhandledError(node) || !output.port('in', 'err'))
    return undefined;
  return {
    hint: `pass \`err\` on with \`?\` after the node, and ${code(node.name)} alone then means the other outport`,
    fix: unsafeFix('Pass the error on with `?`', [insert(node.span.end, '?')]),
  };
}

function ambiguous(network: Network, endpoint: Endpoint): Report {
  const { node, port, span, isLink, slot } = endpoint;
  const side = `${port.direction}port`;
  const ports = node.ports(port.direction);
  const free = ports.filter(({ uses, isArray }) =>
    isArray ? slot !== undefined : slot === undefined && uses.length === 0,
  );
  const likely = free.length > 1 ? free.filter(({ name }) => name !== 'err') : free;
  const choices = codeList(
    (likely.length > 0 ? likely : ports).map((choice) => addressOf(choice, slot)),
    'or',
  );
  const [only] = likely.length === 1 ? likely : [];
  const split =
    port.direction === 'in'
      ? `end one connection with ${choices} and start another`
      : `end one connection with ${code(node.name)} and start the next with ${choices}`;
  const named = {
    hint: isLink ? `split the chain: ${split}` : `write ${choices}`,
    fix: only && naming(network, endpoint, only),
  };
  return {
    span,
    message: `node ${code(node.name)} has the ${side}s ${codeList(ports.map(({ name }) => name))}, so the port must be named`,
    notes: otherReleasesNote(
      node.instance,
      (other) => (port.direction === 'in' ? other.inports : other.outports).length === 1,
      `has a single ${side}`,
    ),
    ...firstThatWorks(guarding(network, endpoint), named),
  };
}

/** `node -> …` on a guarded node, where the compiler may take `err` for the outport that is meant. */
function leftToChance(network: Network, endpoint: Endpoint): Report | undefined {
  const { file } = network;
  const { isResolved, node, isLink } = endpoint;
  if (!isResolved || !endpoint.address || endpoint.address.port || node.outports.length !== 2) return undefined;
  const dependency = node.instance && wouldLoseGuard(node.instance) ? unnamedDependencyOf(node.instance) : undefined;
  const picksResult = file.release.has('guardPicksResult');
  if (picksResult && !dependency) return undefined;
  const address = code(addressOf(endpoint.port));
  const note = picksResult
    ? `Neva ${file.release.name} forgets the \`?\` of a node whose dependency has no name`
    : `it reliably skips \`err\` in Neva ${releasesWith('guardPicksResult')}`;
  return {
    span: endpoint.span,
    message: `the compiler picks an outport of the guarded node ${code(node.name)} at random here`,
    notes: [{ message: note }],
    hint: isLink ? `split the chain, and start the next connection with ${address}` : `write ${address}`,
    fix: isLink
      ? naming(network, endpoint, endpoint.port)
      : safeFix(`Write ${address}`, [withName(endpoint, endpoint.port.name)]),
    ...(picksResult && dependency && nameDependency(dependency)),
    severity: 'warning',
  };
}

export default defineRule({
  id: 'missing-port-name',
  group: 'compile',
  severity: 'error',
  summary: 'An address leaves out the port name although the node has several ports on that side.',
  fix: 'safe',
  *check(file) {
    for (const network of file.networks) {
      if (network.addressFaults.length === 0 && file.release.has('unnamedDependencyKeepsGuard')) continue;
      const endpoints = network.addressFaults.flatMap(({ reason, endpoint }) =>
        reason === 'needs-name' ? endpoint : [],
      );
      for (const [endpoint] of groupBy(endpoints, ({ address }) => address).values())
        yield ambiguous(network, endpoint);
      for (const { from } of network.edges) {
        const report = leftToChance(network, from);
        if (report) yield report;
      }
    }
  },
});
