import type { Network, Node, Port } from '../../semantic/index.js';
import { insert, safeFix } from '../../syntax/index.js';
import { defineRule, type Report } from '../rule.js';
import { isCommented, removeParagraphs, standsAlone } from '../support/layout.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'manual-error-forwarding',
  group: 'style',
  severity: 'warning',
  summary: 'A connection hands an error up, which `?` on the node would do.',
  fix: 'safe',
  check: (file) => file.networks.flatMap((network) => checkNetwork(network) ?? []),
});

const usesOtherThanError = (ports: readonly Port[]): boolean =>
  ports.some(({ name, uses }) => name !== 'err' && uses.length > 0);

/** The compiler counts no guard as the use of an outport, and finds no overload for some guarded nodes. */
const canBeGuarded = ({ instance, outports }: Node): boolean =>
  instance !== undefined && !instance.isGuarded && !instance.isOverloaded && usesOtherThanError(outports);

function checkNetwork(network: Network): Report | undefined {
  const { tree, source, release } = network.file;
  const uses = network.output.port('in', 'err')?.uses ?? [];
  const [written, other] = uses.filter(({ address }) => address);
  if (!written || other || !network.isWhole || !usesOtherThanError(network.output.inports)) return undefined;
  if (uses.length > 1 && !release.has('mergedErrorSenders')) return undefined;

  const { from, connection } = written.edge;
  const { node, port } = from;
  if (!connection || connection.stages[0] !== from.address || connection.stages[1] !== written.address)
    return undefined;
  if (port.name !== 'err' || port.isArray || written.port.isArray || port.uses.length > 1 || !canBeGuarded(node))
    return undefined;
  const canMove = standsAlone(source, connection) && !isCommented(tree, connection);
  return {
    span: connection,
    message: `the error of ${code(node.name)} is handed up by hand`,
    hint: `declare the node as ${code(`${network.textOf(node.span)}?`)}, and remove this connection`,
    fix: canMove
      ? safeFix('Guard the node with `?`', [insert(node.span.end, '?'), ...removeParagraphs(source, [connection])])
      : undefined,
  };
}
