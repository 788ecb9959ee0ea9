// A stream was a row of structs, one for each item. It is now `Open`, a `Data` for each item, and `Close`.
// So whatever took the items one by one gets a helper in front of it that makes items again.
import { groupBy, isStream, outputsOf, streamItemOf, type Endpoint, type Network } from '../semantic/index.js';
import { UNKNOWN } from '../typesystem/index.js';
import { interpose, type Link } from './draft.js';
import { STREAM_DATA, STREAM_ITEMS } from './helpers.js';
import { takesItems } from './trigger-search.js';
import { mayShow, type Rewrite } from './rewrite.js';
import { typeAt, writeType } from './types.js';

const DATA = /^\.data\b/;

export function convertStreams(rewrite: Rewrite): void {
  const { network, scope } = rewrite;
  const { file } = network;
  if (file.release.has('unionStreams') || !scope.target.has('unionStreams')) return;
  for (const node of network.declared.values()) {
    const [output] = node.traits?.operation === 'struct' ? outputsOf(node) : [];
    if (output && isStream(output.port.type, file)) {
      rewrite.warn(
        output,
        'a stream item is no struct any more; make the stream with `streams.Just` or `streams.FromList`',
      );
    }
  }

  const takers = rewrite.writtenEnds.filter((to) => takesItems(network, to) && to.node.traits?.shape !== 'sink');

  // In `Cond<stream<int>>` the items go on as a stream, and only the user knows where `Open` and `Close` should go.
  const routers = takers.filter(
    (to) => expectsStream(network, to) && !(to.node.traits?.prints && rewrite.isUntyped(to.node)),
  );
  for (const to of routers)
    rewrite.warn(to, `in Neva ${scope.target.name} a stream has \`Open\` and \`Close\` messages too`);
  if (routers.length > 0) return;
  for (const to of takers) if (expectsStream(network, to)) rewrite.loosen(to.node);

  const selectorAt = (to: Endpoint): Link[] =>
    to.node.form.kind === 'selector' ? [rewrite.receiverAt(to) as Link] : [];
  // The two helpers send at different times, so a network that needs one for some receivers uses it for all.
  const needsItems = takers.some(
    (to) => mayShow(to) || to.port.type.kind === 'record' || selectorAt(to).some(({ text }) => !DATA.test(text)),
  );
  for (const [first, ...others] of groupBy(takers, (to) => rewrite.receiverAt(to).siblings).values()) {
    const item = writeType(streamItemOf(typeAt(network, first), file) ?? UNKNOWN, file);
    const node = rewrite.declareHelper(needsItems ? STREAM_ITEMS : STREAM_DATA, item);
    interpose(node, rewrite.receiverAt(first), ...others.map((to) => rewrite.receiverAt(to)));
  }
  if (!needsItems) for (const selector of takers.flatMap(selectorAt)) selector.text = selector.text.replace(DATA, '');
}

/** A form has the type of what it is sent, unless that only triggers it. */
function expectsStream({ file }: Network, { node, port }: Endpoint): boolean {
  if (node.instance || node.isOwn) return isStream(port.type, file);
  return node.form.kind !== 'selector' && port.name !== 'sig';
}
