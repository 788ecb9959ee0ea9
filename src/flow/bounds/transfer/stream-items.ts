// The two ways in which releases wrap the items of a stream.
import { ValueSet } from '../../../typesystem/index.js';
import { messages, SILENT, unended, type Traffic } from '../traffic.js';
import { FINAL, withPayload, Values } from '../values/values.js';
import type { NodeContext } from './node-context.js';

const DATA = withPayload('Data');
const EMPTY_STREAM = Values.within(ValueSet.members(['Open', 'Close']));
const EVENTS = ValueSet.members(['Open', DATA, 'Close']);

/** What is known of the streams that a node makes. */
export interface Items {
  /** Bounds on the items of one stream. */
  readonly fewest: number;
  readonly most: number;
  readonly values: Values;
  /** The last item. */
  readonly final: Values;
}

export const ANY_ITEMS: Items = { fewest: 0, most: Infinity, values: Values.ANY, final: Values.ANY };

/** The messages of a stream with such items. */
function wrap(context: NodeContext, { most, values, final }: Items): Values {
  if (context.hasUnionStreams) return most === 0 ? EMPTY_STREAM : Values.within(EVENTS, [[DATA, values]]);
  return Values.composite([
    ['data', values],
    [FINAL, final],
  ]);
}

export function streamsOf(context: NodeContext, streams: number, items: Items): Traffic {
  const markers = context.hasUnionStreams ? 2 : 0;
  if (streams === 0 || items.most + markers === 0) return SILENT;
  const lead = Math.max(items.fewest + markers - 1, 0);
  const all = messages(streams * (items.most + markers), wrap(context, items), { ends: streams, lead });
  return items.fewest === Infinity ? unended(all) : all;
}

/** The items among the messages of a stream, unwrapped. */
export function itemsIn(context: NodeContext, { count, values }: Traffic): Traffic {
  if (!context.hasUnionStreams) return messages(count, values.part('data'));
  if (values.mayBeTagged('Data')) return messages(count);
  return values.mayBeTagged(DATA) ? messages(count, values.part(DATA)) : SILENT;
}
