import { constantAt, nodesOf, sendersOf } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { codeList } from '../support/words.js';

export default defineRule({
  id: 'fan-in-case',
  group: 'runtime',
  severity: 'warning',
  summary: 'One case of a switch lists several constants, of which only one is compared.',
  *check(file) {
    if (!file.release.has('untriggeredConstants')) return;
    for (const { network, node } of nodesOf(file, 'switch')) {
      for (const pattern of node.port('in', 'case')?.uses ?? []) {
        const senders = sendersOf(pattern);
        if (senders.length < 2 || !senders.every(constantAt) || !network.isWhole) continue;
        const values = senders.map(({ span }) => network.textOf(span));
        const { from } = pattern.edge;
        yield {
          span: from.node.form.kind === 'fan-in' ? from.span : pattern.span,
          message: `this case compares each message with only one of ${codeList(values)}, picked by chance`,
          hint: `write one case for each of ${codeList(values)}, and join their branches with a \`FanIn\` node`,
          notes: [{ message: 'a list of senders is a fan-in, not a list of alternatives' }],
        };
      }
    }
  },
});
