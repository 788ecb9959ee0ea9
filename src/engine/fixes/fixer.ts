import { isEncodable, isSameText } from '../../project/index.js';
import { groupBy } from '../../rules/index.js';
import type { Fix, SourceFile } from '../../syntax/index.js';
import type { FileOutcome } from '../rule-runner.js';
import type { Finding } from '../finding.js';
import { ModuleRun, type RunContext } from '../module/module-run.js';
import type { Target } from '../selection.js';
import { applyEdits, compatibleFixes, fitsFile } from './edits.js';
import { addedErrors, losesComment } from './harm.js';

/** Far more than nested faults need. It ends fixes that undo each other. */
const MAX_PASSES = 50;

interface Candidate {
  readonly target: Target;
  readonly source: SourceFile;
  readonly rule: string;
  readonly fix: Fix;
}

export interface FixPlan {
  /** The files to fix, all of one module and release. */
  readonly targets: readonly [Target, ...Target[]];
  /** The packages in which a fix must not add an error. */
  readonly affected: readonly string[];
  readonly unsafe: boolean;
  /** After so many sets of fixes have been rejected, no further one is tried. */
  readonly maxRejections: number;
  /** Puts a new version of a file into the workspace for good, with the rule of each fix that led to it. */
  readonly commit: (source: SourceFile, rules: readonly string[]) => void;
}

export function candidatesIn(run: ModuleRun, targets: readonly Target[], unsafe: boolean): Candidate[] {
  return targets.flatMap((target) =>
    run.check([target]).flatMap(({ source, rule, fix }) => {
      const isWanted = fix && (fix.safe || unsafe) && fitsFile(fix, source);
      return isWanted ? { target, source, rule, fix } : [];
    }),
  );
}

/** Fixes files in passes. No rule is trusted: a fix that adds an error or loses a comment is rejected. */
export class Fixer {
  private rejections = 0;

  constructor(
    private readonly context: RunContext,
    private readonly plan: FixPlan,
  ) {}

  /** False if a fix had to be left out. */
  fix(): boolean {
    let targets: readonly Target[] = this.plan.targets;
    for (let pass = 0; pass < MAX_PASSES && targets.length > 0; pass++) {
      const run = this.newRun();
      const changes = this.acceptedChanges(run, candidatesIn(run, targets, this.plan.unsafe));
      for (const { after, rules } of changes) this.plan.commit(after, rules);
      const changed = new Set(changes.map(({ target }) => target.packagePath));
      targets = targets.filter(({ packagePath }) => changed.has(packagePath));
    }
    return this.rejections === 0;
  }

  /** Empty if no candidate can be applied. */
  private acceptedChanges(run: ModuleRun, candidates: readonly Candidate[]): Applied[] {
    if (candidates.length === 0) return [];
    const errors = this.outcome(run).findings;
    // Fixes that overlap cannot share a batch. If a whole batch is rejected, those that overlapped it are tried.
    for (let waiting = candidates; waiting.length > 0 && this.rejections < this.plan.maxRejections;) {
      const batch = [...groupBy(waiting, ({ target }) => target).values()].flatMap(compatibleFixes);
      const changes = applied(this.bisect([], batch, (trial) => this.isAcceptable(run, errors, trial)));
      if (changes.length > 0) return changes;
      const tried = new Set(batch);
      waiting = waiting.filter((candidate) => !tried.has(candidate));
    }
    return [];
  }

  /** Adds to the accepted fixes what it can of a batch, halving the batch to find the harmful ones. */
  private bisect(accepted: Candidate[], batch: Candidate[], accepts: (trial: Candidate[]) => boolean): Candidate[] {
    if (this.rejections >= this.plan.maxRejections) return accepted;
    if (accepts([...accepted, ...batch])) return [...accepted, ...batch];
    this.rejections++;
    if (batch.length === 1) return accepted;
    const middle = batch.length >> 1;
    return this.bisect(this.bisect(accepted, batch.slice(0, middle), accepts), batch.slice(middle), accepts);
  }

  private isAcceptable(run: ModuleRun, errors: readonly Finding[], trial: readonly Candidate[]): boolean {
    const changes = applied(trial);
    if (!changes.every(({ after }) => isEncodable(after))) return false;
    const undos = changes.map(({ after }) => this.context.workspace.overlay(after));
    try {
      const next = this.newRun();
      const outcome = this.outcome(next);
      // Where a rule throws, nothing shows that a fix is harmless.
      if (outcome.crashes.length > 0 || outcome.isTruncated || addedErrors(errors, outcome.findings).length > 0)
        return false;
      return !changes.some(({ target: { settings, packagePath }, before, edits, after }) => {
        const old = run.runnerFor(settings).modelOf({ packagePath, source: before });
        return losesComment(old.tree, edits, next.runnerFor(settings).modelOf({ packagePath, source: after }).tree);
      });
    } finally {
      for (const undo of undos) undo();
    }
  }

  /** Errors as the rules rate them, whatever configuration or comments hide. */
  private outcome(run: ModuleRun): FileOutcome {
    const runner = run.runnerFor(this.plan.targets[0].settings);
    const rules = this.context.catalogue.checks.filter(({ severity }) => severity === 'error');
    const outcomes = this.plan.affected.flatMap((packagePath) => {
      const files = run.module.packageAt(packagePath)?.files ?? [];
      return files.map((source) => runner.run({ packagePath, source }, this.context.defaults, rules));
    });
    return {
      findings: outcomes.flatMap(({ findings }) => findings),
      crashes: outcomes.flatMap(({ crashes }) => crashes),
      isTruncated: outcomes.some(({ isTruncated }) => isTruncated),
    };
  }

  private newRun(): ModuleRun {
    return new ModuleRun(this.context, this.plan.targets[0].root);
  }
}

interface Applied {
  readonly target: Target;
  readonly before: SourceFile;
  readonly edits: Fix['edits'];
  readonly after: SourceFile;
  readonly rules: readonly string[];
}

/** The files that some fixes change. */
function applied(candidates: readonly Candidate[]): Applied[] {
  return [...groupBy(candidates, ({ target }) => target)].flatMap(([target, ofFile]) => {
    const before = ofFile[0].source;
    const edits = ofFile.flatMap(({ fix }) => fix.edits);
    const after = applyEdits(before, edits);
    return isSameText(before, after) ? [] : { target, before, edits, after, rules: ofFile.map(({ rule }) => rule) };
  });
}
