import { getsBools, soleInput, type Network, type Node } from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';
import { checkNodes } from './check-nodes.js';
import { simplification } from './rewiring/index.js';

export default defineRule({
  id: 'double-negation',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A `Not` node undoes the `Not` node before it.',
  fix: 'safe',
  check: checkNodes(['not'], checkLine),
});

/** A line of `Not` nodes cancels out in pairs, from its start. */
function checkLine(network: Network, start: Node): Report[] {
  const reports: Report[] = [];
  if (soleInput(start, 'data')?.edge.from.node.traits?.operation === 'not') return reports;
  for (let first: Node | undefined = start, second; first && (second = nextNot(first)); first = nextNot(second)) {
    const report = checkPair(network, first, second);
    if (report) reports.push(report);
  }
  return reports;
}

/** The `Not` node that gets the results of this one, and nothing else. */
function nextNot({ outports }: Node): Node | undefined {
  const uses = outports[0]?.uses;
  const to = uses?.length === 1 ? uses[0]?.edge.to : undefined;
  return to?.node.traits?.operation === 'not' && soleInput(to.node, 'data') === to ? to.node : undefined;
}

function checkPair(network: Network, first: Node, second: Node): Report | undefined {
  const [entry, again] = [soleInput(first, 'data'), soleInput(second, 'data')];
  if (!entry || !again || !getsBools(network, entry)) return undefined;
  return {
    span: again.span,
    message: `${code(second.name)} undoes the negation by ${code(first.name)}`,
    ...simplification(network, { nodes: [first, second], entry, constants: [], negates: false }),
  };
}
