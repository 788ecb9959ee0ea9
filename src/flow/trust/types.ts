import { baseName, inputOf, offersFrom, offersTo, tagOf, type Network, type Node } from '../../semantic/index.js';
import type { BinaryOperator } from '../../syntax/index.js';
import { unfold, type Type } from '../../typesystem/index.js';

/** Whether every message fits its receiver, and every tag, field and operand is what its place asks for. */
export function isWellTyped(network: Network): boolean {
  return network.transfers.every(({ mismatch }) => !mismatch) && network.nodes.every((node) => fits(network, node));
}

function fits(network: Network, node: Node): boolean {
  const { form } = node;
  switch (form.kind) {
    case 'declared':
      return !form.instance.argumentError;
    case 'constant': {
      const { value } = form;
      return value.kind !== 'tag' || typesFrom(network, node).every((type) => hasTag(type, value.tag));
    }
    case 'selector':
      return typesFrom(network, node).every(({ kind }) => kind !== 'unknown');
    case 'binary':
      return suitsOperands(network, node, form.syntax.operator.text);
    default:
      return true;
  }
}

function typesFrom(network: Network, { outports }: Node): Type[] {
  const from = outports[0]?.uses[0];
  return from ? offersFrom(network, from).map(({ type }) => unfold(type)) : [];
}

const hasTag = (type: Type, tag: string): boolean =>
  type.kind === 'enum' ? type.members.includes(tag) : tagOf(type, tag) !== undefined;

function suitsOperands(network: Network, node: Node, operator: BinaryOperator): boolean {
  if (operator === '==' || operator === '!=') return true;
  const offers = ['left', 'right'].flatMap((name) => offersTo(network, inputOf(node, name)));
  const [base, ...others] = new Set(offers.map(({ type }) => baseName(type)));
  if (others.length > 0 || (base === 'bool') !== (operator === '&&' || operator === '||')) return false;
  return base === 'int' || !['%', '**', '&', '|', '^'].includes(operator);
}
