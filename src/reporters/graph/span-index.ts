import type { Span } from '../../syntax/index.js';

interface Entry<Value> extends Span {
  readonly value: Value;
  /** The nearest earlier entry that ends later. */
  outer?: Entry<Value> | undefined;
}

/** Finds the innermost of many spans around a given one. Of equal spans, the last given wins. */
export class SpanIndex<Value> {
  private readonly entries: Entry<Value>[];

  constructor(pairs: readonly (readonly [Span, Value])[]) {
    this.entries = pairs.map(([{ start, end }, value]) => ({ start, end, value }));
    this.entries.sort((a, b) => a.start - b.start || b.end - a.end);
    for (const [index, entry] of this.entries.entries())
      entry.outer = firstEndingAfter(this.entries[index - 1], entry.end + 1);
  }

  around({ start, end }: Span): Value | undefined {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.entries[middle] as Span).start <= start) low = middle + 1;
      else high = middle;
    }
    return firstEndingAfter(this.entries[low - 1], end)?.value;
  }
}

function firstEndingAfter<Value>(first: Entry<Value> | undefined, end: number): Entry<Value> | undefined {
  let entry = first;
  while (entry && entry.end < end) entry = entry.outer;
  return entry;
}
