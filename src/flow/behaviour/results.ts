// The values that library functions compute.
import { baseName, inputOf } from '../../semantic/index.js';
import { compare, MIRRORED, negate, type Comparison } from '../values/comparison.js';
import { boundsOf, INT_OPERATIONS, isInt } from '../values/ints.js';
import { LENGTH, Values } from '../values/values.js';
import type { Site } from './site.js';

type Result = (site: Site) => Values;

/** No list, dict or string in memory is longer. */
const ANY_LENGTH = Values.between(0n, 2n ** 48n);
const [ZERO, ONE] = [Values.exactly(0n), Values.exactly(1n)];

/** What is on an inport. Its type may tell more than its sender does. */
function operand(site: Site, name: string): Values {
  const { values } = site.input(name);
  const type = values === Values.ANY ? inputOf(site.node, name)?.port.type : undefined;
  return type && baseName(type) === 'int' ? Values.INT : values;
}

function calculate(name: keyof typeof INT_OPERATIONS, left: Values, right: Values): Values {
  const isIntOnly = name === 'Mod' || name.startsWith('Bit');
  if (isIntOnly || (isInt(left) && isInt(right))) return INT_OPERATIONS[name](boundsOf(left), boundsOf(right));
  const isText = name === 'Add' && typeof left.exact === 'string' && typeof right.exact === 'string';
  return isText && left.exact.length < 256 && right.exact.length < 256
    ? Values.exactly(left.exact + right.exact)
    : Values.ANY;
}

/** `And` if one false operand decides it, `Or` if a true one does. */
const logic =
  (decisive: boolean): Result =>
  (site) => {
    const operands = [site.input('left').values.exact, site.input('right').values.exact];
    if (operands.includes(decisive)) return Values.exactly(decisive);
    return operands.every((value) => value === !decisive) ? Values.exactly(!decisive) : Values.BOOL;
  };

function ternary(site: Site): Values {
  const condition = site.input('if').values;
  const branch = (name: string, when: boolean): Values =>
    condition.mayBe(when) ? site.input(name).values : Values.NONE;
  return branch('then', true).union(branch('else', false));
}

function match(site: Site): Values {
  const data = site.input('data').values;
  const results = site.slots('then');
  let picked = Values.NONE;
  for (const [slot, { values }] of site.slots('if').entries()) {
    const isEqual = compare('Eq', data, values).exact;
    if (isEqual !== false) picked = picked.union(results[slot]?.values ?? Values.ANY);
    if (isEqual === true) return picked;
  }
  return picked.union(site.input('else').values);
}

function field(site: Site): Values {
  const { form } = site.node;
  if (form.kind !== 'selector') return Values.ANY;
  return form.syntax.path.reduce((outer, { text }) => outer.part(text), site.input('data').values);
}

function length(site: Site): Values {
  const known = site.input('data').values.part(LENGTH);
  return known === Values.ANY ? ANY_LENGTH : known;
}

function split(site: Site): Values {
  const [text, delimiter] = [site.input('data').values.exact, site.input('delim').values.exact];
  if (typeof text !== 'string' || typeof delimiter !== 'string') return Values.ANY;
  return Values.list((delimiter === '' ? [...text] : text.split(delimiter)).map(Values.exactly));
}

function union(site: Site): Values {
  const tag = site.input('tag').values.bareTag;
  return tag === undefined ? Values.ANY : Values.tagged(tag, site.input('data').values);
}

/** By library name. Any other function may send anything. */
export const RESULTS = new Map<string | undefined, Result>([
  ['Inc', (site) => calculate('Add', operand(site, 'data'), ONE)],
  ['Dec', (site) => calculate('Sub', operand(site, 'data'), ONE)],
  ['Neg', (site) => calculate('Sub', ZERO, operand(site, 'data'))],
  ['Not', (site) => negate(site.input('data').values)],
  ['And', logic(false)],
  ['Or', logic(true)],
  ['Ternary', ternary],
  ['Match', match],
  ['Struct', (site) => Values.composite(site.node.inports.map(({ name }) => [name, site.input(name).values]))],
  ['Field', field],
  ['Union', union],
  ['Len', length],
  ['strings.Split', split],
]);
for (const name of Object.keys(INT_OPERATIONS) as (keyof typeof INT_OPERATIONS)[]) {
  RESULTS.set(name, (site) => calculate(name, operand(site, 'left'), operand(site, 'right')));
}
for (const name of Object.keys(MIRRORED) as Comparison[]) {
  RESULTS.set(name, (site) => compare(name, operand(site, 'left'), operand(site, 'right')));
}
