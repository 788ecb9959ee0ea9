import type { Flow } from '../../../flow/index.js';
import type { Endpoint, FileModel } from '../../../semantic/index.js';
import { unfold, type Type } from '../../../typesystem/index.js';
import type { Finish } from './finishes.js';

const ITEM_FIELDS = ['data', 'idx', 'last'];
const EVENT_TAGS = ['Open', 'Data', 'Close'];

/** `stream<T>` is an ordinary alias, so a stream is known by its shape. */
export function isStream(type: Type, { release }: FileModel): boolean {
  const shape = unfold(type);
  const has = (parts: readonly { name: string }[], names: string[]): boolean =>
    parts.length === names.length && parts.every(({ name }) => names.includes(name));
  if (release.has('unionStreams')) return shape.kind === 'tagged-union' && has(shape.tags, EVENT_TAGS);
  return shape.kind === 'record' && has(shape.fields, ITEM_FIELDS);
}

/** The edge of a stream of several messages, the first of which ends the program. */
export function streamInto(finish: Finish): Endpoint | undefined {
  return finish.straight.find((to) => {
    const { node, port } = to.edge.from;
    return (node.form.kind === 'range' || isStream(port.type, finish.network.file)) && isSeveral(finish.flow, to);
  });
}

/** A router, or a user's component around one, may have picked a single event of the stream, such as its end. */
function isSeveral(flow: Flow | undefined, to: Endpoint): boolean {
  const { count = 0, stream } = flow?.at(to) ?? {};
  const { builtin } = to.edge.from.node;
  const mayPick = builtin === undefined || ['Switch', 'Cond', 'Race'].includes(builtin);
  return count > 1 && stream !== undefined && (stream.lead > 0 || !mayPick);
}
