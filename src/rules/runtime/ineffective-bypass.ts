import { isEffectiveBypass, isLibraryNative, type Edge, type Endpoint, type Network } from '../../semantic/index.js';
import { insert, unsafeFix } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { severityAtLaunch } from '../support/severity.js';
import { addressOf } from '../support/show.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'ineffective-bypass',
  group: 'runtime',
  severity: 'error',
  summary: 'An array bypass is accepted, but connects nothing.',
  fix: 'unsafe',
  *check(file) {
    for (const network of file.networks) {
      for (const edge of network.edges) {
        if (!isBypass(edge.from) || !isBypass(edge.to)) continue;
        const report = misdirected(network, edge) ?? unnamed(network, edge.to);
        if (report) yield report;
      }
    }
  },
});

const isBypass = ({ slot, port }: Endpoint): boolean => slot === '*' && port.isArray;

/** A native component does not start without its array port. */
function severityOf({ component }: Network, ...ends: Endpoint[]): Report['severity'] {
  return ends.some(({ node }) => isLibraryNative(node.instance?.callee)) ? severityAtLaunch(component) : 'warning';
}

function misdirected(network: Network, edge: Edge): Report | undefined {
  if (isEffectiveBypass(edge)) return undefined;
  const { from, to } = edge;
  const [sender, receiver] = [code(addressOf(from.port)), code(addressOf(to.port))];
  return {
    span: from.node.isOwn ? to.span : from.span,
    severity: severityOf(network, from, to),
    message: `the bypass from ${sender} to ${receiver} delivers nothing`,
    hint: `connect each slot by itself: ${code(`${addressOf(from.port, 0)} -> ${addressOf(to.port, 0)}`)}`,
    notes: [{ message: "a bypass works only from one of the component's own inports to an inport of a node" }],
  };
}

function unnamed(network: Network, to: Endpoint): Report | undefined {
  const { address, port } = to;
  if (!address?.node || address.port || port.name === '') return undefined;
  return {
    span: to.span,
    severity: severityOf(network, to),
    message: `the bypass does not reach ${code(addressOf(port))}, because it leaves out the port's name`,
    hint: `write ${code(addressOf(port, '*'))}`,
    fix: unsafeFix('Name the port', [insert(address.node.end, `:${port.name}`)]),
  };
}
