// Where the messages on an edge come from, and where they go.
import { concatMap } from '../lists.js';
import { soleInput, type Endpoint } from '../network/graph.js';

/** The written senders behind a receiver: those before any fan-in, fan-out or deferring braces. */
export function sendersOf(to: Endpoint): Endpoint[] {
  const { from } = to.edge;
  const { kind } = from.node.form;
  if (kind !== 'fan-in' && kind !== 'fan-out' && kind !== 'deferred') return [from];
  return concatMap(from.node.port('in', 'data')?.uses ?? [], sendersOf);
}

/** The written receivers after a sender: those behind any fan-in, fan-out or deferring braces. */
export function receiversOf(from: Endpoint): Endpoint[] {
  const { to } = from.edge;
  const { kind } = to.node.form;
  const passes = kind === 'fan-in' || kind === 'fan-out' || (kind === 'deferred' && to.port.name === 'data');
  return passes ? concatMap(to.node.outports[0]?.uses ?? [], receiversOf) : [to];
}

/** Ends a walk round a loop, and keeps a rule linear on a long chain. */
const MAX_STEPS = 64;

export interface Origin {
  readonly sender: Endpoint;
  /** The fields that are selected on the way, as written: `.pos.x`. */
  readonly path: string;
}

/**
 * The sender behind all nodes that hand every message on as it is, such as fan-outs, `Pass` and `Lock`. For `b` in
 * `a -> pass -> .x -> b`, that is `a` with the path `.x`.
 */
export function originOf(end: Endpoint): Origin {
  let sender = end.edge.from;
  let path = '';
  for (let step = 0; step < MAX_STEPS; step++) {
    const { form, traits } = sender.node;
    const handsOn = form.kind === 'selector' || (traits?.forwards && traits.isOneForOne);
    const input = handsOn ? soleInput(sender.node, 'data') : undefined;
    if (!input) break;
    if (form.kind === 'selector') path = form.syntax.path.map(({ text }) => `.${text}`).join('') + path;
    sender = input.edge.from;
  }
  return { sender, path };
}

/** Whether both give equal messages in equal order. Two mentions of one named constant do. */
export function isSameOrigin(a: Origin, b: Origin): boolean {
  return a.path === b.path && a.sender.isResolved && identityOf(a.sender) === identityOf(b.sender);
}

function identityOf(sender: Endpoint): Endpoint | string {
  const { form } = sender.node;
  if (form.kind !== 'constant' || form.syntax.kind !== 'const-name' || form.value.kind === 'unknown') return sender;
  return `${form.syntax.ref.qualifier?.text}.${form.syntax.ref.name.text}`;
}
