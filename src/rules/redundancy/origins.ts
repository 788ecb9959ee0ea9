// Where the messages on a port come from.
import { inputOf, offersTo, type Endpoint, type Network, type Node, type Value } from '../../semantic/index.js';
import { unfold, type Type } from '../../typesystem/index.js';

/** Walks end here. That keeps a rule linear, and ends a walk round a loop. */
const MAX_STEPS = 64;

/** The library components that hand on each message from `data` as it is, and in order. */
const CARRIERS = new Set(['FanOut', 'Lock', 'Pass']);

/** The library components that send one message after taking one from each inport. */
// prettier-ignore
const ONE_FOR_ONE = new Set([
  ...CARRIERS, 'New', 'NewV2', 'Field', 'Ternary', 'Len', 'Not', 'And', 'Or', 'Eq', 'Ne', 'Gt', 'Ge', 'Lt', 'Le',
  'Add', 'Sub', 'Mul', 'Div', 'Mod', 'Pow', 'Inc', 'Dec', 'Neg',
]);

/** The end of the edge into an inport, if there is just one. */
export function soleInput(node: Node, name: string): Endpoint | undefined {
  const uses = node.port('in', name)?.uses;
  return uses?.length === 1 ? uses[0] : undefined;
}

export interface Origin {
  readonly sender: Endpoint;
  /** The fields that are selected on the way, as written: `.pos.x`. */
  readonly path: string;
}

/** The sender whose every message reaches a receiver. */
export function originOf(to: Endpoint): Origin {
  let sender = to.edge.from;
  let path = '';
  for (let step = 0; step < MAX_STEPS; step++) {
    const { form, builtin = '' } = sender.node;
    const input = form.kind === 'selector' || CARRIERS.has(builtin) ? soleInput(sender.node, 'data') : undefined;
    if (!input) break;
    if (form.kind === 'selector') path = form.syntax.path.map(({ text }) => `.${text}`).join('') + path;
    sender = input.edge.from;
  }
  return { sender, path };
}

/** The value of every message to a receiver, if a constant decides it. */
export function constantAt(to: Endpoint): Value | undefined {
  const { sender, path } = originOf(to);
  const { form, builtin, instance } = sender.node;
  if (path !== '') return undefined;
  if (form.kind === 'constant') return form.value;
  return builtin === 'New' || builtin === 'NewV2' ? instance?.boundConstant?.value : undefined;
}

export function boolAt(to: Endpoint): boolean | undefined {
  const constant = constantAt(to);
  return constant?.kind === 'bool' ? constant.value : undefined;
}

function isBool(type: Type): boolean {
  const unfolded = unfold(type);
  return unfolded.kind === 'instance' && unfolded.definition.scalar === 'bool';
}

/** Whether nothing but bools can reach a receiver, whatever type it takes. */
export function getsBools(network: Network, to: Endpoint): boolean {
  const offers = offersTo(network, to);
  return offers.length > 0 && offers.every(({ type }) => isBool(type));
}

/** Whether each message to a receiver needs one from a node first, so that waiting for that node adds nothing. */
export function isPacedBy(to: Endpoint, pacer: Node): boolean {
  const nodes = new Set([to.edge.from.node]);
  for (const node of nodes) {
    if (node === pacer) return true;
    if (nodes.size > MAX_STEPS) break;
    if (!ONE_FOR_ONE.has(node.builtin ?? '')) continue;
    for (const { name } of node.inports) nodes.add(inputOf(node, name)?.edge.from.node ?? node);
  }
  return false;
}
