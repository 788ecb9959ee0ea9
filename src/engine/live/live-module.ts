import { FileError } from '../../project/index.js';
import { groupBy } from '../../rules/index.js';
import type { Settings } from '../config/settings.js';
import type { Finding } from '../finding.js';
import { ModuleRun, type RunContext, type RunRecord } from '../module/module-run.js';
import type { Target } from '../selection.js';
import type { Board } from './board.js';
import { Footprint, type PathChange } from './footprint.js';

/** One piece of a module's run, with its latest outcome. */
interface Check {
  readonly targets: readonly Target[];
  findings: readonly Finding[];
  record?: RunRecord | undefined;
  /** Undefined while it is due. */
  footprint?: Footprint | undefined;
}

const newCheck = (targets: readonly Target[] = []): Check => ({ targets, findings: [] });

const areSame = (a: readonly Target[], b: readonly Target[]): boolean =>
  a.length === b.length && a.every(({ path, settings }, at) => path === b[at]?.path && settings === b[at].settings);

const NO_RECORD: RunRecord = { notices: [], failures: [], filesChecked: 0, refused: [], unreadable: [] };

/**
 * `ModuleRun.checkAll` in pieces that are repeated only when something that they read has changed. Each piece has a
 * run of its own: in a shared one, caches would hide what it depends on.
 */
export class LiveModule {
  private targets: readonly Target[] = [];
  private manifestSettings: Settings;
  /** Finds out whether the module can be checked at all. */
  private readonly opening = newCheck();
  private isBlocked = false;
  private readonly packages = new Map<string, Check>();
  private readonly duePackages = new Set<Check>();
  /** Checks the manifest, and sums up the records of the packages. */
  private readonly closing = newCheck();

  constructor(
    private readonly context: RunContext,
    private readonly root: string,
    private readonly board: Board,
  ) {
    this.manifestSettings = context.defaults;
  }

  /** Of the whole module. It is complete once `step` has nothing left to do. */
  get record(): RunRecord {
    return (this.isBlocked ? this.opening : this.closing).record ?? NO_RECORD;
  }

  retarget(targets: readonly Target[], manifestSettings: Settings): void {
    this.targets = targets;
    this.manifestSettings = manifestSettings;
    this.opening.footprint = this.closing.footprint = undefined;
    const wanted = groupBy(targets, ({ packagePath }) => packagePath);
    for (const [packagePath, check] of this.packages) {
      if (areSame(check.targets, wanted.get(packagePath) ?? [])) continue;
      this.discard(check);
      this.packages.delete(packagePath);
      this.duePackages.delete(check);
    }
    for (const [packagePath, ofPackage] of wanted) {
      if (this.packages.has(packagePath)) continue;
      const check = newCheck(ofPackage);
      this.packages.set(packagePath, check);
      this.duePackages.add(check);
    }
  }

  notice(change: PathChange): void {
    for (const check of [this.opening, this.closing]) {
      if (check.footprint?.isTouchedBy(change)) check.footprint = undefined;
    }
    for (const check of this.packages.values()) {
      if (!check.footprint?.isTouchedBy(change)) continue;
      check.footprint = undefined;
      this.duePackages.add(check);
    }
  }

  /** Brings the findings of one package up to date, ahead of the others. */
  refresh(packagePath: string): void {
    if (!this.opening.footprint) this.open();
    const check = this.packages.get(packagePath);
    if (check && !check.footprint && !this.isBlocked) this.checkPackage(check);
  }

  /** Does one piece that is due. False if there is none. */
  step(): boolean {
    const [next] = this.duePackages;
    if (!this.opening.footprint) this.open();
    else if (this.isBlocked) return false;
    else if (next) this.checkPackage(next);
    else if (!this.closing.footprint) this.conclude();
    else return false;
    return true;
  }

  /** Takes all its findings off the board. */
  withdraw(): void {
    for (const check of [this.opening, this.closing]) this.discard(check);
    this.retarget([], this.manifestSettings);
  }

  private open(): void {
    this.isBlocked = true;
    this.run(this.opening, (run) => {
      const tooOld = run.tooOld(this.targets);
      this.isBlocked = tooOld !== undefined;
      return tooOld ?? [];
    });
    if (!this.isBlocked) return;
    for (const check of [this.closing, ...this.packages.values()]) this.discard(check);
    for (const check of this.packages.values()) this.duePackages.add(check);
  }

  private checkPackage(check: Check): void {
    this.duePackages.delete(check);
    this.closing.footprint = undefined;
    this.run(check, (run) => run.check(check.targets));
  }

  private conclude(): void {
    this.run(this.closing, (run) => {
      for (const { record = NO_RECORD } of this.packages.values()) run.adopt(record);
      return run.conclude(this.manifestSettings);
    });
  }

  private run(check: Check, work: (run: ModuleRun) => Finding[]): void {
    const stop = (check.footprint = new Footprint()).observe(this.context.workspace);
    try {
      const run = ModuleRun.open(this.context, this.root);
      const isBroken = run instanceof FileError;
      this.post(check, isBroken ? [] : work(run));
      check.record = isBroken ? { ...NO_RECORD, failures: [run.describe(this.context.cwd)] } : run.record;
    } finally {
      stop();
    }
  }

  private post(check: Check, findings: readonly Finding[]): void {
    this.board.replace(check.findings, findings);
    check.findings = findings;
  }

  private discard(check: Check): void {
    this.post(check, []);
    check.footprint = check.record = undefined;
  }
}
