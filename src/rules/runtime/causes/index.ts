// Turns what the simulator found into reports. Each is made by the rule that is named after its cause.
import { diagnosesOfUnused, neverAnswers, verdictOfPackage, type Diagnosis, type Scope } from '../../../flow/index.js';
import { groupBy, isProgram, memoize, type FileModel, type Network } from '../../../semantic/index.js';
import type { Report } from '../../rule.js';
import { nameSpanOf } from '../../support/show.js';
import { code } from '../../support/words.js';
import type { Cause, Context } from './cause.js';
import { circumstancesOf } from './circumstances.js';
import { JOINS } from './joins.js';
import { noteOn, type Place } from '../../support/places.js';
import { RESULTS } from './results.js';
import { SILENCES } from './silences.js';
import { WIRING } from './wiring.js';

const WORDINGS = { ...JOINS, ...SILENCES, ...WIRING, ...RESULTS };

interface Described {
  readonly rule: string;
  readonly file: FileModel;
  readonly report: Report;
}

function causeOf(diagnosis: Diagnosis): Cause {
  const deadlockOr = (rule: string): string => (diagnosis.effect === 'always' ? 'deadlock' : rule);
  const context: Context = { ...diagnosis, release: diagnosis.run.state.circuit.release, deadlockOr };
  return (WORDINGS[diagnosis.fault.kind] as (fault: Diagnosis['fault'], context: Context) => Cause)(
    diagnosis.fault,
    context,
  );
}

/** The nearest place for which `isHome` holds, on the way out from a place to the component that was linked. */
function lifted(place: Place, isHome: (file: FileModel) => boolean): Pick<Place, 'file' | 'span'> | undefined {
  if (isHome(place.file)) return place;
  for (let at: Scope['placement'] = place.scope.placement; at; at = at.scope.placement) {
    const { instance, scope, node } = at;
    if (instance?.parent && isHome(instance.owner.file)) return { file: instance.owner.file, span: instance.decl.ref };
    if (isHome(scope.network.file)) return { file: scope.network.file, span: nameSpanOf(node) };
  }
  return undefined;
}

export const claimOn = ({ component }: Network): string =>
  `${code(component.name)} ${component.entity.isPublic ? 'can never send anything' : 'never reaches `:stop`'}`;

function consequenceOf({ effect, fault, run }: Diagnosis): string {
  if (effect === 'spoils') return '';
  const verb = fault.kind === 'crash' ? 'crash' : 'hang';
  const { network } = run.state.circuit.root;
  if (effect === 'blocks') return `, so ${code(network.component.name)} can ${verb}`;
  if (!isProgram(network)) return `, so ${claimOn(network)}`;
  if (fault.kind === 'conflict') return effect === 'always' ? ', so the program fails' : ', so the program can fail';
  return effect === 'always'
    ? `, so the program ${verb === 'crash' ? 'crashes' : 'hangs'}`
    : `, so the program can ${verb}`;
}

/** A finding must lie in a file that `isHome`, since only their checks know of this simulation. */
function describe(diagnosis: Diagnosis, isHome: (file: FileModel) => boolean): Described[] {
  const { rule, place, message, hint, notes = [], fix } = causeOf(diagnosis);
  const { network } = diagnosis.run.state.circuit.root;
  // A public component of the module that never sends has that finding itself.
  const inside = place.scope.network;
  if (inside !== network && inside.file.package.module === network.file.package.module && neverAnswers(inside))
    return [];
  const home = lifted(place, isHome) ?? { file: network.file, span: network.component.decl.name };
  const inner = home === place ? '' : `in ${code(place.scope.network.component.name)}, `;
  const report: Report = {
    span: home.span,
    severity: diagnosis.effect === 'always' ? 'error' : 'warning',
    message:
      rule === 'deadlock' ? `${claimOn(network)}: ${inner}${message}` : inner + message + consequenceOf(diagnosis),
    hint,
    notes: [...(inner ? [noteOn(place, 'the trouble starts here')] : []), ...notes, ...circumstancesOf(diagnosis)],
    fix: home === place ? fix : undefined,
  };
  return [{ rule, file: home.file, report }];
}

const NOTHING: readonly never[] = [];

const describedIn = memoize((file: FileModel): readonly Described[] => {
  const [ofProgram, ofUnused] = [verdictOfPackage(file.package)?.diagnoses ?? NOTHING, diagnosesOfUnused(file)];
  if (ofProgram.length + ofUnused.length === 0) return NOTHING;
  const all = [
    ...ofProgram.flatMap((diagnosis) => describe(diagnosis, (other) => other.package === file.package)),
    ...ofUnused.flatMap((diagnosis) => describe(diagnosis, (other) => other === file)),
  ];
  // A component with a fault shows it again in each that uses it.
  const own = all.filter((described) => described.file === file);
  return [...groupBy(own, ({ rule, report }) => `${rule} ${report.span.start}`).values()].map(([first]) => first);
});

/** The reports of one rule. */
export function simulated(file: FileModel, id: string): readonly Report[] {
  const all = describedIn(file);
  return all.length === 0 ? NOTHING : all.flatMap(({ rule, report }) => (rule === id ? report : []));
}

/** For a rule that also finds its fault without a run. Where both find it, the run can only add that it is certain. */
export function withSimulated(file: FileModel, id: string, reports: readonly Report[]): readonly Report[] {
  const seen = simulated(file, id);
  if (seen.length === 0) return reports;
  const isTwin = (written: Report, { span }: Report): boolean =>
    span.start <= written.span.start && written.span.start < span.end;
  return [
    ...reports.map((report) =>
      seen.some((one) => one.severity === 'error' && isTwin(report, one))
        ? { ...report, severity: 'error' as const }
        : report,
    ),
    ...seen.filter((report) => !reports.some((written) => isTwin(written, report))),
  ];
}
