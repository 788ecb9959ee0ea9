/** Past these the engine gives a typed error, where it would otherwise overflow the stack or run out of memory. */
export const LIMITS = {
  /** Levels of nesting; each alias on the way is a level too. */
  depth: 512,
  /** Different applications of definitions that one call of the resolver expands. */
  expansions: 100_000,
  /** Alternatives that come of multiplying out one intersection of unions, or one difference of records. */
  alternatives: 100_000,
  /** Different combinations of types that one subtyping check compares. */
  comparisons: 500_000,
  /** How often one subtyping check looks at a type, repeats included. */
  steps: 5_000_000,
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

/** The limit that a caught exception stands for. Any other exception is thrown again. */
export function asLimitError(thrown: unknown): LimitError {
  if (thrown instanceof LimitReached) return thrown.error;
  // The caller may have used up most of the stack before the engine began to count.
  if (isStackOverflow(thrown)) return { kind: 'limit', limit: 'depth' };
  throw thrown;
}

/** Firefox has an error class of its own for this; the other JavaScript engines throw a `RangeError`. */
function isStackOverflow(thrown: unknown): boolean {
  if (thrown instanceof RangeError) return thrown.message.includes('call stack');
  return thrown instanceof Error && thrown.name === 'InternalError';
}
