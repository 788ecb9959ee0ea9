// What a unit can do next in a run. It uses the behaviours of the flow, on one round of messages at a time.
import { firingTable, type Shape } from '../../releases/index.js';
import type { Endpoint } from '../../semantic/index.js';
import { fire } from '../behaviour/index.js';
import { Site } from '../behaviour/site.js';
import { inputsOf } from '../firing.js';
import { first, messages, SILENT, type Traffic } from '../traffic.js';
import type { Unit, Wire } from './circuit.js';
import type { Run } from './run.js';

export type Output = readonly [wire: Wire, traffic: Traffic];

/** Shapes that keep nothing from one round to the next, with the inport on which they take any one slot. */
const STATELESS = new Map<Shape, string | undefined>([
  ['all', undefined],
  ['either', undefined],
  ['constant', undefined],
  ['fan-out', undefined],
  ['condition', undefined],
  ['switch', undefined],
  ['fan-in', 'data'],
  ['race', 'case'],
  ['select', 'if'],
]);

export function isStateless({ frame, node, firing }: Unit): boolean {
  if (firing.shape !== 'tap' || firing.survivesErrors) return STATELESS.has(firing.shape);
  // It sends exactly one of `res` and `err` if its handler does.
  const handler = node.instance?.dependencies[0]?.entity?.libraryName;
  return firingTable(frame.flow.release).get(handler ?? '')?.shape === 'either';
}

/** The inputs of which a round takes any one. */
function rivalsOf({ node, firing }: Unit): readonly Endpoint[] {
  return node.port('in', STATELESS.get(firing.shape) ?? '#')?.uses ?? [];
}

/** Whether it matters which of its senders comes first. */
export function isContested(unit: Unit): boolean {
  const { frame, node, firing } = unit;
  if (rivalsOf(unit).filter((to) => frame.flow.at(to).count > 0).length < 2) return false;
  const merged = firing.shape === 'fan-in' && node.outports[0] && frame.flow.through(node.outports[0]);
  return !merged || merged.count === Infinity || merged.values.exact === undefined;
}

/** Each set of inputs from which a stateless unit could take a round now. */
export function roundsOf(unit: Unit, run: Run): (readonly Endpoint[])[] {
  const isReady = (to: Endpoint): boolean => run.peek(unit.frame.wireAt(to)) !== undefined;
  const rivals = rivalsOf(unit);
  const needed = inputsOf(unit.node).filter(({ port }) => port !== rivals[0]?.port);
  if (!needed.every(isReady)) return [];
  return rivals.length === 0 ? [needed] : rivals.filter(isReady).map((to) => [...needed, to]);
}

/** What may leave a stateless unit in one round. */
export function outputsOfRound(unit: Unit, round: readonly Endpoint[], run: Run): Output[] {
  return outputsGiven(unit, (to) => (round.includes(to) ? messages(1, run.peek(unit.frame.wireAt(to))) : SILENT));
}

/** What may have left any other unit by now, given how much it has got. */
export function outputsSoFar(unit: Unit, run: Run): Output[] {
  return outputsGiven(unit, (to) => first(run.countOn(unit.frame.wireAt(to)), unit.frame.flow.at(to)));
}

function outputsGiven({ frame, node, firing }: Unit, at: (to: Endpoint) => Traffic): Output[] {
  const outputs: Output[] = [];
  const send = (from: Endpoint, traffic: Traffic): void => {
    const wire = frame.wireAt(from);
    if (traffic.count > 0 && wire.bound.count > 0) outputs.push([wire, traffic]);
  };
  fire(new Site(node, firing, { release: frame.flow.release, at, send }));
  return outputs;
}
