// A simulated run of each selected program.
import { linkProgram, noRun, traceOf, type Trace } from '../flow/index.js';
import { isMain, isProgram, type Network } from '../semantic/index.js';
import { isPluginId } from './catalogue.js';
import { definitionsIn, type Definition } from './definitions.js';
import type { Finding } from './finding.js';
import type { Selection } from './selection.js';
import type { Workspace } from '../project/index.js';

export interface ProgramTrace {
  readonly main: Definition;
  readonly trace: Trace;
  /** The findings that explain a run which does not stop. */
  readonly findings: readonly Finding[];
}

/** Plugins have no say in how a program is built or runs. */
export function withoutPlugins(selection: Selection): Selection {
  const targets = selection.targets.map((target) => {
    const rules = new Map([...target.settings.rules].filter(([id]) => !isPluginId(id)));
    return { ...target, settings: { ...target.settings, rules } };
  });
  return { ...selection, targets };
}

/** `findings` are those of the selection. What they say cannot be built or launched is not run. */
export function tracesIn(workspace: Workspace, selection: Selection, findings: readonly Finding[]): ProgramTrace[] {
  const mains = definitionsIn(workspace, selection).filter(({ name, component }) =>
    component ? isMain(component) : name === 'Main',
  );
  return mains.map((main) => {
    const network = main.component?.network;
    const program = network && isProgram(network) ? network : undefined;
    const parts: Iterable<Network> = program ? linkProgram(program).networks : [];
    const packages = new Set([main.file.package, ...Array.from(parts, ({ file }) => file.package)]);
    const paths = new Set([...packages].flatMap(({ files }) => files.map(({ source }) => source.path)));
    const own = findings.filter(
      ({ source, group }) => paths.has(source.path) && (group === 'compile' || group === 'runtime'),
    );
    const errors = own.filter(({ severity }) => severity === 'error');
    const refusals = errors.filter(({ group }) => group === 'compile');
    if (refusals.length > 0 || !program) return { main, trace: noRun('refused'), findings: refusals };
    const trace = traceOf(program);
    // A network whose slots do not pair up is not linked, and the finding on it says that it crashes at launch.
    const isUnlaunchable =
      !trace.state && trace.outcome === 'unknown' && errors.some(({ rule }) => rule === 'slot-count-mismatch');
    return {
      main,
      trace: isUnlaunchable ? noRun('crashes') : trace,
      findings: trace.outcome === 'stops' || errors.length === 0 ? own : errors,
    };
  });
}
