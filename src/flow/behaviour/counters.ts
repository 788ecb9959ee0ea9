// Nodes that hold messages back until they have counted enough others.
import { first, messages } from '../traffic.js';
import { boundsOf } from '../values/ints.js';
import type { NodeContext } from './node-context.js';

export function gate(context: NodeContext): void {
  if (context.input('if').values.mayBe(true)) context.sendAll(first(context.rounds(), context.input('data')));
}

export function turn(context: NodeContext): void {
  context.sendAll(first(context.input('done').count + 1, context.input('data')));
}

export function waitGroup(context: NodeContext): void {
  const { count, values } = context.input('count');
  const smallest = Number(boundsOf(values).min);
  context.sendAll(messages(smallest > 0 ? Math.min(count, Math.floor(context.input('sig').count / smallest)) : count));
}

export function accumulator(context: NodeContext): void {
  const starts = context.input('init').count;
  if (starts === 0) return;
  context.send('cur', messages(starts + context.rounds(['upd', 'last'])));
  if (context.input('last').values.mayBe(true)) context.send('res', messages(context.rounds()));
}
