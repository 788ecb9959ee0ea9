// Finds conditions on one message that have only one outcome together, such as `x > 5 && x < 3`.
import { inputsOf, isSameOrigin, originOf, type Endpoint, type Node, type Origin } from '../../semantic/index.js';
import { ValueSet, type Scalar } from '../../typesystem/index.js';
import { isComparison, type Flow } from '../index.js';
import { MIRRORED, type Comparison } from './values/comparison.js';

const MAX_DEPTH = 6;

interface Truth {
  readonly subject: Origin;
  /** What the subject may be at all. */
  readonly range: ValueSet;
  readonly holds: ValueSet;
}

/** The message that both operands of an `And` or `Or` test, if together they leave only one result. */
export function settledTogether(flow: Flow, node: Node): Endpoint | undefined {
  const truth = combined(flow, node, 0);
  return truth && isSettled(truth) ? truth.subject.sender : undefined;
}

const isSettled = ({ range, holds }: Truth): boolean =>
  holds.isEmpty() || (!mayBeNaN(range) && range.isSubsetOf(holds));

/** NaN fails a comparison and its opposite alike, and no value set holds it. */
const mayBeNaN = (range: ValueSet): boolean => range.floats.length > 0;

/** Undefined also where the condition is settled by itself, for it is reported there. */
function truthAt(flow: Flow, to: Endpoint, depth: number): Truth | undefined {
  const { sender, path } = originOf(to);
  if (path !== '' || depth > MAX_DEPTH || flow.at(to).values.exact !== undefined) return undefined;
  const { node } = sender;
  if (isComparison(node.traits?.operation)) return compared(flow, node, node.traits.operation);
  const truth = node.traits?.operation === 'not' ? negated(flow, node, depth + 1) : combined(flow, node, depth + 1);
  return truth && !isSettled(truth) ? truth : undefined;
}

function negated(flow: Flow, node: Node, depth: number): Truth | undefined {
  const [truth] = inputsOf(node).map((to) => truthAt(flow, to, depth));
  return truth && !mayBeNaN(truth.range) ? { ...truth, holds: truth.range.difference(truth.holds) } : undefined;
}

function combined(flow: Flow, node: Node, depth: number): Truth | undefined {
  if (node.traits?.operation !== '&&' && node.traits?.operation !== '||') return undefined;
  const [a, b] = inputsOf(node).map((to) => truthAt(flow, to, depth));
  if (!a || !b || !isSameOrigin(a.subject, b.subject)) return undefined;
  const holds = node.traits?.operation === '&&' ? a.holds.intersection(b.holds) : a.holds.union(b.holds);
  return { subject: a.subject, range: a.range.union(b.range), holds };
}

function compared(flow: Flow, node: Node, comparison: Comparison): Truth | undefined {
  const operands = inputsOf(node);
  const to = operands.find((operand) => flow.at(operand).values.exact === undefined);
  const limit = operands.map((operand) => flow.at(operand).values.exact).find((exact) => exact !== undefined);
  if (!to || limit === undefined) return undefined;
  const set = satisfying(to.port.name === 'left' ? comparison : MIRRORED[comparison], limit);
  // `==` and `!=` take any two types, but an order is among values of one kind.
  const { set: all } = flow.at(to).values;
  const range = typeof limit === 'number' ? all : all.difference(ValueSet.every('float'));
  const isOrder = comparison !== '==' && comparison !== '!=';
  const kept = isOrder ? range.only(typeof limit === 'number' ? 'float' : 'int') : range;
  return set && { subject: originOf(to), range: kept, holds: set.intersection(kept) };
}

function satisfying(comparison: Comparison, limit: Scalar): ValueSet | undefined {
  if (comparison === '==') return ValueSet.of(limit);
  if (comparison === '!=') return ValueSet.of(limit).complement();
  if (typeof limit !== 'bigint' && typeof limit !== 'number') return undefined;
  return comparison === '<' || comparison === '<='
    ? ValueSet.interval({ max: limit, excludesMax: comparison === '<' })
    : ValueSet.interval({ min: limit, excludesMin: comparison === '>' });
}
