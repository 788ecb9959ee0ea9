/** Past these the engine gives a typed error, where it would otherwise overflow the stack or run out of memory. */
export const LIMITS = {
  /** Levels of nesting; each alias on the way is a level too. */
  depth: 512,
  /** Different applications of definitions that one call of the resolver expands. */
  expansions: 100_000,
  /** Alternatives that come of multiplying out one intersection of unions. */
  alternatives: 100_000,
  /** Different pairs of types that one subtyping check compares. */
  comparisons: 500_000,
} as const;

export type Limit = keyof typeof LIMITS;

export interface LimitError {
  readonly kind: 'limit';
  readonly limit: Limit;
}

/** Unwinds a recursion. Every entry point catches it and returns its `error`. */
export class LimitReached extends Error {
  readonly error: LimitError;

  constructor(limit: Limit) {
    super(`the limit on ${limit} was reached`);
    this.error = { kind: 'limit', limit };
  }
}

/** The depth one level further in. */
export function deeper(depth: number): number {
  if (depth >= LIMITS.depth) throw new LimitReached('depth');
  return depth + 1;
}

/** The limit behind a caught exception. Any other exception is not ours to handle and goes on. */
export function limitBehind(thrown: unknown): LimitError {
  if (thrown instanceof LimitReached) return thrown.error;
  // The caller may have used up most of the stack before the engine began to count.
  if (thrown instanceof RangeError && thrown.message.includes('call stack')) return { kind: 'limit', limit: 'depth' };
  throw thrown;
}
