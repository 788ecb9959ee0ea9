// Components that no program uses. Nothing says what they will be sent, so they get a few rounds of unknown messages,
// and only what goes wrong between messages of one inport counts: different inports may well be fed at different rates.
import {
  defineProcess,
  drop,
  input,
  only,
  RETIRE,
  sampleOf,
  send,
  sendStream,
  type Behaviour,
} from '../releases/behaviour/index.js';
import {
  isInProgram,
  isMain,
  isProgram,
  isStream,
  memoize,
  type FileModel,
  type Network,
  type Port,
} from '../semantic/index.js';
import { neverAnswers } from './bounds/analysis.js';
import type { Fault, FaultKind } from './diagnosis/faults.js';
import { flawAt, mayShowFlaw } from './diagnosis/flaws.js';
import { causeOfHang, causeOfSilence, lostWire } from './diagnosis/hang.js';
import { isMidStream, lineageOf, unitOf } from './diagnosis/lineage.js';
import type { Channel, Circuit, Process, Unit } from './linking/circuit.js';
import { link } from './linking/link.js';
import { USUAL } from './simulation/machine.js';
import { isDoubtful } from './simulation/outcome.js';
import { Search, type Run } from './simulation/search.js';
import type { State } from './simulation/state.js';
import { isStraightLine } from './bounds/straight-line.js';
import { verdictOfPackage, verdictOn, type Diagnosis } from './verdict.js';

/** Enough to fill the few nodes that can hold a message which is left over. */
const ROUNDS = 5;
const BUDGET = 10_000;
/** Each component of a deep nest is linked with all below it, so this must be much lower than for a program. */
const MAX_NODES = 200;
const MAX_RUNS = 24;
const MAX_VICTIMS = 4;

const DRAIN: Behaviour = { processes: [drop('data')] };

const feeder = (sendsStream: boolean, rounds: number): Behaviour => ({
  processes: [
    defineProcess('', 'res', function* ({ outs: [res], node }, done = 0) {
      if (done === rounds) yield RETIRE;
      const value = only(yield input(done as number));
      if (sendsStream) yield* sendStream(res, yield* sampleOf(value), node.release);
      else yield send(res, value);
      return (done as number) + 1;
    }),
  ],
});

function circuitOf(network: Network, rounds: number): Circuit | undefined {
  const outside = ({ direction, type }: Port): Behaviour =>
    direction === 'in' ? DRAIN : feeder(isStream(type, network.file), rounds);
  const { circuit, obstacle, cells } = link(network, { outside, standIns: true, maxNodes: MAX_NODES });
  return obstacle || cells.conflicts.length > 0 ? undefined : circuit;
}

const borderOf = ({ units }: Circuit, role: 'source' | 'drain'): Process[] =>
  units.flatMap((unit) => (unit.role === role ? unit.processes : []));

const isErrorDrain = ({ unit }: Process): boolean => unit.sockets.in[0]?.name === 'err';

/** These are faults whatever the component is sent. */
const OWN_FAULTS = new Set<FaultKind>([
  'undrained',
  'unwired-error',
  'diverted-end',
  'full-loop',
  'joined-branches',
  'receive-order',
  'overtaken-items',
  'wrapped-operand',
  'spinning-reducer',
  'slow-reducer',
]);

/** Whether a fault is the component's own, and not that of feeding its inports in step or more than once. */
function isOwnFault(state: State, fault: Fault, rounds: number): boolean {
  if (OWN_FAULTS.has(fault.kind)) return true;
  if (fault.kind === 'second-job') return rounds === 1;
  if (fault.kind === 'back-pressure') return fault.isStream;
  if (!('scarce' in fault) || fault.kind === 'exclusive-branches') return false;
  if (fault.kind === 'one-shot' && fault.round === 'lap') return true;
  const inportsOf = ({ id }: Channel): Unit[] =>
    lineageOf(state.sent[id], fault.join)
      .map(unitOf)
      .filter(({ role }) => role === 'source');
  const scarce = inportsOf(fault.scarce.channel);
  return inportsOf(fault.plenty.channel).some((inport) => scarce.includes(inport));
}

function diagnosisIn(run: Run, rounds: number): Diagnosis | undefined {
  const { close, state } = run;
  const { circuit } = state;
  // A panic or an exit ends the program, and with it whatever was left over.
  if (close !== 'settled' || state.endedAt !== undefined || isDoubtful(state)) return undefined;
  const drains = borderOf(circuit, 'drain');
  // An error that is handed up ends the work as a rule, so what is left over from its round does no harm.
  const hasFailed = drains.some(
    (drain) => isErrorDrain(drain) && drain.channels.some((channel) => state.count(channel) > 0),
  );
  const counts = (fault: Fault | undefined): boolean =>
    !!fault && isOwnFault(state, fault, rounds) && !(hasFailed && 'join' in fault);

  const isStuck = (source: Process): boolean => state.stepOf(source).action.kind === 'send';
  const isStarved = (drain: Process): boolean =>
    rounds === 1 &&
    !isErrorDrain(drain) &&
    drain.channels.some((channel) => state.count(channel) === 0 || isMidStream(state, channel));
  const victims = [...borderOf(circuit, 'source').filter(isStuck), ...drains.filter(isStarved)].slice(0, MAX_VICTIMS);
  const errorMerges = circuit.processes.filter(({ unit }) => unit.role === 'lottery' && unit.sockets.out.length > 0);
  const hang = [
    ...victims.map((victim) => causeOfHang(state, victim)),
    ...errorMerges.map((merge) => lostWire(state, merge)),
  ].find(counts);
  const fault =
    hang ??
    circuit.units
      .filter(mayShowFlaw)
      .map((unit) => flawAt(state, unit))
      .find(counts);
  return fault && { fault, run, effect: hang ? 'blocks' : 'spoils' };
}

const trialOf = memoize((network: Network): Diagnosis | undefined => {
  // Some nodes serve a single stream, and nothing says that a second will come.
  const takesStream = network.input.outports.some(({ type }) => isStream(type, network.file));
  for (const rounds of takesStream ? [1] : [1, ROUNDS]) {
    const circuit = circuitOf(network, rounds);
    if (!circuit) return undefined;
    const search = new Search(circuit, USUAL, BUDGET);
    for (let run = search.next(), count = 0; run && count < MAX_RUNS; run = search.next(), count++) {
      const diagnosis = diagnosisIn(run, rounds);
      if (diagnosis) return diagnosis;
    }
  }
  return undefined;
});

/** The bounds prove that a public component never sends, and a run shows why. */
const silenceOf = memoize((network: Network): Diagnosis | undefined => {
  const circuit = neverAnswers(network) ? circuitOf(network, 1) : undefined;
  const run = circuit && new Search(circuit, USUAL, BUDGET).next();
  if (!run) return undefined;
  const drains = borderOf(circuit, 'drain');
  const victim = drains.find((drain) => !isErrorDrain(drain)) ?? (drains[0] as Process);
  return { fault: causeOfSilence(run, victim), run, effect: 'always' };
});

/** Whether several senders share the own `err`, or the hidden `Del`. */
function hasRivalSenders({ nodes, output }: Network): boolean {
  let unconnected = 0;
  for (const { outports } of nodes) for (const { uses } of outports) if (uses.length === 0) unconnected++;
  return unconnected > 1 || (output.port('in', 'err')?.uses.length ?? 0) > 1;
}

const NOTHING: readonly Diagnosis[] = [];

/** What shows in the components of a file when they run by themselves. */
export function diagnosesOfUnused(file: FileModel): readonly Diagnosis[] {
  let diagnoses = NOTHING;
  for (const network of file.networks) {
    const { component } = network;
    if (isMain(component) || file.package.isLibrary) continue;
    if (isStraightLine(network) && !hasRivalSenders(network)) continue;
    const silence = silenceOf(network);
    const trial = silence || verdictOfPackage(file.package)?.networks.has(network) ? undefined : trialOf(network);
    const diagnosis = silence ?? (trial && !isInProgram(component) ? trial : undefined);
    if (diagnosis) diagnoses = [...diagnoses, diagnosis];
  }
  return diagnoses;
}

/** Whether the bounds prove that a network never answers, and there is no run to show why. */
export function isUnexplained(network: Network): boolean {
  if (isProgram(network)) return verdictOn(network).isUnknown && neverAnswers(network);
  return neverAnswers(network) && !silenceOf(network);
}
