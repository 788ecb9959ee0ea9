// In the generated Go, a connection is a variable that is named after the paths to its two ports, joined by `_`. So
// `a -> b` inside a node `x` gets the same name as `x_a -> x_b` beside that node.
import { componentOf, type Edge, type Endpoint, type Network } from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { renameNode } from '../../support/renaming/node.js';
import { severityAtLaunch } from '../../support/severity.js';
import { addressOf } from '../../support/show.js';
import { code } from '../../support/words.js';

/** Only these keep their names: the ports of a component that is written in Neva are dissolved. */
const isOnNative = ({ node: { instance } }: Endpoint): boolean =>
  instance?.callee?.kind === 'component' && instance.callee.isNative;

const nameOf = ({ port, slot }: Endpoint): string => addressOf(port, slot);

/** The connection inside one of the network's nodes whose ends, with that node's name before them, are these. */
function twinOf(network: Network, sender: string, receiver: string): [Network, Edge] | undefined {
  for (let cut = sender.indexOf('_'); cut >= 0; cut = sender.indexOf('_', cut + 1)) {
    const host = network.declared.get(sender.slice(0, cut))?.instance;
    const inner = host && receiver.startsWith(`${host.name}_`) ? componentOf(host)?.network : undefined;
    if (!inner) continue;
    const [from, to] = [sender.slice(cut + 1), receiver.slice(cut + 1)];
    const edge = inner.declared
      .get(from.slice(0, from.indexOf(':')))
      ?.outports.flatMap(({ uses }) => uses.map((use) => use.edge))
      .find((edge) => nameOf(edge.from) === from && nameOf(edge.to) === to);
    const twin: [Network, Edge] | undefined =
      edge && isOnNative(edge.from) && isOnNative(edge.to) ? [inner, edge] : twinOf(inner, from, to);
    if (twin) return twin;
  }
  return undefined;
}

export function wireNameLimits(network: Network): Report[] {
  const reports: Report[] = [];
  // A clash takes a node of one of the user's own components, which most bodies lack.
  if (!network.instances.some(({ callee }) => callee?.file.package.module)) return reports;
  for (const { from, to } of network.edges) {
    if (!from.node.name.includes('_') || !to.node.name.includes('_') || !isOnNative(from) || !isOnNative(to)) continue;
    const [inner, twin] = twinOf(network, nameOf(from), nameOf(to)) ?? [];
    if (!inner || !twin) continue;
    const [own, other] = [`${from.node.name} -> ${to.node.name}`, `${twin.from.node.name} -> ${twin.to.node.name}`];
    reports.push({
      span: from.span,
      message: `${code(own)} gets the same name in the generated Go as ${code(other)} in ${code(inner.component.name)}, so the build fails`,
      notes: [{ message: 'the other connection', location: inner.file.locate(twin.from.span) }],
      hint: `rename ${code(from.node.name)} or ${code(to.node.name)}`,
      fix: renameNode(network, from.node, `${from.node.name}2`),
      severity: severityAtLaunch(network.component),
    });
  }
  return reports;
}
