// Searches in spans that are sorted and do not overlap.
import type { Span } from './source.js';

/** How many of the spans start before the offset. */
export function countBefore(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as Span).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function spanAround<T extends Span>(spans: readonly T[], offset: number): T | undefined {
  const span = spans[countBefore(spans, offset + 1) - 1];
  return span && offset < span.end ? span : undefined;
}
