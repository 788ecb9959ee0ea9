import {
  attempt,
  FileError,
  folderOf,
  relativePath,
  resolvePath,
  WorkspaceModule,
  type Workspace,
} from '../project/index.js';
import { groupBy, type Rule } from '../rules/index.js';
import type { ResultCache } from './cache/result-cache.js';
import { Catalogue } from './catalogue.js';
import type { Config } from './config/config.js';
import { Configurations, type ConfigOptions } from './config/configurations.js';
import { describeRules, resolveSettings, type Settings } from './config/settings.js';
import { compareFindings, type Finding, type LintResult } from './finding.js';
import { fixTargets, type Change } from './fixes/fix-targets.js';
import { ModuleRun, type RunContext } from './module/module-run.js';
import { chooseRelease } from './module/release-choice.js';
import { nearestConfiguration, FolderContexts } from './folder-contexts.js';
import { FileSelector, type Selection } from './selection.js';
import { UsageError } from './usage-error.js';

export interface LinterOptions extends ConfigOptions {
  /** Where relative paths start, also in messages. The default is the host's working folder. */
  readonly cwd?: string | undefined;
  readonly workspace: Workspace;
  /** Spares `lint` the packages that have not changed. It must be one of the same workspace and rules. */
  readonly cache?: ResultCache | undefined;
  /** In place of the built-in rules. */
  readonly checks?: readonly Rule[] | undefined;
}

/**
 * Lints the files of a workspace. `select` finds files and loads configuration; `lint` and `fix` are synchronous, and
 * see the workspace's text as it is at each call.
 */
export class Linter {
  readonly workspace: Workspace;
  /** Absolute, with its links resolved like those of every path in a finding. */
  readonly cwd: string;
  readonly context: RunContext;
  private readonly configurations: Configurations;
  private readonly cache: ResultCache | undefined;

  /** Throws a `UsageError` for bad options. */
  constructor(options: LinterOptions) {
    this.workspace = options.workspace;
    this.cwd = this.workspace.canonicalFolder(this.workspace.host.resolve(options.cwd ?? '.'));
    const { workspace, cwd } = this;
    const catalogue = new Catalogue(options.checks);
    this.context = { workspace, catalogue, defaults: resolveSettings(catalogue.all, []), cwd };
    this.configurations = new Configurations(workspace, catalogue, cwd, options);
    this.cache = options.cache;
  }

  /** The built-in rules, and those of the plugins that `select` and `configFor` have come across. */
  get catalogue(): Catalogue {
    return this.configurations.knownRules;
  }

  /** Whether one of those plugins is made of this file. That is known only if the workspace was observed. */
  isPluginFile(file: string): boolean {
    return this.configurations.plugins.files.has(file);
  }

  /** The files that paths stand for. Throws a `UsageError` for a bad path or bad configuration. */
  async select(paths: readonly string[]): Promise<Selection> {
    const { workspace, cwd } = this;
    try {
      const contexts = new FolderContexts(workspace, this.configurations, cwd);
      const selection = await new FileSelector(workspace, contexts, cwd).select(paths);
      this.configurations.checkTopLayer();
      return selection;
    } catch (error) {
      throw error instanceof FileError ? new UsageError(error.describe(cwd)) : error;
    }
  }

  /** To check fewer files, pass a selection with fewer targets. */
  lint(selection: Selection): LintResult {
    const findings: Finding[][] = [];
    const notices = new Set(selection.notices);
    const failures = new Set(selection.failures);
    let filesChecked = 0;
    for (const [root, targets] of groupBy(selection.targets, (target) => target.root)) {
      const run = ModuleRun.open(this.context, root);
      if (run instanceof FileError) {
        failures.add(run.describe(this.cwd));
        continue;
      }
      findings.push(run.checkAll(targets, selection.manifestSettings.get(root) as Settings, this.cache));
      filesChecked += run.filesChecked;
      for (const notice of run.notices) notices.add(notice);
      for (const failure of run.failures) failures.add(failure);
    }
    return {
      findings: findings.flat().sort(compareFindings),
      rules: this.catalogue.all,
      filesChecked,
      notices: [...notices].sort(),
      failures: [...failures].sort(),
    };
  }

  /** What the safe fixes, or all of them, make of the files. Nothing is written. */
  fix(selection: Selection, { unsafe = false }: { readonly unsafe?: boolean | undefined } = {}): Change[] {
    return fixTargets(this.context, selection.targets, unsafe);
  }

  /** Writes changes to disk. `failures` says why some of them were not written. */
  save(changes: readonly Change[]): { saved: Change[]; failures: string[] } {
    const saved: Change[] = [];
    const failures: string[] = [];
    for (const change of changes) {
      const outcome = attempt(() => this.workspace.host.replace(change.before, change.after));
      if (outcome instanceof FileError) failures.push(outcome.describe(this.cwd));
      else saved.push(change);
      this.workspace.forget(change.before.path);
    }
    return { saved, failures };
  }

  /** The configuration that holds for a file or folder, with every rule spelt out. Throws like `select`. */
  async configFor(given: string): Promise<{ file: string | undefined; config: Config }> {
    const { workspace, cwd } = this;
    try {
      const located = workspace.locate(resolvePath(cwd, given));
      const folder = located.kind === 'folder' ? located.path : folderOf(located.path);
      const context = await new FolderContexts(workspace, this.configurations, cwd).of(folder);
      this.configurations.checkTopLayer();
      const configuration = nearestConfiguration(context);
      const settings = configuration.settingsFor(located.path);
      const { release } = chooseRelease(new WorkspaceModule(workspace, context.root ?? folder), settings);
      const { all, pluginRules } = configuration.catalogue;
      const rules = describeRules(all, settings);
      const plugins = new Set(pluginRules.flatMap(({ plugin }) => (plugin ? relativePath(cwd, plugin.file) : [])));
      const unfixable = [...settings.rules].filter(([, { isFixable }]) => !isFixable).map(([id]) => id);
      const config = {
        nevaVersion: release.name,
        ...(plugins.size > 0 && { plugins: [...plugins] }),
        rules,
        ...(unfixable.length > 0 && { unfixable }),
        ...(settings.baseline && { baseline: relativePath(cwd, settings.baseline.file) }),
      };
      return { file: configuration.own.file, config };
    } catch (error) {
      throw error instanceof FileError ? new UsageError(error.describe(cwd)) : error;
    }
  }
}
