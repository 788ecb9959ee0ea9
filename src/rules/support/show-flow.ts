// Parts of a flow in the user's words.
import { boundsOf, isInt, type Flow, type Values } from '../../flow/index.js';
import { inputOf, type Endpoint, type Network, type Node } from '../../semantic/index.js';
import type { Span } from '../../syntax/index.js';
import type { Note } from '../rule.js';
import { showEndpoint } from './show.js';
import { code, listOf } from './words.js';

/** A flow, or a scope of a linked program. */
interface Within {
  readonly network: Network;
}

export const showNode = ({ network }: Within, node: Node): string => code(node.name || network.textOf(node.span));

export function showReceiver(flow: Within, to: Endpoint): string {
  const { form } = to.node;
  const side = form.kind === 'binary' ? `the ${to.port.name} operand of ` : '';
  if (form.kind === 'deferred')
    return to.port.name === 'sig' ? 'the trigger of the braces' : `the held-back ${showSender(flow, to.edge.from)}`;
  if (form.kind === 'switch' && to.port.name === 'case') return `the case ${showEndpoint(flow.network, to)}`;
  return side + (form.kind === 'fan-in' ? showNode(flow, to.node) : showEndpoint(flow.network, to));
}

export function showSender(flow: Within, from: Endpoint): string {
  const { kind } = from.node.form;
  const before = kind === 'fan-out' ? inputOf(from.node, 'data') : undefined;
  if (before) return showSender(flow, before.edge.from);
  return `${kind === 'switch' ? 'the case ' : ''}${showEndpoint(flow.network, from)}`;
}

export const noteAt = ({ network }: Flow, span: Span, message: string): Note => ({
  message,
  location: network.file.locate(span),
});

const MAX_SHOWN = 4;

/** To follow "is": "always `3`", "`1` or `4`", "between 0 and 2". Undefined if there is nothing to tell. */
function showValues(values: Values): string | undefined {
  const { exact, set, bareTag } = values;
  if (exact !== undefined) return `always ${code(typeof exact === 'string' ? `'${exact}'` : String(exact))}`;
  if (bareTag) return `always ${code(bareTag)}`;
  if (!isInt(values)) return undefined;
  if (set.ints.length <= MAX_SHOWN && set.ints.every(([low, high]) => low === high)) {
    return listOf(
      set.ints.map(([low]) => code(String(low))),
      'or',
    );
  }
  const { min, max } = boundsOf(values);
  const isVast = (end: bigint): boolean => end <= -(2n ** 40n) || end >= 2n ** 40n;
  if (isVast(min)) return isVast(max) ? undefined : `at most ${max}`;
  return isVast(max) ? `at least ${min}` : `between ${min} and ${max}`;
}

/** A note for each input whose values are worth telling. */
export function valueNotes(flow: Flow, inputs: readonly Endpoint[]): Note[] {
  return inputs.flatMap((to) => {
    const values = showValues(flow.at(to).values);
    const { form } = to.edge.from.node;
    const isEvident = form.kind === 'constant' && form.syntax.kind !== 'const-name';
    return values && !isEvident ? noteAt(flow, to.span, `what reaches ${showReceiver(flow, to)} is ${values}`) : [];
  });
}
