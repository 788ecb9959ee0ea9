import { injectionInto, nodesOf, waiterIn } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { writtenName } from '../support/show.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'slow-reducer',
  group: 'runtime',
  severity: 'warning',
  summary: 'The handler of `streams.Reduce` waits for something, so its last answer can be left out of the result.',
  *check(file) {
    if (file.release.has('reduceAwaitsLastAnswer')) return;
    for (const { network, node } of nodesOf(file, 'reduce')) {
      const reducer = node.instance && injectionInto(node.instance)?.met.keys().next().value;
      const waiter = reducer && waiterIn(reducer);
      if (!reducer || !waiter || !network.isWhole) continue;
      yield {
        span: reducer.decl.ref,
        message: `${code(writtenName(reducer))} waits for ${code(waiter)}, so the result of ${code(node.name)} may miss the last item`,
        hint: `do the slow work in a \`streams.ForEach\` node before ${code(node.name)}, and only compute in the reducer`,
        notes: [{ message: 'once its stream has closed, `Reduce` waits only about a millisecond for an answer' }],
      };
    }
  },
});
