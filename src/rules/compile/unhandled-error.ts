import { doubtsOf, inputsOf, isMain, memoize, type Endpoint, type Network, type Node } from '../../semantic/index.js';
import { insert, unsafeFix, type Fix } from '../../syntax/index.js';
import { defineRule, firstThatWorks, type Advice } from '../rule.js';
import { otherReleasesNote } from '../support/library.js';
import { connectionInto, itemsOf, NetworkEdit } from '../support/network-edit.js';
import { nameSpanOf } from '../support/show.js';
import { code, codeList } from '../support/words.js';
import { hasUnhandledError } from './usage/unused.js';

function adviceFor(network: Network, node: Node): Advice {
  const { output, component } = network;
  const address = `${node.name}:err`;
  const [ownError] = output.port('in', 'err')?.uses ?? [];
  const pass = `; to pass it on, give ${code(component.name)} an outport \`err error\` and write \`?\` after the node`;
  if (!output.port('in', 'err')) return sendToPanic(network, address, isMain(component) ? '' : pass);
  const guard = {
    hint: `write \`?\` after the node to pass its errors to \`:err\`, or connect ${code(address)} yourself`,
    fix: unsafeFix('Pass the error on with `?`', [insert(node.span.end, '?')]),
  };
  // A guard does not count as a use of the node's outports, and some releases do not merge it with other senders.
  const edit = ownError ? withSender(network, ownError, address) : undefined;
  const joined = edit && { hint: `add it to the senders of \`:err\`: ${code(edit.text)}`, fix: edit.fix };
  return joined && !network.file.release.has('mergedErrorSenders')
    ? firstThatWorks(joined, guard)
    : firstThatWorks(guard, joined);
}

/** Each finding spells out the whole fan-in, so a longer one is left alone. */
const MAX_SENDERS = 32;

const panicsIn = memoize(({ nodes }: Network) => nodes.filter(({ traits }) => traits?.shape === 'panic'));

/** Adds a sender to those of a receiver, if that ends a connection of two stages. */
function withSender(
  network: Network,
  to: Endpoint,
  sender: string,
): { text: string; fix: Fix | undefined } | undefined {
  const connection = connectionInto(to);
  const head = connection?.stages[0];
  if (!connection || !head || (head.kind === 'fan' && head.items.length >= MAX_SENDERS)) return undefined;
  const edit = new NetworkEdit(network).replace(head, `[${[...itemsOf(network, head), sender].join(', ')}]`);
  return { text: edit.textOf(connection), fix: edit.rearrange(connection).fix(`Connect ${code(sender)}`) };
}

function sendToPanic(network: Network, address: string, otherwise: string): Advice {
  const advice = (how: string, fix: Fix | undefined): Advice => ({
    hint: `to end the program on an error, ${how}${otherwise}`,
    fix,
  });
  const panics = panicsIn(network).slice(-MAX_SENDERS);
  const idle = panics.find((panic) => inputsOf(panic).length === 0);
  const [taken] = idle ? [] : panics.flatMap(inputsOf).filter(connectionInto).reverse();
  const joined = taken && withSender(network, taken, address);
  if (joined) return advice(`add it to the senders of ${code(taken.node.name)}: ${code(joined.text)}`, joined.fix);
  const edit = new NetworkEdit(network);
  const text = `${address} -> ${idle?.name ?? edit.addNode('panic', edit.library('runtime.Panic'))}`;
  const declare = idle ? '' : `declare ${codeList(edit.addedNodes)} and `;
  return advice(`${declare}add ${code(text)}`, edit.addConnection(text).fix(`Connect ${code(address)}`));
}

export default defineRule({
  id: 'unhandled-error',
  group: 'compile',
  severity: 'error',
  summary: 'An `err` outport is neither connected nor guarded with `?`.',
  fix: 'unsafe',
  *check(file) {
    for (const network of file.networks) {
      for (const node of network.declared.values()) {
        if (!hasUnhandledError(node) || !node.isMentioned || doubtsOf(network).has(node)) continue;

        yield {
          span: nameSpanOf(node),
          message: `nothing handles the errors that ${code(`${node.name}:err`)} sends`,
          notes: otherReleasesNote(
            node.instance,
            ({ outports }) => !outports.some(({ name }) => name === 'err'),
            'has no `err` outport',
          ),
          ...adviceFor(network, node),
        };
      }
    }
  },
});
