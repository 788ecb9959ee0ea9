// Nodes that make, combine and collect streams.
import { inputsOf } from '../../../semantic/index.js';
import { endsOf, merge, messages, SILENT, unended } from '../traffic.js';
import { boundsOf, greatest, least } from '../values/ints.js';
import { ELEMENT, FINAL, LENGTH, Values } from '../values/values.js';
import type { NodeContext } from './node-context.js';
import { ANY_ITEMS, streamsOf, type Items } from './stream-items.js';

export function source(context: NodeContext): void {
  const rounds = context.rounds();
  if (rounds > 0) context.sendAll(streamsOf(context, rounds, itemsOf(context)));
}

function itemsOf(context: NodeContext): Items {
  const { values } = context.input('data');
  switch (context.traits.operation) {
    case 'range':
      return range(context);
    case 'stream-of-one':
      return { fewest: 1, most: 1, values, final: values };
    case 'stream-of-characters': {
      if (typeof values.exact !== 'string') return ANY_ITEMS;
      const { length } = [...values.exact];
      return { ...ANY_ITEMS, fewest: length, most: length };
    }
    case 'stream-of-items': {
      if (values.part(LENGTH) === Values.ANY) return ANY_ITEMS;
      const { min, max } = boundsOf(values.part(LENGTH));
      return { fewest: Number(min), most: Number(max), values: values.part(ELEMENT), final: values.part(FINAL) };
    }
    default:
      return ANY_ITEMS;
  }
}

/** `to` is left out, and a range counts down if `from` is the larger. */
function range(context: NodeContext): Items {
  const { form } = context.node;
  const end = (name: 'from' | 'to'): unknown =>
    form.kind === 'range' ? form.syntax[name].value : context.input(name).values.exact;
  const [from, to] = [end('from'), end('to')];
  if (typeof from !== 'bigint' || typeof to !== 'bigint') return ANY_ITEMS;
  if (from === to) return context.traits.overshoots ? { ...ANY_ITEMS, fewest: Infinity } : { ...ANY_ITEMS, most: 0 };
  const final = from < to ? to - 1n : to + 1n;
  const length = Math.abs(Number(to - from));
  const values = Values.between(least(from, final), greatest(from, final));
  return { fewest: length, most: length, values, final: Values.exactly(final) };
}

export function arrayStream(context: NodeContext): void {
  const slots = context.slots('port');
  const ends = context.rounds();
  if (!context.hasUnionStreams && slots[0]?.count === 0) return;
  // With union streams it opens one at launch, and the next as soon as it has closed that.
  const markers = context.hasUnionStreams ? 2 * ends + 1 : 0;
  const all = messages(slots.reduce(merge, SILENT).count + markers, Values.ANY, { ends, lead: slots.length - 1 });
  context.sendAll(ends === 0 ? unended(all) : all);
}

export function transformer(context: NodeContext): void {
  const data = context.input('data');
  context.sendAll(messages(data.count, Values.ANY, { ends: endsOf(data), lead: data.stream?.lead ?? 0 }));
}

export function combiner(context: NodeContext): void {
  if (context.rounds() === 0) return;
  const ends = Math.max(...inputsOf(context.node).map((to) => endsOf(context.wiring.at(to))));
  context.sendAll(messages(Infinity, Values.ANY, { ends, lead: 0 }));
}

export function collector(context: NodeContext): void {
  const data = context.input(context.node.inports[0]?.name ?? '');
  const result = messages(Math.min(endsOf(data), context.rounds()));
  context.sendAll(({ port }) => (port.name === 'err' ? messages(data.count) : result));
}
