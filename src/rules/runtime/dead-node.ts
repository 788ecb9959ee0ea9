import { flowsIn, stallsIn } from '../../flow/index.js';
import { defineRule } from '../rule.js';
import { waitingNotes } from '../support/show-flow.js';
import { causeOf } from './causes/index.js';

export default defineRule({
  id: 'dead-node',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node can never fire, although its component still answers.',
  *check(file) {
    for (const flow of flowsIn(file)) {
      for (const stall of stallsIn(flow)) {
        const { chain, loop } = stall;
        // A branch that is never taken and a stream that never ends have rules of their own.
        if (!loop && chain[0]?.to.edge.from.node.traits?.shape !== 'wait-group') continue;
        const { span, message, hint, notes } = causeOf(stall);
        yield {
          span,
          message: `${loop ? 'this loop never runs' : 'this wait group never sends'}: ${message}`,
          hint,
          notes: loop ? waitingNotes(chain.slice(chain.indexOf(loop))) : notes,
        };
      }
    }
  },
});
