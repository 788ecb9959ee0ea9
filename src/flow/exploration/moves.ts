// What a unit can do next in a run. It uses the behaviours of the flow, on one round of messages at a time.
import { inputsOf, type Endpoint } from '../../semantic/index.js';
import { fire } from '../behaviour/index.js';
import { NodeContext } from '../behaviour/node-context.js';
import { first, messages, SILENT, type Traffic } from '../traffic.js';
import type { Unit, Wire } from './circuit.js';
import type { Run } from './run.js';

export type Output = readonly [wire: Wire, traffic: Traffic];

export function isStateless({ node, traits }: Unit): boolean {
  if (traits.shape !== 'tap' || traits.survivesErrors) return traits.isStateless === true;
  // It sends exactly one of `res` and `err` if its handler does.
  return node.instance?.dependencies[0]?.entity?.traits?.shape === 'either';
}

/** The inputs of which a round takes any one. */
function rivalsOf({ node, traits }: Unit): readonly Endpoint[] {
  return traits.takesAnyOf ? (node.port('in', traits.takesAnyOf)?.uses ?? []) : [];
}

/** Whether it matters which of its senders comes first. */
export function isContested(unit: Unit): boolean {
  const { frame, node, traits } = unit;
  if (rivalsOf(unit).filter((to) => frame.flow.at(to).count > 0).length < 2) return false;
  const merged = traits.shape === 'fan-in' && node.outports[0] && frame.flow.through(node.outports[0]);
  return !merged || merged.count === Infinity || merged.values.exact === undefined;
}

/** Each set of inputs from which a stateless unit could take a round now. */
export function readyRounds(unit: Unit, run: Run): (readonly Endpoint[])[] {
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

function outputsGiven({ frame, node, traits }: Unit, at: (to: Endpoint) => Traffic): Output[] {
  const outputs: Output[] = [];
  const send = (from: Endpoint, traffic: Traffic): void => {
    const wire = frame.wireAt(from);
    if (traffic.count > 0 && wire.bound.count > 0) outputs.push([wire, traffic]);
  };
  fire(new NodeContext(node, traits, { release: frame.flow.release, at, send }));
  return outputs;
}
