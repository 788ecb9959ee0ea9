import { inputsOf, upstream, type Endpoint } from '../../../semantic/index.js';
import type { Span } from '../../../syntax/index.js';
import type { Note } from '../../rule.js';

/** What keeps a chain of waiting from moving. */
export interface Cause {
  /** Whether it is that a stream has no end. */
  readonly isLostEnd?: boolean;
  /** In the network where the chain ends. */
  readonly span: Span;
  readonly message: string;
  readonly hint: string;
  readonly notes?: readonly Note[];
}

/** A cause is looked for this far back, which keeps many findings cheap. */
const MAX_SENDERS = 128;

/** Nearest first. */
export const sendersBehind = (end: Endpoint): Set<Endpoint> => upstream([end], inputsOf, MAX_SENDERS);
