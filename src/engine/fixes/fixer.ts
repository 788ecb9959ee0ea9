import { isEncodable, isSameText } from '../../project/index.js';
import { groupBy } from '../../rules/index.js';
import type { Fix, SourceFile } from '../../syntax/index.js';
import type { Finding } from '../finding.js';
import { ModuleRun, type RunContext } from '../module/module-run.js';
import type { FileOutcome } from '../rule-runner.js';
import type { Target } from '../selection.js';
import { applyEdits, compatibleFixes, fitsFile } from './edits.js';
import { causedErrors, losesComment, stageOf, survivors, WARNING_STAGE } from './harm.js';

/** Far more than nested faults need. It ends fixes that undo each other. */
const MAX_PASSES = 50;

interface Candidate {
  readonly target: Target;
  readonly finding: Finding;
  readonly fix: Fix;
}

export interface FixPlan {
  /** The files to fix, all of one module and release. */
  readonly targets: readonly [Target, ...Target[]];
  /** The packages in which a fix must not add an error. */
  readonly affected: readonly string[];
  readonly unsafe: boolean;
  /** The steps that have been taken. None is taken twice, so fixes that undo each other end where they began. */
  readonly history: Set<string>;
  /** After so many sets of fixes have been rejected, no further one is tried. */
  readonly maxRejections: number;
  /** Puts a new version of a file into the workspace for good, with the rule of each fix that led to it. */
  readonly commit: (source: SourceFile, rules: readonly string[]) => void;
}

export function candidatesIn(run: ModuleRun, targets: readonly Target[], unsafe: boolean): Candidate[] {
  return targets.flatMap((target) =>
    run.check([target]).flatMap((finding) => {
      const { source, fix } = finding;
      const isWanted = fix && (fix.safe || unsafe) && fitsFile(fix, source);
      return isWanted ? { target, finding, fix } : [];
    }),
  );
}

/**
 * Fixes files in passes, errors first. No rule is trusted: a fix is rejected if it leaves its error in place, causes
 * another, loses a comment or goes round in a circle. An error that it only uncovers is left to the next pass.
 */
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
      const candidates = candidatesIn(run, targets, this.plan.unsafe);
      const changes = this.acceptedChanges(run, candidates);
      if (changes.length === 0) break;
      for (const change of changes) {
        this.plan.history.add(stepOf(change));
        this.plan.commit(change.after, change.rules);
      }
      const unfinished = new Set(candidates.map(({ target }) => target.packagePath));
      targets = targets.filter(({ packagePath }) => unfinished.has(packagePath));
    }
    return this.rejections === 0;
  }

  /** Empty if no candidate can be applied. */
  private acceptedChanges(run: ModuleRun, candidates: readonly Candidate[]): Applied[] {
    if (candidates.length === 0) return [];
    const errors = this.outcome(run).findings;
    // A fix goes by the severity that its rule gives, whatever the configuration makes of it.
    const rated = new Map(errors.map((error) => [identityOf(error), stageOf(error)]));
    const stageOfFix = ({ finding }: Candidate): number => rated.get(identityOf(finding)) ?? WARNING_STAGE;
    for (const [stage, ofStage] of [...groupBy(candidates, stageOfFix)].sort(([a], [b]) => a - b)) {
      // Fixes that overlap cannot share a batch. If a whole batch is rejected, those that overlapped it are tried.
      for (let waiting: Candidate[] = ofStage; waiting.length > 0 && this.rejections < this.plan.maxRejections;) {
        const batch = [...groupBy(waiting, ({ target }) => target).values()].flatMap(compatibleFixes);
        const changes = applied(this.bisect([], batch, (trial) => this.isAcceptable(run, errors, stage, trial)));
        if (changes.length > 0) return changes;
        const tried = new Set(batch);
        waiting = waiting.filter((candidate) => !tried.has(candidate));
      }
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

  private isAcceptable(
    run: ModuleRun,
    errors: readonly Finding[],
    stage: number,
    trial: readonly Candidate[],
  ): boolean {
    const changes = applied(trial);
    if (changes.some((change) => !isEncodable(change.after) || this.plan.history.has(stepOf(change)))) return false;
    const undos = changes.map(({ after }) => this.context.workspace.overlay(after));
    try {
      const next = this.newRun();
      const outcome = this.outcome(next);
      // Where a rule throws, nothing shows that a fix is harmless.
      if (outcome.crashes.length > 0 || outcome.isTruncated) return false;
      if (causedErrors(stage, errors, outcome.findings).length > 0) return false;
      const editsByPath = new Map(changes.map(({ before, edits }) => [before.path, edits]));
      const fixed = trial.map(({ finding }) => finding);
      // The warnings of built-in rules are not looked for again, as tests show that their fixes work.
      const ofPlugins = changes.flatMap(({ target: { settings, packagePath }, after }) => {
        const job = { file: { packagePath, source: after }, settings };
        return next.runnerFor(settings).checkPlugins(job)?.findings ?? [];
      });
      if (survivors(fixed, [...outcome.findings, ...ofPlugins], (path) => editsByPath.get(path) ?? []).length > 0)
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

const identityOf = ({ source, span, rule }: Finding): string => `${source.path} ${span.start} ${span.end} ${rule}`;

interface Applied {
  readonly target: Target;
  readonly before: SourceFile;
  readonly edits: Fix['edits'];
  readonly after: SourceFile;
  readonly rules: readonly string[];
}

const stepOf = ({ before, after }: Applied): string => [before.path, before.text, after.text].join('\0');

/** The files that some fixes change. */
function applied(candidates: readonly Candidate[]): Applied[] {
  return [...groupBy(candidates, ({ target }) => target)].flatMap(([target, ofFile]) => {
    const before = ofFile[0].finding.source;
    const edits = ofFile.flatMap(({ fix }) => fix.edits);
    const after = applyEdits(before, edits);
    return isSameText(before, after)
      ? []
      : { target, before, edits, after, rules: ofFile.map(({ finding }) => finding.rule) };
  });
}
