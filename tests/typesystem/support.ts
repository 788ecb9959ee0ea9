import * as assert from 'uvu/assert';
import { explainError, loadDefinitions, loadType, printType, Resolver, simplify } from '../../src/typesystem/index.js';

export function valueOf(result) {
  if (!result.ok) assert.unreachable(explainError(result.error));
  return result.value;
}

export function errorOf(result) {
  assert.not(result.ok, 'expected a failure');
  return result.error;
}

/** Reads resolved types in the scope of some definitions. */
export function readerOf(definitions = '') {
  const resolver = new Resolver();
  const scope = valueOf(loadDefinitions(definitions, { resolver }));
  return (text) => valueOf(loadType(text, { scope, resolver }));
}

export const simplified = (type, options?) => printType(valueOf(simplify(type, options)), options);

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** The aliases `name0` to `name40`, each of which uses the one before it twice. */
export function doubling(name, first, double, parameters = '') {
  const rest = times(40, (n) => `type ${name}${n + 1}${parameters} ${double(`${name}${n}`)}`);
  return [`type ${name}0${parameters} ${first}`, ...rest, ''].join('\n');
}

/** A list that recurs after `period` levels. Two with coprime periods meet again only after the product of those. */
export const loop = (name, period) => `type ${name} ${'list<'.repeat(period)}${name}${'>'.repeat(period)}`;
