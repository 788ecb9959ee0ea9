// Decides which packages to upgrade and from which release. `src/upgrade` does the rewriting.
import { FileError, isEncodable, isSameText, type WorkspaceModule } from '../../project/index.js';
import { RELEASES, type Release } from '../../releases/index.js';
import { groupBy } from '../../rules/index.js';
import type { Network } from '../../semantic/index.js';
import { editText, replace, SourceFile } from '../../syntax/index.js';
import { canRewrite, canUpgradeTo, hasOldForms, layOut, upgradeFiles } from '../../upgrade/index.js';
import type { Finding } from '../finding.js';
import { ModuleRun, type RunContext } from '../module/module-run.js';
import { Multiset } from '../multiset.js';
import { RuleRunner } from '../rule-runner.js';
import type { FixPlan } from './fixer.js';

/** The upgrade of the targets in one module. The ordinary fixes run between its two steps. */
export class Upgrade {
  private readonly upgraded: string[] = [];
  private readonly runners = new Map<Release, RuleRunner>();

  private constructor(
    private readonly context: RunContext,
    private readonly plan: Pick<FixPlan, 'targets' | 'commit'>,
    private readonly module: WorkspaceModule,
    private readonly target: Release,
  ) {}

  /** Rewrites each package that is written for an earlier release. */
  static start(context: RunContext, plan: Pick<FixPlan, 'targets' | 'commit'>): Upgrade | undefined {
    const [{ root, settings }] = plan.targets;
    const run = ModuleRun.open(context, root);
    if (run instanceof FileError || run.checkOldSyntax(plan.targets)) return undefined;
    const { release } = run.runnerFor(settings);
    if (!canUpgradeTo(release)) return undefined;
    const upgrade = new Upgrade(context, plan, run.module, release);
    upgrade.rewrite();
    return upgrade;
  }

  /** Lays out what later fixes have changed, and names the new release in the manifest if the module now compiles. */
  finish(): void {
    const { context, plan, target } = this;
    if (this.upgraded.length === 0) return;
    for (const path of this.upgraded) plan.commit(layOut(context.workspace.read(path) as SourceFile, target), []);

    const module = this.reopen();
    const { manifest } = module;
    const selected = new Set(plan.targets.map(({ path }) => path));
    const packages = module.ownPackages();
    const isWhole = packages.every(({ files }) => files.every(({ path }) => selected.has(path)));
    if (!manifest || !isWhole || !manifest.version.release.isBefore(target) || target.has('refusesOwnVersion')) return;
    const runner = new RuleRunner(context.catalogue, module, target);
    if (packages.some(({ path }) => this.errorsIn(runner, path).length > 0)) return;
    const { source, version } = manifest;
    const edit = replace(version, source.slice(version).replace(version.text, `${target.name}.0`));
    plan.commit(new SourceFile(source.path, editText(source.text, [edit]), source.encoding), []);
  }

  private rewrite(): void {
    const { context, plan, module, target } = this;
    // All packages are read before any is changed, since each is read with its imports as they were.
    const packages = [...groupBy(plan.targets, ({ packagePath }) => packagePath)].flatMap(([path, targets]) => {
      const release = this.releaseOf(path);
      if (!release) return [];
      const errors = this.errorsIn(this.runnerOf(target), path);
      const before = this.sourcesOf(path).filter((source) => targets.some((file) => file.path === source.path));
      const models = before.map((source) => this.runnerOf(release).modelOf({ packagePath: path, source }));
      return { path, errors, before, after: upgradeFiles(models, module, target) };
    });

    const undos = packages.flatMap(({ after }) => after.map((source) => context.workspace.overlay(source)));
    const runner = new RuleRunner(context.catalogue, this.reopen(), target);
    const results = packages.map((upgraded) => ({ ...upgraded, left: this.errorsIn(runner, upgraded.path) }));
    for (const undo of undos.reverse()) undo();

    const keyOf = ({ source, rule }: Finding): string => `${rule} ${source.path}`;
    for (const { errors, left, before, after } of results) {
      const unmended = new Multiset(left.map(keyOf));
      const mended = errors.filter((error) => !unmended.take(keyOf(error)));
      // Code may compile in both releases and still need a change, as where the items of a stream are counted.
      const isRewritten = after.some((file, index) => !isSameText(file, layOut(before[index] as SourceFile, target)));
      const isProgress = mended.length > 0 || (isRewritten && left.length === 0);
      if (!isProgress || !after.every(isEncodable)) continue;
      for (const source of after.filter((file, index) => !isSameText(file, before[index] as SourceFile))) {
        const rules = mended.filter((error) => error.source.path === source.path).map(({ rule }) => rule);
        plan.commit(source, rules);
        this.upgraded.push(source.path);
      }
    }
  }

  /**
   * The release that a package is written for. The manifest may lag behind it, or have been raised already. So this is
   * the one that understands most of its networks, then the one with the fewest errors, then the nearest to the manifest.
   */
  private releaseOf(path: string): Release | undefined {
    const { target } = this;
    const named = this.module.manifest?.version.release ?? target;
    const networksIn = (release: Release): Network[] =>
      this.sourcesOf(path).flatMap((source) => this.runnerOf(release).modelOf({ packagePath: path, source }).networks);
    // Without one of these signs of age, an error is just a mistake, even if some earlier release would let it pass.
    if (!named.isBefore(target) && !networksIn(target).some(hasOldForms)) return undefined;

    const distance = (release: Release): number => Math.abs(RELEASES.indexOf(release) - RELEASES.indexOf(named));
    const candidates = RELEASES.filter((release) => !target.isBefore(release)).sort(
      (a, b) => distance(a) - distance(b),
    );
    const misfits = [];
    for (const release of candidates) {
      const errors = this.errorsIn(this.runnerOf(release), path).length;
      if (errors === 0) return release;
      misfits.push({ release, errors, faulty: networksIn(release).filter((network) => !canRewrite(network)).length });
    }
    return misfits.sort((a, b) => a.faulty - b.faulty || a.errors - b.errors)[0]?.release;
  }

  /** Those of the compiler, whatever configuration or comments hide. */
  private errorsIn(runner: RuleRunner, packagePath: string): Finding[] {
    const { catalogue, defaults } = this.context;
    const rules = catalogue.checks.filter(({ group, severity }) => group === 'compile' && severity === 'error');
    return (runner.module.packageAt(packagePath)?.files ?? [])
      .flatMap((source) => runner.run({ packagePath, source }, defaults, rules).findings)
      .filter(({ severity }) => severity === 'error');
  }

  private sourcesOf(packagePath: string): readonly SourceFile[] {
    return this.module.packageAt(packagePath)?.files ?? [];
  }

  private runnerOf(release: Release): RuleRunner {
    const runner = this.runners.get(release) ?? new RuleRunner(this.context.catalogue, this.module, release);
    this.runners.set(release, runner);
    return runner;
  }

  private reopen(): WorkspaceModule {
    return new ModuleRun(this.context, this.module.root).module;
  }
}
