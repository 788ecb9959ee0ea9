// The cases of a `Switch` node or a `switch` block.
import type { Type } from '../../typesystem/index.js';
import { inputOf, type Endpoint, type Node } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { argumentOf, offersTo } from '../network/typing.js';
import { baseName, tagNamesOf } from '../types.js';
import { constantAt } from './constants.js';
import { sendersOf } from './origins.js';
import { isStream } from './streams.js';

/** Where its patterns arrive, in the order in which they are tried. */
export const casesOf = (node: Node): Endpoint[] =>
  (node.port('in', 'case')?.uses ?? [])
    .filter(({ slot }) => typeof slot === 'number')
    .sort((a, b) => Number(a.slot) - Number(b.slot));

/** The tags, enum members or bools of a type that has no other values. */
const choicesOf = (type: Type): readonly string[] | undefined =>
  baseName(type) === 'bool' ? ['true', 'false'] : tagNamesOf(type);

function choiceSentBy(from: Endpoint): string | undefined {
  const value = constantAt(from)?.value;
  return value?.kind === 'tag' ? value.tag : value?.kind === 'bool' ? String(value.value) : undefined;
}

/** What can reach a switch and has no case. Undefined unless both the messages and the cases can be listed. */
export function uncoveredBy(network: Network, node: Node): string[] | undefined {
  const cases = (node.port('in', 'case')?.uses ?? []).flatMap(sendersOf).map(choiceSentBy);
  const arriving = offersTo(network, inputOf(node, 'data')).flatMap(
    ({ from, type }): string | readonly string[] | undefined => choiceSentBy(from) ?? choicesOf(type),
  );
  if (cases.includes(undefined) || arriving.includes(undefined)) return undefined;
  const covered = new Set(cases);
  return [...new Set(arriving as string[])].filter((choice) => !covered.has(choice));
}

/** A `Switch` node over a union or an enum, without `else`. On a stream, that is the usual way to pick events. */
export function isOpenUnionSwitch({ file }: Network, node: Node): boolean {
  if (node.traits?.shape !== 'switch' || node.port('out', 'else')?.uses.length !== 0) return false;
  const type = argumentOf(node);
  return tagNamesOf(type) !== undefined && !isStream(type, file);
}
