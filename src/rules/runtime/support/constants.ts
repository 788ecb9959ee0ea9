import { inputOf, sendersOf, type Endpoint, type Node, type Value } from '../../../semantic/index.js';

/** A constant on its way to a receiver. */
export interface SentConstant {
  readonly value: Value;
  readonly from: Endpoint;
}

/** The value that a node sends, whether it is written in the network or bound to a `New` node. */
export function constantOf({ form, builtin, instance }: Node): Value | undefined {
  if (form.kind === 'constant') return form.value;
  return builtin === 'New' || builtin === 'NewV2' ? instance?.boundConstant?.value : undefined;
}

/** The constants among the written senders of a node's inport. */
export function constantsInto(node: Node, inport: string, slot?: number): SentConstant[] {
  const to = inputOf(node, inport, slot);
  return (to ? sendersOf(to) : []).flatMap((from) => {
    const value = constantOf(from.node);
    return value ? [{ value, from }] : [];
  });
}
