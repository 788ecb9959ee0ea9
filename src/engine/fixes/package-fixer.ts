import { isEncodable, isSameText } from '../../project/index.js';
import type { Fix, SourceFile } from '../../syntax/index.js';
import type { Finding } from '../finding.js';
import { groupBy } from '../group-by.js';
import { ModuleRun, type RunContext } from '../module/module-run.js';
import type { Target } from '../selection.js';
import { applyEdits, compatibleFixes, isWellFormed } from './edits.js';
import { addedErrors, losesComment } from './harm.js';

/** Far more than nested faults need. It ends fixes that undo each other. */
const MAX_PASSES = 50;
/** Each refusal costs a check of the package, so a flood of harmful fixes must not be sifted to the end. */
const MAX_REFUSALS = 100;

interface Candidate {
  readonly target: Target;
  readonly source: SourceFile;
  readonly fix: Fix;
}

export interface FixScope {
  /** The files to fix, all of one package. */
  readonly targets: readonly [Target, ...Target[]];
  /** The packages in which a fix must not add an error. */
  readonly affected: readonly string[];
  readonly unsafe: boolean;
  /** Puts a new version of a file into the workspace for good. */
  readonly commit: (source: SourceFile) => void;
}

export function candidatesIn(run: ModuleRun, targets: readonly Target[], unsafe: boolean): Candidate[] {
  return targets.flatMap((target) =>
    run.check(target).flatMap(({ source, fix }) => {
      const isWanted = fix && (fix.safe || unsafe) && isWellFormed(fix, source);
      return isWanted ? { target, source, fix } : [];
    }),
  );
}

/** Fixes one package in passes. No rule is trusted: each pass is checked, and what does harm is left out. */
export class PackageFixer {
  private refusals = 0;

  constructor(
    private readonly context: RunContext,
    private readonly scope: FixScope,
  ) {}

  fix(): void {
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const run = this.newRun();
      const sources = this.harmlessChange(run, candidatesIn(run, this.scope.targets, this.scope.unsafe));
      if (sources.length === 0) return;
      sources.forEach(this.scope.commit);
    }
  }

  /** New versions of files. Empty if no candidate can be applied. */
  private harmlessChange(run: ModuleRun, candidates: readonly Candidate[]): SourceFile[] {
    if (candidates.length === 0) return [];
    const errors = this.errors(run);
    if (!errors) return [];
    // A fix that overlaps a refused one has its turn once that is out of the way.
    for (let waiting = candidates; waiting.length > 0 && this.refusals < MAX_REFUSALS;) {
      const batch = [...groupBy(waiting, ({ target }) => target).values()].flatMap(compatibleFixes);
      const sources = applied(this.sift([], batch, (trial) => this.isHarmless(run, errors, trial))).map(
        ({ after }) => after,
      );
      if (sources.length > 0) return sources;
      const tried = new Set(batch);
      waiting = waiting.filter((candidate) => !tried.has(candidate));
    }
    return [];
  }

  /** Adds to the accepted fixes what it can of a batch, halving the batch to find the harmful ones. */
  private sift(accepted: Candidate[], batch: Candidate[], isHarmless: (trial: Candidate[]) => boolean): Candidate[] {
    if (this.refusals >= MAX_REFUSALS) return accepted;
    if (isHarmless([...accepted, ...batch])) return [...accepted, ...batch];
    this.refusals++;
    if (batch.length === 1) return accepted;
    const middle = batch.length >> 1;
    return this.sift(this.sift(accepted, batch.slice(0, middle), isHarmless), batch.slice(middle), isHarmless);
  }

  private isHarmless(run: ModuleRun, errors: readonly Finding[], trial: readonly Candidate[]): boolean {
    const changes = applied(trial);
    if (!changes.every(({ after }) => isEncodable(after))) return false;
    const undos = changes.map(({ after }) => this.context.workspace.overlay(after));
    try {
      const next = this.newRun();
      const errorsAfter = this.errors(next);
      if (!errorsAfter || addedErrors(errors, errorsAfter).length > 0) return false;
      return !changes.some(({ target: { settings, packagePath }, before, edits, after }) => {
        const old = run.analysisFor(settings).modelOf({ packagePath, source: before });
        return losesComment(old.tree, edits, next.analysisFor(settings).modelOf({ packagePath, source: after }).tree);
      });
    } finally {
      for (const undo of undos) undo();
    }
  }

  /** Errors as the rules rate them, whatever configuration or comments hide. Undefined if a rule threw. */
  private errors(run: ModuleRun): Finding[] | undefined {
    const analysis = run.analysisFor(this.scope.targets[0].settings);
    const rules = this.context.catalogue.checks.filter(({ severity }) => severity === 'error');
    const outcomes = this.scope.affected.flatMap((packagePath) => {
      const files = run.module.packageAt(packagePath)?.files ?? [];
      return files.map((source) => analysis.run({ packagePath, source }, this.context.defaults, rules));
    });
    return outcomes.some(({ crashes }) => crashes.length > 0)
      ? undefined
      : outcomes.flatMap(({ findings }) => findings);
  }

  private newRun(): ModuleRun {
    return new ModuleRun(this.context, this.scope.targets[0].root);
  }
}

interface Applied {
  readonly target: Target;
  readonly before: SourceFile;
  readonly edits: Fix['edits'];
  readonly after: SourceFile;
}

/** The files that some fixes change. */
function applied(candidates: readonly Candidate[]): Applied[] {
  return [...groupBy(candidates, ({ target }) => target)].flatMap(([target, ofFile]) => {
    const before = ofFile[0].source;
    const edits = ofFile.flatMap(({ fix }) => fix.edits);
    const after = applyEdits(before, edits);
    return isSameText(before, after) ? [] : { target, before, edits, after };
  });
}
