import { fatalStallIn, type Wait } from '../../flow/index.js';
import { isProgram } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { noteAt, waitingNotes } from '../support/show-flow.js';
import { code } from '../support/words.js';
import { causeOf } from './causes/index.js';

export default defineRule({
  id: 'deadlock',
  group: 'runtime',
  severity: 'error',
  summary: 'A `Main` can never reach `:stop`, or a public component can never send anything.',
  *check(file) {
    for (const network of file.networks) {
      const stall = fatalStallIn(network);
      if (!stall) continue;
      const { chain } = stall;
      const { span, message, hint, notes = [] } = causeOf(stall);
      const { flow } = chain.at(-1) as Wait;
      const isNested = flow.network !== network;
      const claim = isProgram(network) ? 'never reaches `:stop`' : 'can never send anything';
      const place = isNested ? `in ${code(flow.network.component.name)}, ` : '';
      const lastOwn = chain.findLast((wait) => wait.flow.network === network) as Wait;
      yield {
        span: isNested ? lastOwn.to.edge.from.span : span,
        message: `${code(network.component.name)} ${claim}: ${place}${message}`,
        hint,
        notes: [...waitingNotes(chain), ...(isNested && !stall.loop ? [noteAt(flow, span, message)] : []), ...notes],
      };
    }
  },
});
