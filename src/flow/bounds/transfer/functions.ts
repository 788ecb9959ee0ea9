// Nodes that take a message from every inport and answer it, and the values that they compute.
import type { Operation } from '../../../releases/index.js';
import { baseName, constantOf, inputOf } from '../../../semantic/index.js';
import { first, messages } from '../traffic.js';
import { compare, COMPARISONS, negate } from '../values/comparison.js';
import { boundsOf, INT_OPERATIONS, isInt } from '../values/ints.js';
import { LENGTH, Values } from '../values/values.js';
import type { NodeContext } from './node-context.js';

type Result = (context: NodeContext) => Values;

/** No list, dict or string in memory is longer. */
const ANY_LENGTH = Values.between(0n, 2n ** 48n);
const [ZERO, ONE] = [Values.exactly(0n), Values.exactly(1n)];

/** What is on an inport. Its type may tell more than its sender does. */
function operand(context: NodeContext, name: string): Values {
  const { values } = context.input(name);
  const type = values === Values.ANY ? inputOf(context.node, name)?.port.type : undefined;
  return type && baseName(type) === 'int' ? Values.INT : values;
}

function calculate(name: keyof typeof INT_OPERATIONS, left: Values, right: Values): Values {
  const isIntOnly = ['%', '&', '|', '^'].includes(name);
  if (isIntOnly || (isInt(left) && isInt(right))) return INT_OPERATIONS[name](boundsOf(left), boundsOf(right));
  const isText = name === '+' && typeof left.exact === 'string' && typeof right.exact === 'string';
  return isText && left.exact.length < 256 && right.exact.length < 256
    ? Values.exactly(left.exact + right.exact)
    : Values.ANY;
}

/** `And` if one false operand decides it, `Or` if a true one does. */
const logic =
  (decisive: boolean): Result =>
  (context) => {
    const operands = [context.input('left').values.exact, context.input('right').values.exact];
    if (operands.includes(decisive)) return Values.exactly(decisive);
    return operands.every((value) => value === !decisive) ? Values.exactly(!decisive) : Values.BOOL;
  };

function ternary(context: NodeContext): Values {
  const condition = context.input('if').values;
  const branch = (name: string, when: boolean): Values =>
    condition.mayBe(when) ? context.input(name).values : Values.NONE;
  return branch('then', true).union(branch('else', false));
}

function match(context: NodeContext): Values {
  const data = context.input('data').values;
  const results = context.slots('then');
  let picked = Values.NONE;
  for (const [slot, { values }] of context.slots('if').entries()) {
    const isEqual = compare('==', data, values).exact;
    if (isEqual !== false) picked = picked.union(results[slot]?.values ?? Values.ANY);
    if (isEqual === true) return picked;
  }
  return picked.union(context.input('else').values);
}

function field(context: NodeContext): Values {
  const { form } = context.node;
  if (form.kind !== 'selector') return Values.ANY;
  return form.syntax.path.reduce((outer, { text }) => outer.part(text), context.input('data').values);
}

function length(context: NodeContext): Values {
  const known = context.input('data').values.part(LENGTH);
  return known === Values.ANY ? ANY_LENGTH : known;
}

function split(context: NodeContext): Values {
  const [text, delimiter] = [context.input('data').values.exact, context.input('delim').values.exact];
  if (typeof text !== 'string' || typeof delimiter !== 'string') return Values.ANY;
  return Values.list((delimiter === '' ? [...text] : text.split(delimiter)).map(Values.exactly));
}

function union(context: NodeContext): Values {
  const tag = context.input('tag').values.bareTag;
  return tag === undefined ? Values.ANY : Values.tagged(tag, context.input('data').values);
}

/** Any other function may send anything. */
const RESULTS = new Map<Operation | undefined, Result>([
  ['increment', (context) => calculate('+', operand(context, 'data'), ONE)],
  ['decrement', (context) => calculate('-', operand(context, 'data'), ONE)],
  ['negate', (context) => calculate('-', ZERO, operand(context, 'data'))],
  ['not', (context) => negate(context.input('data').values)],
  ['&&', logic(false)],
  ['||', logic(true)],
  ['ternary', ternary],
  ['match', match],
  ['struct', (context) => Values.composite(context.node.inports.map(({ name }) => [name, context.input(name).values]))],
  ['field', field],
  ['union', union],
  ['length', length],
  ['split-text', split],
]);
for (const name of Object.keys(INT_OPERATIONS) as (keyof typeof INT_OPERATIONS)[]) {
  RESULTS.set(name, (context) => calculate(name, operand(context, 'left'), operand(context, 'right')));
}
for (const name of COMPARISONS) {
  RESULTS.set(name, (context) => compare(name, operand(context, 'left'), operand(context, 'right')));
}

export function answer(context: NodeContext): void {
  const rounds = context.rounds();
  if (rounds === 0) return;
  if (context.traits.forwards) context.sendAll(first(rounds, context.input('data')));
  else context.sendAll(messages(rounds, RESULTS.get(context.traits.operation)?.(context)));
}

/** For a node whose outports need different inports. */
export function answerEach(context: NodeContext): void {
  context.sendAll(({ port }) => messages(context.rounds(context.traits.needs?.[port.name])));
}

export function constant(context: NodeContext): void {
  const value = constantOf(context.node);
  context.sendAll(messages(context.rounds(), value && Values.of(value, context.wiring.release.has('enums'))));
}
