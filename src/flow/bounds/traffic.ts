// What can pass along one edge in a whole run.
import { ValueSet } from '../../typesystem/index.js';
import { Values } from './values/values.js';

export interface Traffic {
  /** An upper bound on the messages: 0 if none can ever pass, `Infinity` if there is no bound. */
  readonly count: number;
  readonly values: Values;
  /** Set where the messages are known to be those of streams. */
  readonly stream: StreamBounds | undefined;
}

export interface StreamBounds {
  /** An upper bound on the messages that end a stream. */
  readonly ends: number;
  /** A lower bound on the messages before the first of those. */
  readonly lead: number;
}

export const SILENT: Traffic = { count: 0, values: Values.NONE, stream: undefined };
export const UNBOUNDED: Traffic = { count: Infinity, values: Values.ANY, stream: undefined };

/** Larger counts are no longer exact as numbers. */
const MAX_COUNT = 2 ** 40;

export function messages(count: number, values = Values.ANY, stream?: StreamBounds): Traffic {
  return count > 0 ? { count: count > MAX_COUNT ? Infinity : count, values, stream } : SILENT;
}

const CLOSE = ValueSet.members(['Close']);

/** An upper bound on the streams that end, whether by `Close` or by an item marked `last`. */
export function endsOf({ count, values, stream }: Traffic): number {
  const mayEnd = values.mayBeTagged('Close') && values.part('last').mayBe(true);
  return mayEnd ? Math.min(count, stream?.ends ?? count) : 0;
}

/** Messages of a stream whose end never comes. */
export function unended({ count, values }: Traffic): Traffic {
  return messages(count, values.without(CLOSE).withPart('last', Values.FALSE), { ends: 0, lead: 0 });
}

/** The first `count` of the messages. */
export function first(count: number, traffic: Traffic): Traffic {
  if (count >= traffic.count) return traffic;
  const kept = messages(count, traffic.values, traffic.stream);
  return kept.stream && count <= kept.stream.lead ? unended(kept) : kept;
}

/** Any `count` of the messages, as a router picks them. */
export function some(count: number, traffic: Traffic, values = traffic.values): Traffic {
  return messages(Math.min(count, traffic.count), values, traffic.stream && { ends: traffic.stream.ends, lead: 0 });
}

/** The messages of both. */
export function merge(a: Traffic, b: Traffic): Traffic {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const stream = a.stream && b.stream && { ends: a.stream.ends + b.stream.ends, lead: 0 };
  return messages(a.count + b.count, a.values.union(b.values), stream);
}

/** The messages of either one. */
export function either(a: Traffic, b: Traffic): Traffic {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const stream = a.stream &&
    b.stream && { ends: Math.max(a.stream.ends, b.stream.ends), lead: Math.min(a.stream.lead, b.stream.lead) };
  return messages(Math.max(a.count, b.count), a.values.union(b.values), stream);
}

export function covers(a: Traffic, b: Traffic): boolean {
  if (b.count === 0) return true;
  const coversStream = !a.stream || (!!b.stream && a.stream.ends >= b.stream.ends && a.stream.lead <= b.stream.lead);
  return a.count >= b.count && coversStream && a.values.covers(b.values);
}

/** Drops the bound on whatever grew, so that the analysis of a loop ends. */
export function widen(before: Traffic, after: Traffic): Traffic {
  const count = after.count > before.count ? Infinity : before.count;
  return messages(count, before.values.covers(after.values) ? before.values : Values.ANY);
}
