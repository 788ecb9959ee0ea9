import { flowOf, roundsOf } from '../../flow/index.js';
import { concatMap, constantAt, inputOf, nodesOf, sendersOf, type NodeInNetwork } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';
import { withSimulated } from './causes/index.js';

export default defineRule({
  id: 'division-by-zero',
  group: 'runtime',
  severity: 'error',
  summary: 'An integer is divided by zero.',
  check: (file) => withSimulated(file, 'division-by-zero', concatMap(nodesOf(file, '/', '%'), alwaysZero)),
});

/** Whether that ends every run of a program is for the simulator to say. */
function alwaysZero({ network, node }: NodeInNetwork): Report[] {
  const divisor = inputOf(node, 'right');
  const written = divisor && constantAt(divisor)?.value;
  // Most divisors are constants, which need no bounds.
  const flow = written && 'value' in written && written.value !== 0n ? undefined : flowOf(network);
  if (!divisor || !flow || flow.at(divisor).values.exact !== 0n || roundsOf(flow, node) === 0) return [];
  return [
    {
      span: (sendersOf(divisor)[0] ?? divisor).span,
      severity: 'warning',
      message: `${code(node.name || network.textOf(node.span))} divides by zero, which crashes the program`,
      hint: node.instance
        ? `send ${code(`${node.name}:right`)} a divisor other than \`0\``
        : 'use a divisor other than `0`',
    },
  ];
}
