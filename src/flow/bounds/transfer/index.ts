// What each shape of library node can send, given what it can receive.
import type { Shape } from '../../../releases/index.js';
import { isBypassed } from '../../../semantic/index.js';
import { messages, UNBOUNDED } from '../traffic.js';
import { answer, answerEach, constant } from './functions.js';
import { filter, forEach, map, reduce, split, tap, wrapper } from './handlers.js';
import type { Behaviour, NodeContext } from './node-context.js';
import { accumulator, condition, fanIn, gate, race, select, switchCases, turn, waitGroup } from './routers.js';
import { arrayStream, collector, combiner, source, transformer } from './streams.js';

const silent: Behaviour = () => undefined;

const BEHAVIOURS: Readonly<Record<Shape, Behaviour>> = {
  all: answer,
  either: answer,
  some: answerEach,
  constant,
  'fan-out': answer,
  'fan-in': fanIn,
  condition,
  switch: switchCases,
  race,
  select,
  gate,
  turn,
  'wait-group': waitGroup,
  accumulator,
  source,
  'array-stream': arrayStream,
  transformer,
  combiner,
  collector,
  sink: silent,
  panic: silent,
  exit: silent,
  tap,
  wrapper,
  map,
  'for-each': forEach,
  split,
  filter,
  reduce,
  unknown: (context) => context.sendAll(UNBOUNDED),
};

export function fire(context: NodeContext): void {
  if (!context.node.inports.some(isBypassed)) return BEHAVIOURS[context.traits.shape](context);
  // The width of a bypass is the caller's, so nothing can be counted.
  if (context.traits.needs || context.rounds() > 0) context.sendAll(messages(Infinity));
}
