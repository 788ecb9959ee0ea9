import path from 'node:path';
import {
  childPath,
  compareText,
  FileError,
  isToolFolder,
  isSourceName,
  MANIFEST_NAMES,
  manifestIn,
  relativePath,
  type Workspace,
} from '../project/index.js';
import type { Settings } from './config/settings.js';
import { gitignoreIgnoring } from './gitignore.js';
import {
  configurationIgnoring,
  nearestConfiguration,
  type FolderContext,
  type FolderContexts,
} from './folder-contexts.js';
import { UsageError } from './usage-error.js';

/** A file to report on. */
export interface Target {
  /** Absolute. */
  readonly path: string;
  /** Of its module. */
  readonly root: string;
  readonly packagePath: string;
  readonly settings: Settings;
}

/** What some paths stand for. It stays valid until files are made or removed, or configuration changes. */
export interface Selection {
  /** Each file once. */
  readonly targets: readonly Target[];
  /** The settings for the findings in each module's manifest, by root. */
  readonly manifestSettings: ReadonlyMap<string, Settings>;
  readonly notices: readonly string[];
  readonly failures: readonly string[];
}

/** Turns the paths of one run into targets. */
export class FileSelector {
  private readonly targets = new Map<string, Target>();
  private readonly manifestSettings = new Map<string, Settings>();
  private readonly notices = new Set<string>();
  private readonly failures = new Set<string>();
  /** How many files and folders walks have come across that were, or may have held, Neva code. */
  private seen = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly contexts: FolderContexts,
    private readonly cwd: string,
  ) {}

  /** Throws a `FileError` or `UsageError` if a path stands for no Neva code at all. */
  async select(paths: readonly string[]): Promise<Selection> {
    const located = paths.map((given) => this.workspace.locate(path.resolve(this.cwd, given)));
    // A folder comes before what is in it, so the order of the arguments does not matter.
    for (const { path: named, kind } of located.sort((a, b) => compareText(a.path, b.path))) {
      if (kind === 'folder') await this.addNamedFolder(named);
      else if (MANIFEST_NAMES.includes(path.basename(named))) await this.addNamedFolder(path.dirname(named));
      else if (kind === 'file' && isSourceName(named)) await this.addNamedFile(named);
      else throw new UsageError(`${this.show(named)}: is neither a \`.neva\` file nor a folder`);
    }
    const { targets, manifestSettings, notices, failures } = this;
    return { targets: [...targets.values()], manifestSettings, notices: [...notices], failures: [...failures] };
  }

  private async addNamedFile(file: string): Promise<void> {
    const folder = path.dirname(file);
    const context = await this.contexts.of(folder);
    if (this.skipsAsConfigured(context, file)) return;
    const gitignore = gitignoreIgnoring(context.gitignores, file, false);
    if (gitignore) this.notices.add(`${this.show(file)} is not checked, because ${this.show(gitignore)} ignores it`);
    else await this.add(file, folder, context, folder);
  }

  private async addNamedFolder(folder: string): Promise<void> {
    const context = await this.contexts.of(folder);
    if (this.skipsAsConfigured(context, folder)) return;
    // Whoever names a folder that git ignores wants to see what is in it.
    const outer = context.gitignores.filter((gitignore) => gitignore.folder !== folder);
    const gitignores = context.gitignores.slice(gitignoreIgnoring(outer, folder, true) ? outer.length : 0);
    const seenBefore = this.seen;
    await this.walk(folder, { ...context, gitignores }, folder);
    if (this.seen > seenBefore) return;
    if (!this.holdsSource(folder)) throw new UsageError(`${this.show(folder)}: holds no \`.neva\` file`);
    this.notices.add(`every \`.neva\` file in ${this.show(folder)} is ignored`);
  }

  private skipsAsConfigured(context: FolderContext, named: string): boolean {
    const configuration = configurationIgnoring(context, named);
    const ignoredBy = configuration?.file === undefined ? 'the configuration' : this.show(configuration.file);
    if (configuration) this.notices.add(`${this.show(named)} is not checked, because ${ignoredBy} ignores it`);
    return configuration !== undefined;
  }

  private async walk(folder: string, context: FolderContext, start: string): Promise<void> {
    const listing = this.workspace.list(folder);
    if (listing instanceof FileError) {
      this.seen++;
      this.failures.add(listing.describe(this.cwd));
      return;
    }
    for (const [name, kind] of listing) {
      const isFolder = kind === 'folder' && !isToolFolder(name);
      if (!isFolder && !(kind === 'file' && isSourceName(name))) continue;
      const child = childPath(folder, name);
      if (configurationIgnoring(context, child) || gitignoreIgnoring(context.gitignores, child, isFolder)) continue;
      if (isFolder) {
        // Listed first, so that looking for a manifest and configuration in it takes no system call.
        this.workspace.list(child);
        await this.walk(child, await this.contexts.below(context, child), start);
      } else {
        await this.add(child, folder, context, start);
      }
    }
  }

  /** A file without a manifest over it belongs to a module at the folder where the search started. */
  private async add(file: string, folder: string, context: FolderContext, start: string): Promise<void> {
    this.seen++;
    if (this.targets.has(file)) return;
    const root = context.root ?? start;
    const settings = nearestConfiguration(context).settingsFor(file);
    this.targets.set(file, { path: file, root, packagePath: relativePath(root, folder), settings });
    if (this.manifestSettings.has(root)) return;
    const configuration = nearestConfiguration(await this.contexts.of(root));
    this.manifestSettings.set(root, configuration.settingsFor(manifestIn(this.workspace, root) ?? root));
  }

  private holdsSource(folder: string): boolean {
    const listing = this.workspace.list(folder);
    if (listing instanceof FileError) return false;
    return [...listing].some(([name, kind]) =>
      kind === 'folder'
        ? !isToolFolder(name) && this.holdsSource(childPath(folder, name))
        : kind === 'file' && isSourceName(name),
    );
  }

  private show(target: string): string {
    return relativePath(this.cwd, target);
  }
}
