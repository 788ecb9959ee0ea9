import { boolAt, getsBools, soleInput, type Network, type Node } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';
import { checkNodes } from './check-nodes.js';
import { showSenders, simplification } from './rewiring/index.js';

export default defineRule({
  id: 'redundant-ternary',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A ternary picks `true` or `false`, which its condition is already.',
  fix: 'safe',
  check: checkNodes(['ternary'], checkTernary),
});

function checkTernary(network: Network, node: Node): Report | undefined {
  const [entry, first, second] = ['if', 'then', 'else'].map((name) => soleInput(node, name));
  if (!entry || !first || !second || !getsBools(network, entry)) return undefined;
  const [whenTrue, whenFalse] = [boolAt(first), boolAt(second)];
  if (whenTrue === undefined || whenFalse === undefined) return undefined;

  const condition = showSenders(network, entry);
  if (whenTrue === whenFalse) {
    return {
      span: node.span,
      message: `the ternary picks ${code(String(whenTrue))} whatever ${condition} is`,
      hint: `make one branch ${code(String(!whenTrue))}, or send the constant without a ternary`,
    };
  }
  return {
    span: node.span,
    message: `picking ${code(String(whenTrue))} or ${code(String(whenFalse))} only ${whenTrue ? 'repeats' : 'negates'} ${condition}`,
    ...simplification(network, { nodes: [node], entry, constants: [first, second], negates: whenFalse }),
  };
}
