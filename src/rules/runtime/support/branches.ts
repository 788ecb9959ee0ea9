// Which outports of a node can be taken, also where no edge shows it.
import { inputsOf, type Flow } from '../../../flow/index.js';
import {
  argumentOf,
  baseName,
  inputOf,
  offersTo,
  sendersOf,
  type Endpoint,
  type Network,
  type Node,
  type Port,
} from '../../../semantic/index.js';
import { unfold, type Type } from '../../../typesystem/index.js';
import { constantOf } from './constants.js';
import { isStream } from './streams.js';

/** The tags, enum members or bools of a type that has no other values. */
function alternativesOf(type: Type): readonly string[] | undefined {
  const shape = unfold(type);
  if (shape.kind === 'tagged-union') return shape.tags.map(({ name }) => name);
  if (shape.kind === 'enum') return shape.members;
  return baseName(shape) === 'bool' ? ['true', 'false'] : undefined;
}

function alternativeSentBy({ node }: Endpoint): string | undefined {
  const value = constantOf(node);
  return value?.kind === 'tag' ? value.tag : value?.kind === 'bool' ? String(value.value) : undefined;
}

/** What can reach a switch and has no case. Undefined unless both the messages and the cases can be listed. */
export function uncoveredBy(network: Network, node: Node): string[] | undefined {
  const cases = (node.port('in', 'case')?.uses ?? []).flatMap(sendersOf).map(alternativeSentBy);
  const arriving = offersTo(network, inputOf(node, 'data')).flatMap(
    ({ from, type }): string | readonly string[] | undefined => alternativeSentBy(from) ?? alternativesOf(type),
  );
  if (cases.includes(undefined) || arriving.includes(undefined)) return undefined;
  const covered = new Set(cases);
  return [...new Set(arriving as string[])].filter((alternative) => !covered.has(alternative));
}

/** A `Switch` node over a union or an enum, without `else`. On a stream, that is the usual way to pick events. */
export function isOpenUnionSwitch({ file }: Network, node: Node): boolean {
  if (node.builtin !== 'Switch' || node.port('out', 'else')?.uses.length !== 0) return false;
  const type = unfold(argumentOf(node));
  return (type.kind === 'tagged-union' || type.kind === 'enum') && !isStream(type, file);
}

/** An upper bound on the rounds of a node that needs every inport. */
export const roundsOf = (flow: Flow, node: Node): number =>
  inputsOf(node).reduce((fewest, to) => Math.min(fewest, flow.at(to).count), Infinity);

/** An upper bound on the messages that leave an outport, whether it is connected or not. */
export function sentOn(flow: Flow, port: Port): number {
  const { node, name } = port;
  const firing = flow.firingOf(node);
  if (firing?.shape === 'switch' && name === 'else' && isAlwaysMatched(flow, node)) return 0;
  if (port.uses.length > 0) return flow.through(port).count;

  const inner = firing ? undefined : flow.inner.get(node);
  const own = inner?.network.output.port('in', name);
  if (inner && own) return inner.through(own).count;
  if (firing?.shape === 'condition') {
    const condition = inputOf(node, firing.forwards ? 'if' : 'data');
    if (condition && !flow.at(condition).values.mayBe(name === 'then')) return 0;
  }
  const rounds = roundsOf(flow, node);
  return firing || rounds === 0 ? rounds : Infinity;
}

function isAlwaysMatched(flow: Flow, node: Node): boolean {
  if (uncoveredBy(flow.network, node)?.length === 0) return true;
  const data = inputOf(node, 'data');
  const value = data && flow.at(data).values.exact;
  return value !== undefined && !!node.port('in', 'case')?.uses.some((to) => flow.at(to).values.exact === value);
}
