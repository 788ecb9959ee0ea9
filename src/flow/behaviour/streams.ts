// Nodes that make, combine and collect streams.
import { inputsOf } from '../firing.js';
import { endsOf, merge, messages, SILENT, unended } from '../traffic.js';
import { boundsOf, greatest, least } from '../values/ints.js';
import { ELEMENT, FINAL, LENGTH, Values } from '../values/values.js';
import type { Site } from './site.js';
import { ANY_ITEMS, streamsOf, type Items } from './stream-items.js';

export function source(site: Site): void {
  const rounds = site.rounds();
  if (rounds > 0) site.sendAll(streamsOf(site, rounds, itemsOf(site)));
}

function itemsOf(site: Site): Items {
  const { values } = site.input('data');
  switch (site.node.builtin) {
    case 'Range':
    case 'streams.Range':
      return range(site);
    case 'streams.Just':
      return { fewest: 1, most: 1, values, final: values };
    case 'streams.FromString': {
      if (typeof values.exact !== 'string') return ANY_ITEMS;
      const { length } = [...values.exact];
      return { ...ANY_ITEMS, fewest: length, most: length };
    }
    case 'streams.FromDict':
      return ANY_ITEMS;
    default: {
      if (values.part(LENGTH) === Values.ANY) return ANY_ITEMS;
      const { min, max } = boundsOf(values.part(LENGTH));
      return { fewest: Number(min), most: Number(max), values: values.part(ELEMENT), final: values.part(FINAL) };
    }
  }
}

/** `to` is left out, and a range counts down if `from` is the larger. */
function range(site: Site): Items {
  const { form } = site.node;
  const end = (name: 'from' | 'to'): unknown =>
    form.kind === 'range' ? form.syntax[name].value : site.input(name).values.exact;
  const [from, to] = [end('from'), end('to')];
  if (typeof from !== 'bigint' || typeof to !== 'bigint') return ANY_ITEMS;
  if (from === to) return site.firing.overshoots ? { ...ANY_ITEMS, fewest: Infinity } : { ...ANY_ITEMS, most: 0 };
  const final = from < to ? to - 1n : to + 1n;
  const length = Math.abs(Number(to - from));
  const values = Values.between(least(from, final), greatest(from, final));
  return { fewest: length, most: length, values, final: Values.exactly(final) };
}

export function arrayStream(site: Site): void {
  const slots = site.slots('port');
  const ends = site.rounds();
  if (!site.hasUnionStreams && slots[0]?.count === 0) return;
  // With union streams it opens one at launch, and the next as soon as it has closed that.
  const markers = site.hasUnionStreams ? 2 * ends + 1 : 0;
  const all = messages(slots.reduce(merge, SILENT).count + markers, Values.ANY, { ends, lead: slots.length - 1 });
  site.sendAll(ends === 0 ? unended(all) : all);
}

export function transformer(site: Site): void {
  const data = site.input('data');
  site.sendAll(messages(data.count, Values.ANY, { ends: endsOf(data), lead: data.stream?.lead ?? 0 }));
}

export function combiner(site: Site): void {
  if (site.rounds() === 0) return;
  const ends = Math.max(...inputsOf(site.node).map((to) => endsOf(site.wiring.at(to))));
  site.sendAll(messages(Infinity, Values.ANY, { ends, lead: 0 }));
}

export function collector(site: Site): void {
  const data = site.input(site.node.inports[0]?.name ?? '');
  const result = messages(Math.min(endsOf(data), site.rounds()));
  site.sendAll(({ port }) => (port.name === 'err' ? messages(data.count) : result));
}
