// What each shape of library node can send, given what it can receive.
import type { Shape } from '../../releases/index.js';
import { messages, UNBOUNDED } from '../traffic.js';
import { accumulator, gate, turn, waitGroup } from './counters.js';
import { answer, answerEach, constant } from './functions.js';
import { filter, forEach, map, reduce, split, tap, wrapper } from './handlers.js';
import { condition, fanIn, race, select, switchCases } from './routers.js';
import type { Behaviour, Site } from './site.js';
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
  unknown: (site) => site.sendAll(UNBOUNDED),
};

export function fire(site: Site): void {
  const hasBypass = site.node.inports.some(({ uses }) => uses[0]?.slot === '*');
  if (!hasBypass) return BEHAVIOURS[site.firing.shape](site);
  // The width of a bypass is the caller's, so nothing can be counted.
  if (site.firing.needs || site.rounds() > 0) site.sendAll(messages(Infinity));
}
