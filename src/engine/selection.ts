import {
  attempt,
  baseName,
  childPath,
  compareText,
  FileError,
  filesBelow,
  folderOf,
  isSourceName,
  isToolFolder,
  MANIFEST_NAMES,
  manifestIn,
  relativePath,
  resolvePath,
  type EntryKind,
  type Workspace,
} from '../project/index.js';
import { pathGlob, type Glob } from './config/globs.js';
import type { Settings } from './config/settings.js';
import { describeUnmatchedGlobs, describeUnread } from './config/unused-config.js';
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

/** A file or folder that the caller named. For a glob, it is the folder to search. */
interface NamedPath {
  readonly path: string;
  readonly kind: EntryKind;
  readonly glob?: Glob;
}

/** Turns the paths of one run into targets. */
export class FileSelector {
  private readonly targets = new Map<string, Target>();
  private readonly manifestSettings = new Map<string, Settings>();
  private readonly notices = new Set<string>();
  private readonly failures = new Set<string>();
  /** The contexts of the targets. */
  private readonly usedContexts = new Set<FolderContext>();
  /** How many files and folders walks have come across that were, or may have held, Neva code. */
  private seen = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly contexts: FolderContexts,
    private readonly cwd: string,
  ) {}

  /** Throws a `FileError` or `UsageError` if a path stands for no Neva code at all. */
  async select(paths: readonly string[]): Promise<Selection> {
    const located = paths.map((given) => this.locate(given));
    // A folder comes before what is in it, so the order of the arguments does not matter.
    for (const named of located.sort((a, b) => compareText(a.path, b.path))) {
      if (named.kind === 'folder') await this.addNamedFolder(named);
      else if (MANIFEST_NAMES.includes(baseName(named.path)))
        await this.addNamedFolder({ path: folderOf(named.path), kind: 'folder' });
      else if (named.kind === 'file' && isSourceName(named.path)) await this.addNamedFile(named.path);
      else throw new UsageError(`${this.show(named.path)}: is neither a \`.neva\` file nor a folder`);
    }
    const { targets, manifestSettings, failures } = this;
    const notices = [...this.notices, ...this.configNotices()];
    return { targets: [...targets.values()], manifestSettings, notices, failures: [...failures] };
  }

  /** A path is read as a glob only if nothing has that very name. */
  private locate(given: string): NamedPath {
    const found = attempt(() => this.workspace.locate(resolvePath(this.cwd, given)));
    if (!(found instanceof FileError)) return found;
    const pattern = pathGlob(given, this.cwd, this.workspace.host);
    if (!pattern) throw found;
    const folder = this.workspace.canonicalFolder(resolvePath(this.cwd, pattern.base));
    return { path: folder, kind: 'folder', glob: { ...pattern.from(folder), text: given } };
  }

  /** What has no effect in the configuration of the targets. */
  private *configNotices(): Iterable<string> {
    const { workspace, cwd } = this;
    const contexts = [...this.usedContexts];
    const configurations = [...new Set(contexts.flatMap((context) => context.configurations))];
    const extended = new Set(configurations.flatMap(({ parts }) => parts.map(({ file }) => file)));
    for (const unread of new Set(contexts.flatMap((context) => context.unreadConfigs))) {
      if (!extended.has(unread.file)) yield describeUnread(unread, cwd);
    }
    for (const configuration of configurations)
      yield* describeUnmatchedGlobs(workspace, configuration, this.targets.keys());
    for (const name of new Set(configurations.flatMap(({ skipped }) => skipped)))
      yield `${name} is not run, because the workspace is not trusted`;
    for (const baseline of new Set(configurations.map(({ baseline }) => baseline))) {
      if (baseline?.files.some((file) => this.isGone(file))) yield baseline.staleNotice(cwd);
    }
  }

  /** Not so a file that the workspace only hides, as it does the neighbours of standard input. */
  private isGone(file: string): boolean {
    return !this.workspace.kindOf(file) && attempt(() => this.workspace.host.realPath(file)) instanceof FileError;
  }

  private async addNamedFile(file: string): Promise<void> {
    const folder = folderOf(file);
    const context = await this.contexts.of(folder);
    if (this.skipsAsConfigured(context, file)) return;
    const gitignore = gitignoreIgnoring(context.gitignores, file, false);
    if (gitignore) this.notices.add(`${this.show(file)} is not checked, because ${this.show(gitignore)} ignores it`);
    else await this.add(file, folder, context, folder);
  }

  private async addNamedFolder(named: NamedPath): Promise<void> {
    const { path: folder, glob } = named;
    const context = await this.contexts.of(folder);
    if (this.skipsAsConfigured(context, folder)) return;
    // Whoever names a folder that git ignores wants to see what is in it.
    const outer = context.gitignores.filter((gitignore) => gitignore.folder !== folder);
    const gitignores = context.gitignores.slice(gitignoreIgnoring(outer, folder, true) ? outer.length : 0);
    const seenBefore = this.seen;
    await this.walk(folder, { ...context, gitignores }, named);
    if (this.seen > seenBefore) return;
    const name = glob?.text ?? this.show(folder);
    for (const file of filesBelow(this.workspace, folder)) {
      if (!isSourceName(file) || glob?.matches(file) === false) continue;
      this.notices.add(`every \`.neva\` file in ${name} is ignored`);
      return;
    }
    throw new UsageError(`${name}: ${glob ? 'matches' : 'holds'} no \`.neva\` file`);
  }

  private skipsAsConfigured(context: FolderContext, named: string): boolean {
    const configuration = configurationIgnoring(context, named);
    if (configuration) this.notices.add(`${this.show(named)} is not checked, because ${configuration.name} ignores it`);
    return configuration !== undefined;
  }

  private async walk(folder: string, context: FolderContext, start: NamedPath): Promise<void> {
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
      } else if (!start.glob || start.glob.matches(child)) {
        await this.add(child, folder, context, start.path);
      }
    }
  }

  /** A file without a manifest over it belongs to a module at the folder where the search started. */
  private async add(file: string, folder: string, context: FolderContext, start: string): Promise<void> {
    this.seen++;
    if (this.targets.has(file)) return;
    this.usedContexts.add(context);
    const root = context.root ?? start;
    const settings = nearestConfiguration(context).settingsFor(file);
    this.targets.set(file, { path: file, root, packagePath: relativePath(root, folder), settings });
    if (this.manifestSettings.has(root)) return;
    const configuration = nearestConfiguration(await this.contexts.of(root));
    this.manifestSettings.set(root, configuration.settingsFor(manifestIn(this.workspace, root) ?? root));
  }

  private show(target: string): string {
    return relativePath(this.cwd, target);
  }
}
