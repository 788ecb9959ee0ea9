// One run of a program, to be shown: a failing one if the search finds one, and else the fair one.
import type { Network } from '../semantic/index.js';
import { awaitedProcesses } from './diagnosis/hang.js';
import { callsOf, channelsOf } from './diagnosis/lineage.js';
import type { Channel, Process, Unit } from './linking/circuit.js';
import { linkProgram } from './linking/program.js';
import { chainTo, isPrompted, packetsBefore, type Event, type Packet, type Step } from './simulation/history.js';
import { endingOf, endingsOf, fails } from './simulation/outcome.js';
import type { Run } from './simulation/search.js';
import type { State } from './simulation/state.js';
import { BUDGET, Exploration } from './verdict.js';

export type Outcome = 'stops' | 'panics' | 'hangs' | 'crashes' | 'refused' | 'unknown';

/** A node that cannot move. */
export interface Waiter {
  readonly unit: Unit;
  /** What it has taken in this round. */
  readonly held: readonly Packet[];
  /** What it waits to have taken. */
  readonly offered: readonly Packet[];
  /** What it waits to get. */
  readonly awaited: readonly Channel[];
  /** Whether a message on any one of those would do. */
  readonly takesAny: boolean;
}

export interface Trace {
  readonly outcome: Outcome;
  /** The standard output up to the end, or up to the first text that is not known. */
  readonly printed: string;
  readonly isPrintedWhole: boolean;
  /** Why there is no run, or why its end is not known. */
  readonly reason?: string | undefined;
  readonly state?: State;
  /** What ended it. */
  readonly ending?: Event | undefined;
  /** The messages that were taken before its end, in order. */
  readonly deliveries: readonly Packet[];
  /** At a hang: what `:stop` waits for, directly or not, nearest first. */
  readonly waiters: readonly Waiter[];
}

/** Someone waits for this one program, so it may take longer than a check does. */
const TRACE_BUDGET = 4 * BUDGET;

const OUTCOMES = { stop: 'stops', exit: 'stops', panic: 'panics', crash: 'crashes' } as const;

export const noRun = (outcome: Outcome, reason?: string): Trace => ({
  outcome,
  reason,
  printed: '',
  isPrintedWhole: true,
  deliveries: [],
  waiters: [],
});

/** For a network that `isProgram`. */
export function traceOf(network: Network): Trace {
  const { circuits, obstacle } = linkProgram(network);
  if (obstacle) return noRun(obstacle.outcome, obstacle.text);
  const found = new Exploration(circuits, TRACE_BUDGET);
  const run = (found.realFailure ?? found.first) as Run;
  const { state } = run;
  const endings = endingsOf(state);
  const ending = endings.find(({ crash }) => crash) ?? endings[0];
  const isEndless = run.close === 'cycle' && found.isComplete && !found.ends;
  const isKnown = run === found.realFailure || isEndless || (ending !== undefined && !state.hasInput && !fails(run));
  const outcome = !isKnown ? 'unknown' : ending ? OUTCOMES[endingOf(ending)] : 'hangs';
  // What follows the first input is only one of many possible runs.
  const last = isKnown ? (ending?.step.serial ?? Infinity) : firstInputIn(state);
  const events = state.allEvents.filter(({ step }) => step.serial <= last);
  return {
    outcome,
    printed: state.textOf(events),
    isPrintedWhole: events.every(
      ({ step: { action } }) => action.kind !== 'output' || typeof (action.messages[0] ?? '') === 'string',
    ),
    reason: isEndless
      ? 'it goes round without end'
      : isKnown
        ? undefined
        : state.hasInput
          ? 'it needs input'
          : 'it runs longer than is simulated',
    state,
    ending: isKnown ? ending : undefined,
    deliveries: deliveriesIn(state, last),
    waiters: outcome === 'hangs' && !isEndless ? waitersIn(state) : [],
  };
}

const stepsOf = (state: State): Step[] => state.steps.flatMap((last) => chainTo(last));

const firstInputIn = (state: State): number =>
  stepsOf(state).reduce(
    (first, { action, serial }) => (action.kind === 'input' ? Math.min(first, serial) : first),
    Infinity,
  );

function deliveriesIn(state: State, last: number): Packet[] {
  const steps = stepsOf(state).filter(({ packets, serial }) => packets.length > 0 && serial <= last);
  return steps.sort((a, b) => a.serial - b.serial).flatMap(({ packets }) => packets);
}

/** For each delivery, how many characters of `printed` came before it. */
export function printedBefore({ state, printed }: Trace): Map<Packet, number> {
  const lengths = new Map<Packet, number>();
  if (!state) return lengths;
  const texts = new Map(state.allEvents.map((event) => [event.step, state.textOf([event])]));
  let length = 0;
  for (const step of stepsOf(state).sort((a, b) => a.serial - b.serial)) {
    for (const packet of step.packets) lengths.set(packet, Math.min(length, printed.length));
    length += texts.get(step)?.length ?? 0;
  }
  return lengths;
}

/** What the outports wait for, directly or not. Of those that only wait, it leaves out the ones behind which no message is stuck: their work is simply done. */
export function waitersIn(state: State): Waiter[] {
  const outports = state.circuit.processes.filter(({ unit }) => unit.role === 'drain');
  const waiters = new Map(awaitedProcesses(state, outports).map((process) => [process, waiterOf(state, process)]));
  const holds = ({ held, offered }: Waiter): boolean => [...held, ...offered].some(isPrompted);
  const involved = new Set([...waiters].flatMap(([process, waiter]) => (holds(waiter) ? process : [])));
  const isStarved = ({ awaited }: Waiter): boolean => awaited.some((channel) => state.count(channel) === 0);
  for (const { channels } of involved) {
    for (const channel of channels) {
      const { receiver } = channel;
      if (receiver && waiters.get(receiver)?.awaited.includes(channel)) involved.add(receiver);
    }
  }
  return [...waiters].flatMap(([process, waiter]) => (involved.has(process) || isStarved(waiter) ? waiter : []));
}

function waiterOf(state: State, process: Process): Waiter {
  const { unit } = process;
  const step = state.stepOf(process);
  const { kind, channels } = step.action;
  const stuck = state.awaitedBy(process);
  if (kind === 'send')
    return { unit, held: [], offered: stuck.flatMap(({ id }) => state.sent[id] ?? []), awaited: [], takesAny: false };
  const arrived =
    kind === 'receive' ? channels.flatMap((id) => (state.isWanted[id] ? [] : (state.taken[id] ?? []))) : [];
  // A node listens to its handler all the time, but it waits for it only after a call.
  const { asked, answered } = callsOf(state, unit);
  const answers = asked > answered ? [] : channelsOf(unit.handler?.out);
  const awaited = stuck.filter((channel) => !answers.includes(channel));
  const held = unit.traits.awaitsStreamEnd ? arrived : [...packetsBefore(step), ...arrived];
  return { unit, held, offered: [], awaited, takesAny: kind !== 'receive' };
}
