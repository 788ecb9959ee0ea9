import { messageOf, type WorkspaceModule } from '../project/index.js';
import type { Release } from '../releases/index.js';
import type { Rule } from '../rules/index.js';
import { Program, type FileModel } from '../semantic/index.js';
import type { SourceFile } from '../syntax/index.js';
import type { Catalogue } from './catalogue.js';
import type { Settings } from './config/settings.js';
import type { Finding } from './finding.js';
import { toFinding } from './findings.js';
import { applySuppressions } from './suppressions/apply.js';
import { MARKER } from './suppressions/directives.js';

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
  /** What was thrown while the file was checked. Each is a bug of ours. */
  readonly crashes: string[];
  /** Whether it has more than `MAX_FINDINGS`. */
  readonly isCutShort: boolean;
}

/** A file with more findings than this is not checked any further. */
export const MAX_FINDINGS = 25_000;

/** A model takes about 100 bytes for a character. Starting anew after so many keeps the heap flat in a huge module. */
export const TEXT_PER_PROGRAM = 1_000_000;

/** Runs rules on the files of one module, read as one release. */
export class Analysis {
  private program: Program | undefined;
  private textInProgram = 0;

  constructor(
    private readonly catalogue: Catalogue,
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

  /** What the user is told about a file. */
  check(file: PackageFile, settings: Settings): FileOutcome {
    return this.checkEach([{ file, settings }])[0] as FileOutcome;
  }

  /** What some rules find, suppressed or not. */
  run(file: PackageFile, settings: Settings, rules: readonly Rule[]): FileOutcome {
    return this.runEach([{ file, settings }], rules)[0] as FileOutcome;
  }

  /** `check` for many files, which is quicker than one by one. */
  checkEach(jobs: readonly Job[]): FileOutcome[] {
    return this.runEach(jobs, this.catalogue.checks).map((outcome, index) =>
      this.suppress(jobs[index] as Job, outcome),
    );
  }

  /**
   * A rule that throws does not stop the others. Each rule goes through all the files before the next starts, so that
   * its code stays in the processor's cache.
   */
  private runEach(jobs: readonly Job[], rules: readonly Rule[]): FileOutcome[] {
    this.makeRoomFor(jobs);
    const runs = jobs.map(({ file, settings }) => ({
      file,
      settings,
      model: undefined as FileModel | undefined,
      findings: [] as Finding[],
      crashes: new Map<string, string>(),
    }));
    for (const rule of rules) {
      for (const run of runs) {
        const state = run.settings.rules.get(rule.id);
        if (!state || run.findings.length > MAX_FINDINGS) continue;
        try {
          run.model ??= this.modelOf(run.file);
          const reports = rule.check(run.model, state.options);
          // This loop meets so many kinds of iterator that even an empty one is slow in it.
          if (Array.isArray(reports) && reports.length === 0) continue;
          for (const report of reports) {
            if (run.findings.push(toFinding(rule, state, run.file.source, report)) > MAX_FINDINGS) break;
          }
        } catch (error) {
          // A fault in the model that they share makes every rule throw the same.
          const reason = messageOf(error);
          if (!run.crashes.has(reason)) run.crashes.set(reason, `the rule \`${rule.id}\` failed: ${reason}`);
        }
      }
    }
    return runs.map(({ findings, crashes }) => ({
      findings: findings.slice(0, MAX_FINDINGS),
      crashes: [...crashes.values()],
      isCutShort: findings.length > MAX_FINDINGS,
    }));
  }

  private makeRoomFor(jobs: readonly Job[]): void {
    if (this.textInProgram > TEXT_PER_PROGRAM) {
      this.program?.discard();
      this.program = undefined;
      this.textInProgram = 0;
    }
    for (const { file } of jobs) this.textInProgram += file.source.text.length;
  }

  private suppress({ file, settings }: Job, outcome: FileOutcome): FileOutcome {
    if (!file.source.text.includes(MARKER)) return outcome;
    const { findings, crashes, isCutShort } = outcome;
    try {
      const { tree } = this.modelOf(file);
      const isComplete = crashes.length === 0 && tree.errors.length === 0 && !isCutShort;
      return {
        ...outcome,
        findings: applySuppressions(tree, findings, { catalogue: this.catalogue, settings, isComplete }),
      };
    } catch (error) {
      return {
        ...outcome,
        crashes: crashes.length > 0 ? crashes : [`reading its suppressions failed: ${messageOf(error)}`],
      };
    }
  }
}
