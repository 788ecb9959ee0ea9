import { releasesWith } from '../../releases/index.js';
import { groupBy, unnamedDependencyOf, wouldLoseGuard, type Endpoint, type Network } from '../../semantic/index.js';
import { insert, safeFix, unsafeFix } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { nameDependency } from '../support/dependencies.js';
import { otherReleasesNote } from '../support/library.js';
import { addressOf } from '../support/show.js';
import { code, codeList } from '../support/words.js';

const withName = ({ address, span }: Endpoint, name: string): ReturnType<typeof insert> =>
  insert((address?.node ?? span).end, `:${name}`);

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
  const guard =
    ports.length === 2 && node.port('out', 'err') && port.direction === 'out' && network.output.port('in', 'err');
  const split =
    port.direction === 'in'
      ? `end one connection with ${choices} and start another`
      : `end one connection with ${code(node.name)} and start the next with ${choices}`;
  return {
    span,
    message: `node ${code(node.name)} has the ${side}s ${codeList(ports.map(({ name }) => name))}, so the port must be named`,
    notes: otherReleasesNote(
      node.instance,
      (other) => (port.direction === 'in' ? other.inports : other.outports).length === 1,
      `has a single ${side}`,
    ),
    hint: `${isLink ? `split the chain: ${split}` : `write ${choices}`}${guard ? '; or pass `err` on with `?` after the node' : ''}`,
    fix: only && !isLink ? unsafeFix(`Write ${code(addressOf(only))}`, [withName(endpoint, only.name)]) : undefined,
  };
}

/** `node -> …` on a guarded node, where the compiler may take `err` for the outport that is meant. */
function leftToChance({ file }: Network, endpoint: Endpoint): Report | undefined {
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
    fix: isLink ? undefined : safeFix(`Write ${address}`, [withName(endpoint, endpoint.port.name)]),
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
