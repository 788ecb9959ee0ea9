// Tells when two receivers get the very same messages.
import { inputOf, type Endpoint } from '../semantic/index.js';

/** Copies are traced this far, which keeps a long chain of them cheap. */
const MAX_HOPS = 32;

/** The sender behind any fan-outs and `Pass` nodes. Receivers with one origin get equal messages in equal order. */
export function originOf(to: Endpoint): Endpoint {
  let { from } = to.edge;
  for (let hop = 0; hop < MAX_HOPS; hop++) {
    const { builtin } = from.node;
    const before = builtin === 'FanOut' || builtin === 'Pass' ? inputOf(from.node, 'data') : undefined;
    if (!before) break;
    from = before.edge.from;
  }
  return from;
}
