// What sets a failing run apart from those that work.
import { itemsOf, type Channel, type Decision, type Diagnosis, type Move } from '../../../flow/index.js';
import { isKind } from '../../../releases/behaviour/index.js';
import type { Note } from '../../rule.js';
import { code } from '../../support/words.js';
import { noteOn, placeOf, senderOf } from '../../support/places.js';

const MAX_NOTES = 3;

function onDecision({ condition, holds, step }: Decision): Note[] {
  const place = placeOf(step.process.unit);
  const asked = step.action.messages[0];
  if (isKind(condition, 'unknown') && condition.names[0] === 'fails')
    return holds ? [noteOn(place, `in such a run, ${place.name} fails`)] : [];
  if (step.process.unit.traits.shape === 'switch')
    return [noteOn(place, `in such a run, ${holds ? 'a' : 'no'} case of ${place.name} matches`)];
  return [
    noteOn(place, `in such a run, the condition of ${place.name} is ${code(String(holds === (asked === condition)))}`),
  ];
}

function onMove({ step, index }: Move, channels: readonly Channel[]): Note[] {
  const { action, process } = step;
  if (action.kind !== 'select' || !process.unit.traits.takesAnyOf) return [];
  const sender = senderOf(channels[action.channels[index] as number] as Channel);
  return [
    noteOn(sender, `in such a run, a message from ${sender.name} overtakes another at ${placeOf(process.unit).name}`),
  ];
}

export function circumstancesOf({ effect, run: { state } }: Diagnosis): Note[] {
  if (effect === 'always' || effect === 'spoils') return [];
  // Of the questions that one node asks, the last settles where its message goes.
  const decisions = new Map(itemsOf(state.decisions).map((decision) => [decision.step.process, decision]));
  const moves = itemsOf(state.choices).flatMap((move) => onMove(move, state.circuit.channels));
  const notes = [...[...decisions.values()].flatMap(onDecision), ...moves].slice(-MAX_NOTES);
  return effect === 'blocks' ? notes : [...notes, { message: '`neva-lint trace` shows a run that fails' }];
}
