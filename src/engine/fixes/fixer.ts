import { isEncodable, isSameText } from '../../project/index.js';
import { groupBy } from '../../rules/index.js';
import type { Fix, SourceFile } from '../../syntax/index.js';
import type { FileOutcome } from '../analysis.js';
import type { Finding } from '../finding.js';
import { ModuleRun, type RunContext } from '../module/module-run.js';
import type { Target } from '../selection.js';
import { applyEdits, compatibleFixes, isWellFormed } from './edits.js';
import { addedErrors, losesComment } from './harm.js';

/** Far more than nested faults need. It ends fixes that undo each other. */
const MAX_PASSES = 50;

interface Candidate {
  readonly target: Target;
  readonly source: SourceFile;
  readonly fix: Fix;
}

export interface FixScope {
  /** The files to fix, all of one module and release. */
  readonly targets: readonly [Target, ...Target[]];
  /** The packages in which a fix must not add an error. */
  readonly affected: readonly string[];
  readonly unsafe: boolean;
  /** After so many sets of fixes have proved harmful, no further one is tried. */
  readonly maxRefusals: number;
  /** Puts a new version of a file into the workspace for good. */
  readonly commit: (source: SourceFile) => void;
}

export function candidatesIn(run: ModuleRun, targets: readonly Target[], unsafe: boolean): Candidate[] {
  return targets.flatMap((target) =>
    run.check([target]).flatMap(({ source, fix }) => {
      const isWanted = fix && (fix.safe || unsafe) && isWellFormed(fix, source);
      return isWanted ? { target, source, fix } : [];
    }),
  );
}

/** Fixes files in passes. No rule is trusted: each pass is checked, and what does harm is left out. */
export class Fixer {
  private refusals = 0;

  constructor(
    private readonly context: RunContext,
    private readonly scope: FixScope,
  ) {}

  /** False if a fix had to be left out. */
  fix(): boolean {
    let targets: readonly Target[] = this.scope.targets;
    for (let pass = 0; pass < MAX_PASSES && targets.length > 0; pass++) {
      const run = this.newRun();
      const changes = this.harmlessChanges(run, candidatesIn(run, targets, this.scope.unsafe));
      for (const { after } of changes) this.scope.commit(after);
      const changed = new Set(changes.map(({ target }) => target.packagePath));
      targets = targets.filter(({ packagePath }) => changed.has(packagePath));
    }
    return this.refusals === 0;
  }

  /** Empty if no candidate can be applied. */
  private harmlessChanges(run: ModuleRun, candidates: readonly Candidate[]): Applied[] {
    if (candidates.length === 0) return [];
    const errors = this.outcome(run).findings;
    // A fix that overlaps a refused one has its turn once that is out of the way.
    for (let waiting = candidates; waiting.length > 0 && this.refusals < this.scope.maxRefusals;) {
      const batch = [...groupBy(waiting, ({ target }) => target).values()].flatMap(compatibleFixes);
      const changes = applied(this.sift([], batch, (trial) => this.isHarmless(run, errors, trial)));
      if (changes.length > 0) return changes;
      const tried = new Set(batch);
      waiting = waiting.filter((candidate) => !tried.has(candidate));
    }
    return [];
  }

  /** Adds to the accepted fixes what it can of a batch, halving the batch to find the harmful ones. */
  private sift(accepted: Candidate[], batch: Candidate[], isHarmless: (trial: Candidate[]) => boolean): Candidate[] {
    if (this.refusals >= this.scope.maxRefusals) return accepted;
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
      const outcome = this.outcome(next);
      // Where a rule throws, nothing shows that a fix is harmless.
      if (outcome.crashes.length > 0 || outcome.isCutShort || addedErrors(errors, outcome.findings).length > 0)
        return false;
      return !changes.some(({ target: { settings, packagePath }, before, edits, after }) => {
        const old = run.analysisFor(settings).modelOf({ packagePath, source: before });
        return losesComment(old.tree, edits, next.analysisFor(settings).modelOf({ packagePath, source: after }).tree);
      });
    } finally {
      for (const undo of undos) undo();
    }
  }

  /** Errors as the rules rate them, whatever configuration or comments hide. */
  private outcome(run: ModuleRun): FileOutcome {
    const analysis = run.analysisFor(this.scope.targets[0].settings);
    const rules = this.context.catalogue.checks.filter(({ severity }) => severity === 'error');
    const outcomes = this.scope.affected.flatMap((packagePath) => {
      const files = run.module.packageAt(packagePath)?.files ?? [];
      return files.map((source) => analysis.run({ packagePath, source }, this.context.defaults, rules));
    });
    return {
      findings: outcomes.flatMap(({ findings }) => findings),
      crashes: outcomes.flatMap(({ crashes }) => crashes),
      isCutShort: outcomes.some(({ isCutShort }) => isCutShort),
    };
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
