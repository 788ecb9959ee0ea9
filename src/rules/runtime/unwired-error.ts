import { flowOf } from '../../flow/index.js';
import type { Endpoint, Network } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { addressOf, showEndpoint } from '../support/show.js';
import { code, listOf } from '../support/words.js';

export default defineRule({
  id: 'unwired-error',
  group: 'runtime',
  severity: 'warning',
  summary: 'Several senders share the `err` outport in a way of which the release wires only one.',
  *check(file) {
    const merges = file.release.has('mergedErrorSenders');
    for (const network of file.networks) {
      const uses = network.output.port('in', 'err')?.uses ?? [];
      if (uses.length < 2 || uses.every(({ edge }) => edge.from.node.traits?.prints)) continue;
      const guards = uses.filter(({ edge }) => !edge.connection);
      const written = uses.find(({ edge }) => edge.connection);
      if (merges && (!written || isSoleReceiver(written))) continue;
      if (flowOf(network)) yield merges && written ? nested(network, written, guards) : unmerged(network, uses, guards);
    }
  },
});

function isSoleReceiver({ edge, address }: Endpoint): boolean {
  const [, receiver] = edge.connection?.stages ?? [];
  return (
    receiver === address || (receiver?.kind === 'fan' && receiver.items.length === 1 && receiver.items[0] === address)
  );
}

const sendersText = (network: Network, uses: readonly Endpoint[]): string =>
  listOf(uses.map(({ edge }) => showEndpoint(network, edge.from)));

const NOTES = [{ message: 'which one is chosen anew at each build, and the others block on their first error' }];

function unmerged(network: Network, uses: readonly Endpoint[], guards: readonly Endpoint[]): Report {
  const senders = guards.map(({ edge }) => addressOf(edge.from.port));
  if (guards.length < uses.length) senders.push('…');
  return {
    span: (guards.at(-1) as Endpoint).span,
    message: `only one of ${sendersText(network, uses)} is wired to \`:err\` in Neva ${network.file.release.name}`,
    hint: `remove each \`?\`, and merge all errors in one fan-in: ${code(`[${senders.join(', ')}] -> :err`)}`,
    notes: NOTES,
  };
}

function nested(network: Network, written: Endpoint, guards: readonly Endpoint[]): Report {
  const { from } = written.edge;
  return {
    span: written.span,
    message: `this \`:err\` is not merged with the guarded ${sendersText(network, guards)}, so only one side is wired`,
    hint: from.node.instance
      ? `give it a connection of its own: ${code(`${addressOf(from.port, from.slot)} -> :err`)}`
      : 'send to a node `pass Pass<error>` here, and write `pass -> :err` as a connection of its own',
    notes: NOTES,
  };
}
