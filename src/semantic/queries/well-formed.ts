// Whether a network has none of the faults that the `compile` rules report. Only then is its behaviour worth analysing.
import type { Type } from '../../typesystem/index.js';
import { memoize } from '../memoize.js';
import { outputsOf, type Node, type Port } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { offersFrom } from '../network/typing.js';
import { tagNamesOf } from '../types.js';
import { operandFaultOf } from './operands.js';
import { clashesOn, hasWrongSlot, isBypassed, isEffectiveBypass, slotCount } from './port-uses.js';

export const isWellFormed = memoize(
  (network: Network): boolean =>
    network.isWhole &&
    network.nodes.every(isWellWired) &&
    network.transfers.every(({ mismatch }) => !mismatch) &&
    network.nodes.every((node) => isWellTyped(network, node)),
);

function isWellWired(node: Node): boolean {
  const [one, other] = node.traits?.pairedPorts?.map(({ direction, name }) => node.port(direction, name)) ?? [];
  if (one && other && !isBypassed(one) && !isBypassed(other) && one.uses.length !== other.uses.length) return false;
  return node.inports.every(isUsedOnce) && node.outports.every(isUsedOnce);
}

function isUsedOnce(port: Port): boolean {
  const { uses, isArray, node } = port;
  if (uses.some(hasWrongSlot) || clashesOn(port).length > 0) return false;
  // Guards may feed the own `err` beside one connection, but a node's `err` is either guarded or connected.
  if (!isArray) return node.isOwn || uses.length < 2;
  return isBypassed(port) ? uses.every(({ edge }) => isEffectiveBypass(edge)) : slotCount(port) !== undefined;
}

/** Whether the type arguments, tag, field or operands of a node are what it asks for. */
function isWellTyped(network: Network, node: Node): boolean {
  const { form } = node;
  const sent = (): Type[] => outputsOf(node).flatMap((from) => offersFrom(network, from).map(({ type }) => type));
  if (form.kind === 'declared') return !form.instance.argumentError;
  if (form.kind === 'binary') return !operandFaultOf(network, node, form.syntax.operator.text);
  if (form.kind === 'selector') return sent().every(({ kind }) => kind !== 'unknown');
  const value = form.kind === 'constant' ? form.value : undefined;
  return value?.kind !== 'tag' || sent().every((type) => tagNamesOf(type)?.includes(value.tag));
}
