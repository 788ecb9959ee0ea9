import { messageOf, type WorkspaceModule } from '../project/index.js';
import type { Release } from '../releases/index.js';
import type { Rule } from '../rules/index.js';
import { Program, treeOf, type FileModel } from '../semantic/index.js';
import type { SourceFile } from '../syntax/index.js';
import type { Catalogue } from './catalogue.js';
import type { RuleState, Settings } from './config/settings.js';
import { toFinding, type Finding } from './finding.js';
import { Trials } from './fixes/trials.js';
import { applySuppressions } from './suppressions/apply.js';
import { MARKER } from './suppressions/read.js';

/** A file with its place in the module. */
export interface PackageFile {
  readonly packagePath: string;
  readonly source: SourceFile;
}

export interface Job {
  readonly file: PackageFile;
  readonly settings: Settings;
}

export interface FileOutcome {
  readonly findings: Finding[];
  /** What was thrown while the file was checked. Each is a bug of ours, or of a plugin. */
  readonly crashes: string[];
  /** Whether it has more than `MAX_FINDINGS`. */
  readonly isTruncated: boolean;
}

/** A file with more findings than this is not checked any further. */
export const MAX_FINDINGS = 25_000;

/** A model takes about 100 bytes for a character. Starting anew after so many keeps the heap flat in a huge module. */
export const TEXT_PER_PROGRAM = 1_000_000;

/** Runs rules on the files of one module, read as one release. */
export class RuleRunner {
  private program: Program | undefined;
  private textInProgram = 0;

  constructor(
    readonly catalogue: Catalogue,
    readonly module: WorkspaceModule,
    readonly release: Release,
  ) {}

  modelOf({ packagePath, source }: PackageFile): FileModel {
    this.program ??= new Program(this.module, this.release);
    return this.program.file(packagePath, source);
  }

  finish(packagePath: string): void {
    this.program?.finish(packagePath);
  }

  /** What some rules find, suppressed or not. Their hints and fixes are untried. */
  run(file: PackageFile, settings: Settings, rules: readonly Rule[]): FileOutcome {
    return this.runEach([{ file, settings }], rules)[0] as FileOutcome;
  }

  /** What the built-in rules find in some files, suppressed or not. This is the part that can be cached. */
  checkEach(jobs: readonly Job[]): FileOutcome[] {
    return this.runEach(jobs, this.catalogue.checks, true);
  }

  /** What the rules of the file's plugins find. Nobody knows all that they depend on, so this is never cached. */
  checkPlugins({ file, settings }: Job): FileOutcome | undefined {
    const { pluginRules } = settings.catalogue ?? this.catalogue;
    return pluginRules.length > 0 ? this.run(file, settings, pluginRules) : undefined;
  }

  /**
   * A rule that throws does not stop the others. Each rule goes through all the files before the next starts, so that
   * its code stays in the processor's cache.
   */
  private runEach(jobs: readonly Job[], rules: readonly Rule[], triesAdvice = false): FileOutcome[] {
    this.limitMemory(jobs);
    const runs = jobs.map(({ file, settings }) => ({
      file,
      settings,
      model: undefined as FileModel | undefined,
      trials: undefined as Trials | undefined,
      findings: [] as Finding[],
      crashes: new Map<string, string>(),
    }));
    for (const rule of rules) {
      let settings: Settings | undefined;
      let state: RuleState | undefined;
      for (const run of runs) {
        // Most files share their settings.
        if (run.settings !== settings) state = (settings = run.settings).rules.get(rule.id);
        if (!state || run.findings.length > MAX_FINDINGS) continue;
        try {
          run.model ??= this.modelOf(run.file);
          const reports = rule.check(run.model, state.options);
          // The loop below sees a different kind of iterator for each rule, so V8 cannot optimise it.
          if (Array.isArray(reports) && reports.length === 0) continue;
          for (const report of reports) {
            const hasChoice = triesAdvice && report.alternatives?.length;
            const chosen = hasChoice ? (run.trials ??= new Trials(run.model)).choose(rule, report) : report;
            run.findings.push(toFinding(rule, state, run.file.source, chosen));
            if (run.findings.length > MAX_FINDINGS) break;
          }
        } catch (error) {
          // A bug in the shared model makes every rule throw the same error, which is reported once.
          const reason = messageOf(error);
          const key = rule.plugin ? rule.id : reason;
          if (!run.crashes.has(key)) run.crashes.set(key, `the rule \`${rule.id}\` failed: ${reason}`);
        }
      }
    }
    return runs.map(({ findings, crashes }) => ({
      findings: findings.slice(0, MAX_FINDINGS),
      crashes: [...crashes.values()],
      isTruncated: findings.length > MAX_FINDINGS,
    }));
  }

  private limitMemory(jobs: readonly Job[]): void {
    if (this.textInProgram > TEXT_PER_PROGRAM) {
      this.program?.discard();
      this.program = undefined;
      this.textInProgram = 0;
    }
    for (const { file } of jobs) this.textInProgram += file.source.text.length;
  }

  /** Takes out what comments suppress. `isComplete` is false if some rule has failed elsewhere. */
  suppress({ file, settings }: Job, outcome: FileOutcome, isComplete: boolean): FileOutcome {
    if (!file.source.text.includes(MARKER)) return outcome;
    const { findings, crashes, isTruncated } = outcome;
    try {
      const tree = treeOf(file.source, this.release);
      isComplete &&= crashes.length === 0 && tree.errors.length === 0 && !isTruncated;
      const { catalogue = this.catalogue } = settings;
      return { ...outcome, findings: applySuppressions(tree, findings, { catalogue, settings, isComplete }) };
    } catch (error) {
      return {
        ...outcome,
        crashes: crashes.length > 0 ? crashes : [`reading its suppressions failed: ${messageOf(error)}`],
      };
    }
  }
}
