import { isComparison, libraryNodesIn, settledTogether, type Flow } from '../../flow/index.js';
import {
  boolAt,
  constantAt,
  inputOf,
  inputsOf,
  isSameOrigin,
  originOf,
  type Endpoint,
  type Node,
} from '../../semantic/index.js';
import { defineRule, type Report } from '../rule.js';
import { noteAt, showNode, showReceiver, showSender, valueNotes } from '../support/show-flow.js';
import { nameSpanOf } from '../support/show.js';

export default defineRule({
  id: 'constant-condition',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A comparison or condition is always true or always false.',
  *check(file) {
    for (const { flow, node } of libraryNodesIn(file, decides)) {
      const report = judge(flow, node);
      if (report) yield report;
    }
  },
});

function decides(node: Node): boolean {
  const operation = node.traits?.operation;
  return isComparison(operation) || operation === '&&' || operation === '||' || literalConditionOf(node) !== undefined;
}

function literalConditionOf(node: Node): Endpoint | undefined {
  const inport = node.traits?.condition;
  const to = inport === undefined ? undefined : inputOf(node, inport);
  return to && literalAt(to) !== undefined ? to : undefined;
}

function judge(flow: Flow, node: Node): Report | undefined {
  if (isComparison(node.traits?.operation)) return comparison(flow, node);
  if (node.traits?.operation === '&&' || node.traits?.operation === '||') return combination(flow, node);
  const to = literalConditionOf(node);
  if (!to || flow.at(to).count === 0) return undefined;
  return {
    span: to.span,
    message: `${showReceiver(flow, to)} always gets \`${literalAt(to)}\`, so it decides nothing`,
    hint: 'connect the condition that you meant, or wire the way that is always taken directly',
  };
}

/** A named constant is a setting that is meant to be changed, so only a literal counts. */
function literalAt(to: Endpoint): boolean | undefined {
  return constantAt(to)?.isLiteral ? boolAt(to) : undefined;
}

function always(flow: Flow, node: Node, result: boolean): Report {
  return {
    span: nameSpanOf(node),
    message: `${node.instance ? `the result of ${showNode(flow, node)}` : showNode(flow, node)} is always \`${result}\``,
    hint: `correct the operands, or use \`${result}\` in its place`,
  };
}

function comparison(flow: Flow, node: Node): Report | undefined {
  const result = node.outports[0] && flow.through(node.outports[0]).values.exact;
  if (typeof result !== 'boolean') return undefined;
  const operands = inputsOf(node);
  const [left, right] = operands.map(originOf);
  const hasBoolConstant = operands.some((to) => typeof flow.at(to).values.exact === 'boolean');
  // Both are matters for `redundant-comparison`.
  if (hasBoolConstant || (left && right && isSameOrigin(left, right))) return undefined;
  return { ...always(flow, node, result), notes: valueNotes(flow, operands) };
}

function combination(flow: Flow, node: Node): Report | undefined {
  const operands = inputsOf(node);
  if (operands.some((to) => flow.at(to).count === 0)) return undefined;
  const decisive = node.traits?.operation === '||';
  const literals = operands.map(literalAt);
  if (literals.includes(decisive)) return always(flow, node, decisive);
  if (!literals.includes(undefined)) return always(flow, node, !decisive);

  const subject = settledTogether(flow, node);
  if (!subject) return undefined;
  const value = showSender(flow, subject);
  const message = decisive
    ? `every value of ${value} meets one of the two conditions`
    : `no value of ${value} meets both conditions`;
  return { ...always(flow, node, decisive), notes: [noteAt(flow, subject.span, message)] };
}
