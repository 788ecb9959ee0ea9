import { inputsOf, isComparison, type Flow } from '../../flow/index.js';
import { inputOf, type Endpoint, type Node } from '../../semantic/index.js';
import { originOf } from '../redundancy/origins.js';
import { defineRule, type Report } from '../rule.js';
import { surveyOf } from './support/flows.js';
import { settledTogether } from './support/truth.js';
import { noteAt, showNode, showReceiver, showSender, spanOf, valueNotes } from './support/wording.js';

/** The inport that decides each library component which branches on a bool. */
const CONDITIONS = new Map<string | undefined, string>([
  ['Cond', 'if'],
  ['Ternary', 'if'],
  ['Gate', 'if'],
  ['If', 'data'],
]);

export const constantCondition = defineRule({
  id: 'constant-condition',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A comparison or condition is always true or always false.',
  *check(file) {
    for (const { flow, node } of surveyOf(file).parts) {
      const report = judge(flow, node);
      if (report) yield report;
    }
  },
});

function judge(flow: Flow, node: Node): Report | undefined {
  if (isComparison(node.builtin)) return comparison(flow, node);
  if (node.builtin === 'And' || node.builtin === 'Or') return combination(flow, node);
  const inport = CONDITIONS.get(node.builtin);
  const to = inport === undefined ? undefined : inputOf(node, inport);
  const literal = to && flow.at(to).count > 0 ? literalAt(to) : undefined;
  if (!to || literal === undefined) return undefined;
  return {
    span: to.span,
    message: `${showReceiver(flow, to)} always gets \`${literal}\`, so it decides nothing`,
    hint: 'connect the condition that you meant, or wire the way that is always taken directly',
  };
}

/** A named constant is a setting that is meant to be changed, so only a literal counts. */
function literalAt(to: Endpoint): boolean | undefined {
  const { form } = originOf(to).sender.node;
  return form.kind === 'constant' && form.syntax.kind === 'bool' ? form.syntax.value : undefined;
}

function always(flow: Flow, node: Node, result: boolean): Report {
  return {
    span: spanOf(node),
    message: `${node.instance ? `the result of ${showNode(flow, node)}` : showNode(flow, node)} is always \`${result}\``,
    hint: `correct the operands, or use \`${result}\` in its place`,
  };
}

function comparison(flow: Flow, node: Node): Report | undefined {
  const result = node.outports[0] && flow.through(node.outports[0]).values.exact;
  if (typeof result !== 'boolean') return undefined;
  const operands = inputsOf(node);
  // These two are matters for `redundant-comparison`.
  if (operands.some((to) => typeof flow.at(to).values.exact === 'boolean') || isWithItself(flow, operands))
    return undefined;
  return { ...always(flow, node, result), notes: valueNotes(flow, operands) };
}

function isWithItself({ network }: Flow, operands: readonly Endpoint[]): boolean {
  const [left, right] = operands.map(originOf).map(({ sender, path }) => {
    const { form } = sender.node;
    const isNamed = form.kind === 'constant' && form.syntax.kind === 'const-name';
    return { source: isNamed ? network.textOf(sender.span) : sender, path };
  });
  return left?.source === right?.source && left?.path === right?.path;
}

function combination(flow: Flow, node: Node): Report | undefined {
  const operands = inputsOf(node);
  if (operands.some((to) => flow.at(to).count === 0)) return undefined;
  const decisive = node.builtin === 'Or';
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
