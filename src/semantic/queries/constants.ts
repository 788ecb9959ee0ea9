// Which constant arrives on an edge.
import type { Endpoint, Form, Node } from '../network/graph.js';
import type { Value } from '../values.js';
import { originOf, sendersOf } from './origins.js';

export interface SentConstant {
  readonly value: Value;
  readonly sender: Endpoint;
  /** Whether it is written out in the network, and not named. */
  readonly isLiteral: boolean;
}

/** The value that a node sends, whether it is written in the network or given to the node by `#bind`. */
export function constantOf({ form, traits, instance }: Node): Value | undefined {
  if (form.kind === 'constant') return form.value;
  return traits?.shape === 'constant' ? instance?.boundConstant?.value : undefined;
}

/** The constant that every message on an edge is, however many nodes hand it on. */
export function constantAt(end: Endpoint): SentConstant | undefined {
  const { sender, path } = originOf(end);
  const { form } = sender.node;
  const value = path === '' ? constantOf(sender.node) : undefined;
  return value && { value, sender, isLiteral: form.kind === 'constant' && form.syntax.kind !== 'const-name' };
}

export function boolAt(end: Endpoint): boolean | undefined {
  const value = constantAt(end)?.value;
  return value?.kind === 'bool' ? value.value : undefined;
}

/** The constant that the compiler sees at a receiver: one that is its only sender, with no declared node in between. */
export function writtenConstantAt(to: Endpoint | undefined): Extract<Form, { kind: 'constant' }> | undefined {
  const [sender, other] = to ? sendersOf(to) : [];
  return !other && sender?.node.form.kind === 'constant' ? sender.node.form : undefined;
}
