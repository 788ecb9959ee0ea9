// Whether the operands of an operator suit it.
import { OPERATORS, type Operator } from '../../releases/index.js';
import { alternativesOf } from '../../typesystem/index.js';
import { inputOf, type Endpoint, type Node } from '../network/graph.js';
import type { Network } from '../network/network.js';
import { offersTo, type Offer } from '../network/typing.js';
import { baseName } from '../types.js';

export type OperandFault =
  | { readonly kind: 'unsuited'; readonly operand: Offer }
  | { readonly kind: 'mixed'; readonly left: Offer; readonly right: Offer };

export function operandFaultOf(network: Network, node: Node, operator: Operator): OperandFault | undefined {
  const { operands } = OPERATORS[operator];
  if (!operands) return undefined;
  const [lefts = [], rights = []] = ['left', 'right'].map((side) => offersTo(network, inputOf(node, side)));
  const unsuited = [...lefts, ...rights].filter(({ type }) =>
    alternativesOf(type).some((member) => member.kind !== 'unknown' && !operands.includes(baseName(member) ?? '')),
  );
  const operand = unsuited.find(({ isChecked }) => isChecked) ?? unsuited[0];
  if (operand) return { kind: 'unsuited', operand };
  const [left, right] = [lefts[0], rights[0]];
  if (!left || !right || !baseName(left.type) || !baseName(right.type)) return undefined;
  return baseName(left.type) === baseName(right.type) ? undefined : { kind: 'mixed', left, right };
}

/** Whether nothing but bools can reach a receiver, whatever type it takes. */
export function getsBools(network: Network, to: Endpoint): boolean {
  const offers = offersTo(network, to);
  return offers.length > 0 && offers.every(({ type }) => baseName(type) === 'bool');
}
