// The ways in which a run can go on, and which of them the search must try.
//
// A process that waits on given channels does the same whenever it is served, so the order of such steps never matters,
// and the machine takes them all at once. What is left are the processes that take whichever message comes first.
import type { Channel, Process } from '../linking/circuit.js';
import type { Move, Packet, Step } from './history.js';
import type { Machine } from './machine.js';
import type { State } from './state.js';

const movesUpTo = (step: Step, count: number): Move[] => Array.from({ length: count }, (_, index) => ({ step, index }));

/** The answers to the first open question that concerns one process alone. Nothing else can change them. */
export function localMoves(machine: Machine): Move[] | undefined {
  const { state } = machine;
  for (const process of machine.choosers) {
    const step = state.stepOf(process);
    const { kind, channels, messages } = step.action;
    if (kind === 'choose') return movesUpTo(step, messages[0] as number);
    if (kind === 'peek') {
      const index = channels.findIndex((id) => state.backlog(id) > 0);
      if (index >= 0) return [{ step, index }];
    } else if (kind === 'decide' && state.missing[step.process.id]) {
      return machine.decisionsAt(step);
    }
  }
  return undefined;
}

/** Every message that a selecting process can take, oldest first. */
export function selections({ state, choosers }: Machine): Move[] {
  const moves: Move[] = [];
  for (const process of choosers) {
    const step = state.stepOf(process);
    const { kind, channels } = step.action;
    for (let index = 0; kind === 'select' && index < channels.length; index++) {
      const id = channels[index] as number;
      if (state.sent[id] !== state.taken[id]) moves.push({ step, index });
    }
  }
  return moves.length > 1 ? oldestFirst(state, moves) : moves;
}

function oldestFirst(state: State, moves: Move[]): Move[] {
  const ageOf = ({ step, index }: Move): number =>
    (state.head(step.action.channels[index] as number) as Packet).sender.serial;
  return moves.sort((a, b) => ageOf(a) - ageOf(b));
}

/**
 * Partial-order reduction. If no further message can come to a selecting process before it has taken one, it loses
 * nothing by going first, and the other processes' moves need not be tried here: they stay possible.
 */
export function reduced(state: State, moves: readonly Move[]): readonly Move[] {
  if (moves.length < 2 || moves.every(({ step }) => step === moves[0]?.step)) return moves;
  const selecting = new Set(moves.map(({ step }) => step.process));
  for (const process of selecting) {
    const movers = moversWithout(state, selecting, process);
    const mayFill = ({ id, sender }: Channel): boolean => state.backlog(id) === 0 && !!sender && movers.has(sender);
    if (!state.awaitedBy(process).some(mayFill)) return moves.filter(({ step }) => step.process === process);
  }
  return moves;
}

/** The processes that may take a step while one of the selecting ones stands still. */
function moversWithout(state: State, selecting: ReadonlySet<Process>, still: Process): Set<Process> {
  const movers = new Set(selecting);
  movers.delete(still);
  const missing = state.missing.slice();
  for (const mover of movers) {
    for (const { id, sender, receiver } of mover.channels) {
      const peer = sender === mover ? receiver : sender;
      if (!peer || peer === still || movers.has(peer)) continue;
      const { kind, channels } = state.stepOf(peer).action;
      const isSelecting = (kind === 'select' || kind === 'peek') && channels.includes(id);
      if (!isSelecting && !(sender === mover ? state.isWanted : state.isBlocked)[id]) continue;
      if (--(missing[peer.id] as number) === 0) movers.add(peer);
    }
  }
  return movers;
}
