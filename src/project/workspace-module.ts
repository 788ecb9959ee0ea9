import type { SourceFile } from '../syntax/index.js';
import { attempt, FileError } from './errors.js';
import type { Host } from './host.js';
import { getOrInsert } from './lazy.js';
import { MANIFEST_NAMES, readManifest, type Dependency, type Manifest } from './manifest.js';
import type { ModuleSource, PackageSource } from './module.js';
import { childPath, folderOf, isSourceName, parentOf, relativePath, resolvePath } from './paths.js';
import { filesBelow } from './walk.js';
import type { Workspace } from './workspace.js';

/** The prefix of the standard library, which no dependency can take. */
export const STANDARD_KEY = 'std';

const DEPENDENCY_STORE = 'neva/deps';

/** The path of the manifest in a folder, if it has one. */
export function manifestIn(workspace: Workspace, folder: string): string | undefined {
  const name = MANIFEST_NAMES.find((candidate) => workspace.kindIn(folder, candidate) === 'file');
  return name && childPath(folder, name);
}

/** The nearest folder with a manifest, from this one up. */
export function moduleRootOf(workspace: Workspace, start: string): string | undefined {
  let folder: string | undefined = start;
  while (folder !== undefined && !manifestIn(workspace, folder)) folder = parentOf(folder);
  return folder;
}

/** The folder that holds all installed dependencies. */
export const dependencyStore = (host: Host): string => resolvePath(host.homeFolder(), DEPENDENCY_STORE);

/** Where the compiler keeps a dependency, from the home folder. */
export const dependencyFolder = ({ path, version }: Dependency): string => `${DEPENDENCY_STORE}/${path}_${version}`;

/** A module as it is now. It caches its packages, so make a new one after the workspace has changed. */
export class WorkspaceModule implements ModuleSource {
  /** Undefined for a folder without one. */
  readonly manifest: Manifest | undefined;
  readonly dependencyKeys: readonly string[];
  /** The files and folders that were asked for and could not be read. */
  readonly unreadable: FileError[] = [];
  private readonly packages = new Map<string, PackageSource | undefined>();
  private readonly dependencies = new Map<string, WorkspaceModule | FileError | undefined>();
  private paths: string[] | undefined;

  /** Throws a `FileError` if the manifest is broken. */
  constructor(
    private readonly workspace: Workspace,
    readonly root: string,
    /** The modules of one build by root, so that a dependency reached on two ways is one module. */
    private readonly modulesByRoot = new Map<string, WorkspaceModule>(),
  ) {
    const file = manifestIn(workspace, root);
    const source = file === undefined ? undefined : workspace.read(file);
    if (source instanceof FileError) throw source;
    this.manifest = source && readManifest(source, workspace.host);
    this.dependencyKeys = this.manifest?.dependencies.map(({ key }) => key).filter((key) => key !== STANDARD_KEY) ?? [];
    modulesByRoot.set(root, this);
  }

  packageAt(packagePath: string): PackageSource | undefined {
    return getOrInsert(this.packages, packagePath, () => this.readPackage(packagePath));
  }

  packagePaths(): readonly string[] {
    if (!this.paths) {
      const sources = [...filesBelow(this.workspace, this.root)].filter(isSourceName);
      this.paths = [...new Set(sources.map((file) => relativePath(this.root, folderOf(file))))].sort();
    }
    return this.paths;
  }

  /** The packages that do not lie in a nested module. */
  ownPackages(): PackageSource[] {
    return this.packagePaths()
      .filter((own) => (moduleRootOf(this.workspace, resolvePath(this.root, own)) ?? this.root) === this.root)
      .flatMap((own) => this.packageAt(own) ?? []);
  }

  dependency(key: string): WorkspaceModule | undefined {
    const installed = this.installed(key);
    return installed instanceof FileError ? undefined : installed;
  }

  /** Like `dependency`, but tells one with a broken manifest from one that is missing. */
  installed(key: string): WorkspaceModule | FileError | undefined {
    return getOrInsert(this.dependencies, key, () => this.openDependency(key));
  }

  private openDependency(key: string): WorkspaceModule | FileError | undefined {
    const dependency = this.manifest?.dependencies.find((candidate) => candidate.key === key);
    if (!dependency || key === STANDARD_KEY) return undefined;
    const root = resolvePath(this.workspace.host.homeFolder(), dependencyFolder(dependency));
    if (!manifestIn(this.workspace, root)) return undefined;
    return this.modulesByRoot.get(root) ?? attempt(() => new WorkspaceModule(this.workspace, root, this.modulesByRoot));
  }

  private readPackage(packagePath: string): PackageSource | undefined {
    let folder = this.root;
    for (const name of packagePath === '.' ? [] : packagePath.split('/')) {
      // The compiler does not follow links to folders.
      if (this.workspace.kindIn(folder, name) === 'linked-folder') return undefined;
      folder = childPath(folder, name);
    }
    const results = this.readSources(folder);
    if (results.length === 0) return undefined;
    const files: SourceFile[] = [];
    for (const result of results) {
      if (result instanceof FileError) this.unreadable.push(result);
      else files.push(result);
    }
    return { path: packagePath, files, isComplete: files.length === results.length };
  }

  private readSources(folder: string): (SourceFile | FileError)[] {
    const listing = this.workspace.list(folder);
    if (listing instanceof FileError) return [listing];
    const names = [...listing.keys()].filter((name) => isSourceName(name) && listing.get(name) === 'file');
    return names.sort().map((name) => this.workspace.read(childPath(folder, name)));
  }
}
