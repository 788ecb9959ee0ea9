import {
  attempt,
  FileError,
  folderOf,
  getOrInsert,
  relativePath,
  WorkspaceModule,
  type Manifest,
  type Workspace,
} from '../../project/index.js';
import type { Release } from '../../releases/index.js';
import { groupBy, type Report, type RuleMetadata } from '../../rules/index.js';
import type { SourceFile } from '../../syntax/index.js';
import { RuleRunner, MAX_FINDINGS, type FileOutcome, type Job, type PackageFile } from '../rule-runner.js';
import type { ResultCache } from '../cache/result-cache.js';
import { ENGINE_RULES, type Catalogue } from '../catalogue.js';
import type { Settings } from '../config/settings.js';
import { findingsOf, type Finding } from '../finding.js';
import type { Target } from '../selection.js';
import { missingDependencies, reservedDependencies, unversionedDependencies } from './dependencies.js';
import { oldSyntaxIn } from './old-syntax.js';
import { chooseRelease, noticeOf, upgradeNoticeOf, type ReleaseChoice } from './release-choice.js';
import { staleManifest } from './stale-manifest.js';

/** What all runs of one linter share. */
export interface RunContext {
  readonly workspace: Workspace;
  readonly catalogue: Catalogue;
  /** The settings without any configuration. */
  readonly defaults: Settings;
  readonly cwd: string;
}

/** What a run has gathered besides findings. It keeps no model alive. */
export interface RunSummary {
  readonly notices: Iterable<string>;
  readonly failures: Iterable<string>;
  readonly filesChecked: number;
  readonly uncompilable: readonly PackageFile[];
  readonly unreadable: readonly FileError[];
}

/** Enough files to keep a rule's code in the processor's cache, and few enough for cheap garbage collection. */
const BATCH_SIZE = 24;

/** A package is never split. */
function batchesOf(targets: readonly Target[], size: number): Target[][] {
  const batches: Target[][] = [];
  for (const files of groupBy(targets, ({ packagePath }) => packagePath).values()) {
    const last = batches.at(-1);
    if (last && last.length + files.length <= size) last.push(...files);
    else batches.push(files);
  }
  return batches;
}

/** What the engine's own rules report in one file, less what the baseline hides. */
function engineFindings(
  source: SourceFile,
  settings: Settings,
  reports: [RuleMetadata, Iterable<Report>][],
): Finding[] {
  const findings = reports.flatMap(([rule, own]) => findingsOf(rule, settings, source, own));
  return settings.baseline?.filter(source.path, findings).shown ?? findings;
}

/** Checks files of one module, as the workspace holds it now. */
export class ModuleRun {
  readonly module: WorkspaceModule;
  readonly notices = new Set<string>();
  readonly failures = new Set<string>();
  filesChecked = 0;
  private readonly choices = new Map<Settings, ReleaseChoice>();
  private readonly runners = new Map<Release, RuleRunner>();
  /** The files with compile errors under the manifest's release. They may compile under a later one. */
  private readonly uncompilable: PackageFile[] = [];

  /** Throws a `FileError` if the manifest is broken. */
  constructor(
    private readonly context: RunContext,
    root: string,
  ) {
    this.module = new WorkspaceModule(context.workspace, root);
  }

  static open(context: RunContext, root: string): ModuleRun | FileError {
    return attempt(() => new ModuleRun(context, root));
  }

  /** Everything to say about the targets and their manifest. */
  checkAll(targets: readonly Target[], manifestSettings: Settings, cache?: ResultCache): Finding[] {
    const tooOld = this.checkOldSyntax(targets);
    if (tooOld) return tooOld;
    // The cache takes one package at a time.
    const findings = batchesOf(targets, cache ? 1 : BATCH_SIZE).flatMap((batch) => {
      const found = this.check(batch, cache);
      for (const runner of this.runners.values()) for (const { packagePath } of batch) runner.finish(packagePath);
      return found;
    });
    return [...this.finish(manifestSettings), ...findings];
  }

  get summary(): RunSummary {
    const { notices, failures, filesChecked, uncompilable } = this;
    return { notices, failures, filesChecked, uncompilable, unreadable: this.module.unreadable };
  }

  /** Counts the files of another run of this module as checked by this one. */
  merge({ notices, failures, filesChecked, uncompilable, unreadable }: RunSummary): void {
    for (const notice of notices) this.notices.add(notice);
    for (const failure of failures) this.failures.add(failure);
    for (const file of uncompilable) this.uncompilable.push(file);
    for (const error of unreadable) this.module.unreadable.push(error);
    this.filesChecked += filesChecked;
  }

  /** Ends the run, and gives the findings in the manifest, which depend on those in the files. */
  finish(manifestSettings: Settings): Finding[] {
    const { manifest, unreadable } = this.module;
    for (const error of unreadable) {
      const description = error.describe(this.context.cwd);
      if (!this.failures.has(description)) this.notices.add(`${description}; what it declares is taken on trust`);
    }
    return manifest ? this.checkManifest(manifest, manifestSettings) : [];
  }

  check(targets: readonly Target[], cache?: ResultCache): Finding[] {
    const jobs = targets.flatMap((target) => {
      const file = this.fileOf(target);
      return file ? { file, settings: target.settings } : [];
    });
    return [...groupBy(jobs, ({ settings }) => this.runnerFor(settings))].flatMap(([runner, own]) => {
      const outcomes = cache ? cache.checkEach(runner, own) : runner.checkEach(own);
      return outcomes.flatMap((outcome, index) => this.addOutcome(runner, own[index] as Job, outcome));
    });
  }

  /** Completes what the built-in rules have found in a file, and gives the findings to show. */
  private addOutcome(runner: RuleRunner, job: Job, builtIn: FileOutcome): Finding[] {
    const { file, settings } = job;
    const added = runner.checkPlugins(job);
    const pluginsHaveRun = !added?.crashes.length && !added?.isTruncated;
    const joined = added ? { ...builtIn, findings: [...builtIn.findings, ...added.findings] } : builtIn;
    const { findings, crashes, isTruncated } = runner.suppress(job, joined, pluginsHaveRun);
    this.filesChecked++;
    for (const crash of added?.crashes ?? []) this.failures.add(`${this.show(file.source.path)}: ${crash}`);
    for (const crash of crashes) this.failures.add(`internal error in ${this.show(file.source.path)}: ${crash}`);
    if (isTruncated || added?.isTruncated) {
      const limit = MAX_FINDINGS.toLocaleString('en');
      this.failures.add(`${this.show(file.source.path)}: has more than ${limit} findings, the limit for one file`);
    }
    const { shown, staleRules } = settings.baseline?.filter(file.source.path, findings) ?? {
      shown: findings,
      staleRules: [],
    };
    // An error or a crash may have kept the rules from finding the rest.
    const isComplete = (): boolean =>
      pluginsHaveRun && crashes.length === 0 && shown.every(({ severity }) => severity !== 'error');
    if (settings.baseline && staleRules.some((rule) => settings.rules.has(rule)) && isComplete())
      this.notices.add(settings.baseline.staleNotice(this.context.cwd));
    const hasCompileError = shown.some(
      ({ group, severity, plugin }) => !plugin && group === 'compile' && severity === 'error',
    );
    if (hasCompileError && this.choiceFor(settings).chosenBy === 'manifest') this.uncompilable.push(file);
    const advice = hasCompileError && upgradeNoticeOf(this.module, this.choiceFor(settings));
    if (advice) this.notices.add(advice);
    return shown;
  }

  runnerFor(settings: Settings): RuleRunner {
    const { release } = this.choiceFor(settings);
    return getOrInsert(this.runners, release, () => new RuleRunner(this.context.catalogue, this.module, release));
  }

  /** Undefined, with a failure, if the file cannot be read. */
  fileOf({ path: file, packagePath }: Target): PackageFile | undefined {
    const { workspace } = this.context;
    const listing = workspace.list(folderOf(file));
    const source = listing instanceof FileError ? listing : workspace.read(file);
    if (!(source instanceof FileError)) return { packagePath, source };
    this.failures.add(source.describe(this.context.cwd));
    return undefined;
  }

  /** The one finding that stands for the whole module, if that is written for a release that we cannot parse. */
  checkOldSyntax(targets: readonly Target[]): Finding[] | undefined {
    for (const target of targets) {
      const { fit, text } = chooseRelease(this.module, target.settings);
      const source = fit === 'older' ? this.fileOf(target)?.source : undefined;
      const report = source && oldSyntaxIn(source, text);
      if (!report) continue;
      return engineFindings(source, target.settings, [[ENGINE_RULES.unsupportedRelease, [report]]]);
    }
    return undefined;
  }

  private checkManifest(manifest: Manifest, settings: Settings): Finding[] {
    const { module, uncompilable } = this;
    const { release } = chooseRelease(module, settings);
    const stale =
      uncompilable.length > 0 ? staleManifest({ module, manifest, files: uncompilable }, this.context.catalogue) : [];
    return engineFindings(manifest.source, settings, [
      [ENGINE_RULES.staleManifest, stale],
      [ENGINE_RULES.missingDependency, missingDependencies(module)],
      [ENGINE_RULES.unversionedDependency, unversionedDependencies(module)],
      [ENGINE_RULES.reservedDependency, reservedDependencies(module, release)],
    ]);
  }

  private choiceFor(settings: Settings): ReleaseChoice {
    return getOrInsert(this.choices, settings, () => {
      const choice = chooseRelease(this.module, settings);
      const notice = noticeOf(choice, this.show(this.module.root));
      if (notice) this.notices.add(notice);
      return choice;
    });
  }

  private show(target: string): string {
    return relativePath(this.context.cwd, target);
  }
}
