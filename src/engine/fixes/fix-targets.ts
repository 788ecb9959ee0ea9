import { compareText, FileError, isSameText } from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';
import { groupBy } from '../group-by.js';
import { ModuleRun, type RunContext } from '../module/module-run.js';
import type { Target } from '../selection.js';
import { Importers } from './importers.js';
import { PackageFixer } from './package-fixer.js';

/** A file before and after its fixes. */
export interface Change {
  readonly before: SourceFile;
  readonly after: SourceFile;
}

/** Works out what fixes make of the targets, and leaves the workspace as it was. */
export function fixTargets(context: RunContext, targets: readonly Target[], unsafe: boolean): Change[] {
  const { workspace } = context;
  const changes = new Map<string, Change>();
  const undos: (() => void)[] = [];
  const commit = (after: SourceFile): void => {
    const before = changes.get(after.path)?.before ?? (workspace.read(after.path) as SourceFile);
    changes.set(after.path, { before, after });
    undos.push(workspace.overlay(after));
  };
  try {
    for (const [root, ofModule] of groupBy(targets, (target) => target.root)) {
      if (!isFixable(context, root, ofModule)) continue;
      let importers: Importers | undefined;
      for (const [packagePath, ofPackage] of groupBy(ofModule, (target) => target.packagePath)) {
        const affected = (): string[] => {
          importers ??= new Importers(new ModuleRun(context, root).analysisFor(ofPackage[0].settings));
          return importers.reachOf(packagePath);
        };
        new PackageFixer(context, { targets: ofPackage, affected, unsafe, commit }).fix();
      }
    }
  } finally {
    for (const undo of undos.reverse()) undo();
  }
  return [...changes.values()]
    .filter(({ before, after }) => !isSameText(before, after))
    .sort((a, b) => compareText(a.before.path, b.before.path));
}

/** What keeps a module from being checked also keeps it from being fixed. Linting it says why. */
function isFixable(context: RunContext, root: string, targets: readonly Target[]): boolean {
  try {
    return !new ModuleRun(context, root).tooOld(targets);
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}
