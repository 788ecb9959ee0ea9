/** A suggestion compares a name with all others, so of a flood of unknown names only the first so many get one. */
export const MAX_SUGGESTIONS = 200;

/** Edits needed to turn one word into the other, where swapping two neighbours counts as one. Gives up past `limit`. */
function distance(a: string, b: string, limit: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  [a, b] = [a.slice(same), b.slice(same)];
  if (a === '' || b === '') return a.length + b.length;
  if (limit === 0 || Math.abs(a.length - b.length) > limit) return Infinity;
  const after = (inA: number, inB: number): number => 1 + distance(a.slice(inA), b.slice(inB), limit - 1);
  const isSwap = a[0] === b[1] && a[1] === b[0];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}

/** The candidate that `word` is most likely a typo of: within two edits, or one for a short word. Case is free. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const lower = word.toLowerCase();
  let limit = word.length <= 1 ? 0 : word.length <= 4 ? 1 : 2;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > limit) continue;
    const edits = distance(lower, candidate.toLowerCase(), limit);
    if (edits > limit) continue;
    if (edits === 0) return candidate;
    [best, limit] = [candidate, edits - 1];
  }
  return best;
}
