import { compareText, FileError, isSameText } from '../../project/index.js';
import { groupBy } from '../../rules/index.js';
import type { SourceFile } from '../../syntax/index.js';
import type { LintResult } from '../finding.js';
import { ModuleRun, type RunContext } from '../module/module-run.js';
import type { Target } from '../selection.js';
import { candidatesIn, Fixer, type FixPlan } from './fixer.js';
import { Importers } from './importers.js';
import { Upgrade } from './upgrades.js';

/** A file before and after its fixes. */
export interface Change {
  readonly before: SourceFile;
  readonly after: SourceFile;
  /** The rule of each fix that was applied. */
  readonly fixedRules: readonly string[];
}

/** A fix in one package may make way for one in another, so a module that has changed gets a further round. */
const MAX_ROUNDS = 3;
/** Each rejected set of fixes costs a check of the package, so the search gives up after this many. */
const MAX_REJECTIONS = 100;

/** Works out what fixes make of the targets, and leaves the workspace as it was. */
export function fixTargets(context: RunContext, targets: readonly Target[], unsafe: boolean): Change[] {
  const { workspace } = context;
  const changes = new Map<string, Change>();
  const history = new Set<string>();
  const undos: (() => void)[] = [];
  const commit = (after: SourceFile, rules: readonly string[]): void => {
    const earlier = changes.get(after.path);
    const before = earlier?.before ?? (workspace.read(after.path) as SourceFile);
    changes.set(after.path, { before, after, fixedRules: [...(earlier?.fixedRules ?? []), ...rules] });
    undos.push(workspace.overlay(after));
  };
  try {
    for (const ofModule of groupBy(targets, ({ root, settings }) => `${settings.nevaVersion} ${root}`).values()) {
      const upgrade = unsafe ? Upgrade.start(context, { targets: ofModule, commit }) : undefined;
      for (let round = 0; round < MAX_ROUNDS; round++) {
        const commitsBefore = undos.length;
        fixModule(context, ofModule, { unsafe, commit, history });
        if (undos.length === commitsBefore) break;
      }
      upgrade?.finish();
    }
  } finally {
    for (const undo of undos.reverse()) undo();
  }
  return [...changes.values()]
    .filter(({ before, after }) => !isSameText(before, after))
    .sort((a, b) => compareText(a.before.path, b.before.path));
}

function fixModule(
  context: RunContext,
  targets: FixPlan['targets'],
  options: Pick<FixPlan, 'unsafe' | 'commit' | 'history'>,
): void {
  const [{ root, settings }] = targets;
  const run = ModuleRun.open(context, root);
  // Linting the module says why it cannot be checked.
  if (run instanceof FileError || run.checkOldSyntax(targets)) return;
  const packages = [...groupBy(targets, ({ packagePath }) => packagePath)];
  const fixable = packages.filter(([, ofPackage]) => candidatesIn(run, ofPackage, options.unsafe).length > 0);
  if (fixable.length === 0) return;
  const importers = new Importers(run.runnerFor(settings));

  // All packages are tried at once, or each would have its importers checked anew. A rejected fix splits the set in two.
  const fixTogether = (some: typeof fixable): void => {
    const isAlone = some.length === 1;
    const fixer = new Fixer(context, {
      ...options,
      targets: some.flatMap(([, ofPackage]) => ofPackage) as [Target, ...Target[]],
      affected: importers.affectedBy(some.map(([packagePath]) => packagePath)),
      maxRejections: isAlone ? MAX_REJECTIONS : 1,
    });
    if (fixer.fix() || isAlone) return;
    fixTogether(some.slice(0, some.length >> 1));
    fixTogether(some.slice(some.length >> 1));
  };
  fixTogether(fixable);
}

/** For the findings that are left after fixing: a fix that was asked for and is still there has been rejected. */
export function withoutRejectedFixes(result: LintResult, unsafe = false): LintResult {
  const findings = result.findings.map((finding) =>
    finding.fix?.safe || unsafe ? { ...finding, fix: undefined } : finding,
  );
  return { ...result, findings };
}
