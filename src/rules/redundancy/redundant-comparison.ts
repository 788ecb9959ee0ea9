import { COMPARISONS } from '../../flow/index.js';
import {
  boolAt,
  getsBools,
  isSameOrigin,
  offersTo,
  originOf,
  reachable,
  soleInput,
  type Endpoint,
  type Network,
  type Node,
} from '../../semantic/index.js';
import { partsOf, unfold, type Type } from '../../typesystem/index.js';
import { defineRule, type Report } from '../rule.js';
import { code } from '../support/words.js';
import { checkNodes } from './check-nodes.js';
import { showSenders, simplification } from './rewiring/index.js';

export default defineRule({
  id: 'redundant-comparison',
  group: 'redundancy',
  severity: 'warning',
  summary: 'A bool is compared with a constant bool, or a value with itself.',
  fix: 'safe',
  check: checkNodes(COMPARISONS, (network, node) => {
    const [left, right] = [soleInput(node, 'left'), soleInput(node, 'right')];
    return left && right && (withItself(network, node, left, right) ?? withConstant(network, node, left, right));
  }),
});

function withConstant(network: Network, node: Node, left: Endpoint, right: Endpoint): Report | undefined {
  if (node.traits?.operation !== '==' && node.traits?.operation !== '!=') return undefined;
  // In `true == $verbose` both sides are constants, and the literal is the one to drop.
  const isLiteral = network.textOf(left.edge.from.span) === String(boolAt(left));
  const [entry, constant] = isLiteral || boolAt(right) === undefined ? [right, left] : [left, right];
  const value = boolAt(constant);
  if (value === undefined || !getsBools(network, entry)) return undefined;

  const negates = value !== (node.traits?.operation === '==');
  const written = showSenders(network, constant);
  const shown = written === code(String(value)) ? written : `${written}, which is ${code(String(value))},`;
  const effect = negates ? 'only negates it' : 'changes nothing';
  return {
    span: node.span,
    message: `comparing the bool ${showSenders(network, entry)} with ${shown} ${effect}`,
    labels: node.instance && [{ span: constant.edge.from.span, message: `always ${code(String(value))}` }],
    ...simplification(network, { nodes: [node], entry, constants: [constant], negates }),
  };
}

function withItself(network: Network, node: Node, left: Endpoint, right: Endpoint): Report | undefined {
  const first = originOf(left);
  if (!isSameOrigin(first, originOf(right))) return undefined;
  const offers = offersTo(network, left);
  if (offers.length === 0 || offers.some(({ type }) => mayHoldFloat(type))) return undefined;

  const sender = network.textOf(first.sender.span);
  const value = code(first.path === '' ? sender : `${sender} -> ${first.path}`);
  const result = String(['==', '<=', '>='].includes(node.traits?.operation ?? ''));
  const constant = !node.instance
    ? result
    : `${sender} -> ${network.file.release.has('chainedConstants') ? `${result} -> …` : `{ ${result} -> … }`}`;
  return {
    span: node.span,
    message: `${value} is compared with itself, so the result is always ${code(result)}`,
    hint: `compare it with the value that you meant, or write ${code(constant)} in place of the comparison`,
    labels: node.instance && [left, right].map(({ span }) => ({ span, message: `gets ${value}` })),
  };
}

/** NaN differs from itself, and so does whatever holds one. */
function mayHoldFloat(type: Type): boolean {
  for (const part of reachable([unfold(type)], (outer) => partsOf(outer).map(unfold))) {
    if (part.kind === 'any' || part.kind === 'unknown') return true;
    if (part.kind === 'instance' && part.definition.name.endsWith('float')) return true;
    // Every struct fits `struct {}`.
    if (part.kind === 'record' && part.fields.length === 0) return true;
  }
  return false;
}
