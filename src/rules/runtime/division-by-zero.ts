import { flowOf, roundsOf, WhatIf } from '../../flow/index.js';
import { inputOf, nodesOf, sendersOf } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { errorIf } from '../support/severity.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'division-by-zero',
  group: 'runtime',
  severity: 'error',
  summary: 'An integer is divided by a divisor that is always zero.',
  *check(file) {
    const whatIf = new WhatIf();
    for (const { network, node } of nodesOf(file, '/', '%')) {
      const divisor = inputOf(node, 'right');
      const flow = flowOf(network);
      if (!divisor || !flow || flow.at(divisor).values.exact !== 0n || roundsOf(flow, node) === 0) continue;
      yield {
        span: (sendersOf(divisor)[0] ?? divisor).span,
        severity: errorIf(whatIf.stopNeeds(flow, node.port('out', 'res'))),
        message: `${code(node.name || network.textOf(node.span))} divides by zero, which crashes the program`,
        hint: node.instance
          ? `send ${code(`${node.name}:right`)} a divisor other than \`0\``
          : 'use a divisor other than `0`',
      };
    }
  },
});
