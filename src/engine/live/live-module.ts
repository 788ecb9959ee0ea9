import { FileError } from '../../project/index.js';
import { groupBy } from '../../rules/index.js';
import type { Settings } from '../config/settings.js';
import type { Finding } from '../finding.js';
import { ModuleRun, type RunContext, type RunSummary } from '../module/module-run.js';
import type { Target } from '../selection.js';
import type { FindingStore } from './finding-store.js';
import { ReadSet, type PathChange } from '../read-set.js';

/** One piece of a module's run, with its latest outcome. */
interface Check {
  readonly targets: readonly Target[];
  findings: readonly Finding[];
  summary?: RunSummary | undefined;
  /** Undefined while the outcome is stale. */
  reads?: ReadSet | undefined;
}

const newCheck = (targets: readonly Target[] = []): Check => ({ targets, findings: [] });

const areSameTargets = (a: readonly Target[], b: readonly Target[]): boolean =>
  a.length === b.length && a.every(({ path, settings }, at) => path === b[at]?.path && settings === b[at].settings);

const EMPTY_SUMMARY: RunSummary = { notices: [], failures: [], filesChecked: 0, uncompilable: [], unreadable: [] };

/**
 * `ModuleRun.checkAll` in pieces that are repeated only when something that they read has changed. Each piece has a
 * run of its own: in a shared one, caches would hide what it depends on.
 */
export class LiveModule {
  private targets: readonly Target[] = [];
  private manifestSettings: Settings;
  /** Finds out whether the module can be checked at all. */
  private readonly precheck = newCheck();
  private isBlocked = false;
  private readonly packages = new Map<string, Check>();
  private readonly stalePackages = new Set<Check>();
  /** Checks the manifest, and merges the summaries of the packages. */
  private readonly manifestCheck = newCheck();

  constructor(
    private readonly context: RunContext,
    private readonly root: string,
    private readonly store: FindingStore,
  ) {
    this.manifestSettings = context.defaults;
  }

  /** Of the whole module. It is complete once `step` has nothing left to do. */
  get summary(): RunSummary {
    return (this.isBlocked ? this.precheck : this.manifestCheck).summary ?? EMPTY_SUMMARY;
  }

  updateTargets(targets: readonly Target[], manifestSettings: Settings): void {
    this.targets = targets;
    this.manifestSettings = manifestSettings;
    this.precheck.reads = this.manifestCheck.reads = undefined;
    const wanted = groupBy(targets, ({ packagePath }) => packagePath);
    for (const [packagePath, check] of this.packages) {
      if (areSameTargets(check.targets, wanted.get(packagePath) ?? [])) continue;
      this.discard(check);
      this.packages.delete(packagePath);
      this.stalePackages.delete(check);
    }
    for (const [packagePath, ofPackage] of wanted) {
      if (this.packages.has(packagePath)) continue;
      const check = newCheck(ofPackage);
      this.packages.set(packagePath, check);
      this.stalePackages.add(check);
    }
  }

  invalidate(change: PathChange): void {
    for (const check of [this.precheck, this.manifestCheck]) {
      if (check.reads?.isAffectedBy(change)) check.reads = undefined;
    }
    for (const check of this.packages.values()) {
      if (!check.reads?.isAffectedBy(change)) continue;
      check.reads = undefined;
      this.stalePackages.add(check);
    }
  }

  /** Brings the findings of one package up to date, ahead of the others. */
  refresh(packagePath: string): void {
    if (!this.precheck.reads) this.runPrecheck();
    const check = this.packages.get(packagePath);
    if (check && !check.reads && !this.isBlocked) this.checkPackage(check);
  }

  /** Repeats one stale check. False if there is none. */
  step(): boolean {
    const [next] = this.stalePackages;
    if (!this.precheck.reads) this.runPrecheck();
    else if (this.isBlocked) return false;
    else if (next) this.checkPackage(next);
    else if (!this.manifestCheck.reads) this.checkManifest();
    else return false;
    return true;
  }

  /** Removes all its findings from the store. */
  clear(): void {
    for (const check of [this.precheck, this.manifestCheck]) this.discard(check);
    this.updateTargets([], this.manifestSettings);
  }

  private runPrecheck(): void {
    this.isBlocked = true;
    this.run(this.precheck, (run) => {
      const tooOld = run.checkOldSyntax(this.targets);
      this.isBlocked = tooOld !== undefined;
      return tooOld ?? [];
    });
    if (!this.isBlocked) return;
    for (const check of [this.manifestCheck, ...this.packages.values()]) this.discard(check);
    for (const check of this.packages.values()) this.stalePackages.add(check);
  }

  private checkPackage(check: Check): void {
    this.stalePackages.delete(check);
    this.manifestCheck.reads = undefined;
    this.run(check, (run) => run.check(check.targets));
  }

  private checkManifest(): void {
    this.run(this.manifestCheck, (run) => {
      for (const { summary = EMPTY_SUMMARY } of this.packages.values()) run.merge(summary);
      return run.finish(this.manifestSettings);
    });
  }

  private run(check: Check, work: (run: ModuleRun) => Finding[]): void {
    check.reads = new ReadSet();
    const stop = check.reads.observe(this.context.workspace);
    try {
      const run = ModuleRun.open(this.context, this.root);
      const isBroken = run instanceof FileError;
      this.setFindings(check, isBroken ? [] : work(run));
      check.summary = isBroken ? { ...EMPTY_SUMMARY, failures: [run.describe(this.context.cwd)] } : run.summary;
    } finally {
      stop();
    }
  }

  private setFindings(check: Check, findings: readonly Finding[]): void {
    this.store.replace(check.findings, findings);
    check.findings = findings;
  }

  private discard(check: Check): void {
    this.setFindings(check, []);
    check.reads = check.summary = undefined;
  }
}
