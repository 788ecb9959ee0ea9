import { FileError, folderOf, getOrInsert, isSourceName, relativePath } from '../../project/index.js';
import { groupBy } from '../../rules/index.js';
import type { FileModel } from '../../semantic/index.js';
import type { SourceFile } from '../../syntax/index.js';
import type { Settings } from '../config/settings.js';
import { definitionsIn, type Definition } from '../definitions.js';
import type { Finding, LintResult } from '../finding.js';
import { fixTargets, type Change } from '../fixes/fix-targets.js';
import type { Linter } from '../linter.js';
import { ModuleRun } from '../module/module-run.js';
import type { Selection, Target } from '../selection.js';
import type { UsageError } from '../usage-error.js';
import { FindingStore } from './finding-store.js';
import type { PathChange } from '../read-set.js';
import { LiveModule } from './live-module.js';
import { LiveSelection } from './live-selection.js';

/**
 * Keeps findings up to date while files change, and repeats only the checks that read what has changed. The work is
 * done in small steps, so that an editor is answered in between.
 */
export class LiveLinter {
  readonly findings = new FindingStore();
  /** By their paths. */
  private selections = new Map<string, LiveSelection>();
  private hasStarted = false;
  private readonly modules = new Map<string, LiveModule>();
  private targets = new Map<string, Target>();
  /** Changes wait here, since the workspace must stand still while a configuration is being loaded. */
  private readonly pending: (() => void)[] = [];
  private lastSync: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly linter: Linter,
    /**
     * What to report on; it is asked again after each change. Each group of paths is selected by itself, so that bad
     * configuration holds up only its own.
     */
    private readonly pathGroups: () => readonly (readonly string[])[],
  ) {}

  /** Lets unsaved text stand in for its file. */
  overlay(source: SourceFile): void {
    this.enqueue(source.path, () => this.linter.workspace.overlay(source));
  }

  dropOverlay(file: string): void {
    this.enqueue(file, () => this.linter.workspace.dropOverlay(file));
  }

  /** To be called when a file or folder may have been changed, made or removed on disk. */
  forget(target: string): void {
    this.enqueue(target, () => this.linter.workspace.forget(target));
  }

  /** Does one piece of the outstanding work. False once all findings are up to date. */
  async step(): Promise<boolean> {
    return (await this.sync()) || [...this.modules.values()].some((module) => module.step());
  }

  /** The findings of one file as it is now, without waiting for the others. */
  async check(file: string): Promise<Finding[]> {
    const target = await this.targetOf(file);
    if (target) this.modules.get(target.root)?.refresh(target.packagePath);
    return this.findings.findingsIn(file);
  }

  /** Undefined for a file that is not checked, unless the `root` of its module is given. */
  async modelOf(file: string, root?: string): Promise<FileModel | undefined> {
    const target = await this.targetOf(file, root);
    const run = target && ModuleRun.open(this.linter.context, target.root);
    if (!target || !run || run instanceof FileError) return undefined;
    const found = run.fileOf(target);
    return found && run.runnerFor(target.settings).modelOf(found);
  }

  /** The `def`s of a file, if `modelOf` knows it. Throws a `FileError` if it or its manifest is unreadable. */
  async definitionsIn(file: string, root?: string): Promise<Definition[] | undefined> {
    const target = await this.targetOf(file, root);
    return target && definitionsIn(this.linter.workspace, { targets: [target] });
  }

  /** What `--fix` would make of one file, if anything. */
  async fix(file: string): Promise<Change | undefined> {
    const target = await this.targetOf(file);
    return target && fixTargets(this.linter.context, [target], false)[0];
  }

  /** Why paths cannot be selected. Meanwhile, the last selection that worked is used. */
  get errors(): UsageError[] {
    return [...this.selections.values()].flatMap(({ error }) => error ?? []);
  }

  /** The part of `result` that costs no pass over all findings. */
  get messages(): Pick<LintResult, 'notices' | 'failures'> {
    const parts = [...this.selected, ...[...this.modules.values()].map(({ summary }) => summary)];
    const all = (key: 'notices' | 'failures'): string[] => [...new Set(parts.flatMap((part) => [...part[key]]))].sort();
    return { notices: all('notices'), failures: all('failures') };
  }

  /** Once `step` has nothing left to do, this is what `Linter.lint` would give. */
  get result(): LintResult {
    return {
      findings: this.findings.all(),
      rules: this.linter.catalogue.all,
      filesChecked: [...this.modules.values()].reduce((sum, { summary }) => sum + summary.filesChecked, 0),
      ...this.messages,
    };
  }

  private get selected(): Selection[] {
    return [...this.selections.values()].flatMap(({ selection }) => selection ?? []);
  }

  private async targetOf(file: string, root?: string): Promise<Target | undefined> {
    await this.sync();
    const target = this.targets.get(file);
    if (target || root === undefined) return target;
    const packagePath = relativePath(root, folderOf(file));
    return { path: file, root, packagePath, settings: this.linter.context.defaults };
  }

  private enqueue(target: string, update: () => void): void {
    this.pending.push(() => {
      const change = this.apply(target, update);
      if (!change) return;
      for (const part of [...this.selections.values(), ...this.modules.values()]) part.invalidate(change);
    });
  }

  /** Undefined if the update has changed nothing, as when a file that is open is saved. */
  private apply(target: string, update: () => void): PathChange | undefined {
    const { workspace } = this.linter;
    const before = workspace.isLoaded(target) ? workspace.read(target) : undefined;
    update();
    if (before && !(before instanceof FileError)) {
      const after = workspace.read(target);
      if (!(after instanceof FileError)) return after === before ? undefined : { path: target, kind: 'text' };
    }
    const isLayout = isSourceName(target) || workspace.kindOf(target) === 'folder';
    return { path: target, kind: isLayout ? 'layout' : 'other' };
  }

  /** Applies the pending changes, one caller at a time. True if files had to be selected anew. */
  private sync(): Promise<boolean> {
    const done = this.lastSync.then(() => this.applyPending());
    this.lastSync = done.catch(() => undefined);
    return done;
  }

  private async applyPending(): Promise<boolean> {
    let hasReselected = false;
    while (this.pending.length > 0 || !this.hasStarted) {
      this.hasStarted = true;
      for (const apply of this.pending.splice(0)) apply();
      if (await this.select()) hasReselected = true;
    }
    if (hasReselected) this.updateTargets();
    return hasReselected;
  }

  /** False if all selections are as they were. */
  private async select(): Promise<boolean> {
    const old = this.selections;
    this.selections = new Map(
      this.pathGroups().map((paths) => {
        const key = paths.join('\0');
        return [key, old.get(key) ?? new LiveSelection(this.linter, paths)];
      }),
    );
    const stale = [...this.selections.values()].filter(({ isStale }) => isStale);
    for (const selection of stale) await selection.refresh();
    return stale.length > 0 || this.selections.size < old.size;
  }

  private updateTargets(): void {
    const { selected } = this;
    this.targets = new Map(selected.flatMap(({ targets }) => targets.map((target) => [target.path, target] as const)));
    const manifestSettings = new Map(selected.flatMap((selection) => [...selection.manifestSettings]));
    const byRoot = groupBy(this.targets.values(), ({ root }) => root);
    for (const [root, module] of this.modules) {
      if (byRoot.has(root)) continue;
      module.clear();
      this.modules.delete(root);
    }
    for (const [root, targets] of byRoot) {
      const module = getOrInsert(this.modules, root, () => new LiveModule(this.linter.context, root, this.findings));
      module.updateTargets(targets, manifestSettings.get(root) as Settings);
    }
  }
}
