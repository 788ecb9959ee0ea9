// A stream was a row of structs, one for each item. It is now `Open`, a `Data` for each item, and `Close`.
// So whatever took the items one by one gets a helper in front of it that makes items again.
import { groupBy, isStream, outputsOf, streamItemOf, type Endpoint, type Network } from '../semantic/index.js';
import { UNKNOWN } from '../typesystem/index.js';
import { interpose, type Link } from './draft.js';
import { STREAM_DATA, STREAM_ITEMS } from './helpers.js';
import { takesItems } from './trigger-search.js';
import { mayShow, type Rewrite } from './rewrite.js';
import { typeAt, writeType } from './types.js';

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
  const selectors = takers.flatMap(selectorAt);
  const selects = (field: string): boolean => selectors.some(({ text }) => text.split('.')[1] === field);
  // Only `last` needs the end of the stream first. Receivers must stay in step, so all of a network wait if one does.
  const needsItems = selects('last') || takers.some((to) => mayShow(to) || to.port.type.kind === 'record');
  const isEnumerated = !needsItems && selects('idx');
  for (const [first, ...others] of groupBy(takers, (to) => rewrite.receiverAt(to).siblings).values()) {
    const item = writeType(streamItemOf(typeAt(network, first), file) ?? UNKNOWN, file);
    const sent = isEnumerated ? `${scope.library('streams.Enumerated')}<${item}>` : item;
    const helper = rewrite.declareHelper(needsItems ? STREAM_ITEMS : STREAM_DATA, sent);
    const entry = interpose(helper, rewrite.receiverAt(first), ...others.map((to) => rewrite.receiverAt(to)));
    if (isEnumerated)
      interpose(rewrite.draft.declare('enumerate', scope.libraryNode('streams.Enumerate', item)), entry);
  }
  if (needsItems) return;
  for (const selector of selectors) selector.text = selector.text.replace(/^\.data\b/, isEnumerated ? '.item' : '');
}

/** A form has the type of what it is sent, unless that only triggers it. */
function expectsStream({ file }: Network, { node, port }: Endpoint): boolean {
  if (node.instance || node.isOwn) return isStream(port.type, file);
  return node.form.kind !== 'selector' && port.name !== 'sig';
}
