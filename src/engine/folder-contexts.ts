import { manifestIn, moduleRootOf, parentOf, type Workspace } from '../project/index.js';
import { NO_CONFIG, searchConfig, type UnreadConfig } from './config/config-names.js';
import type { Configuration } from './config/configuration.js';
import type { ConfigChain, Configurations } from './config/configurations.js';
import { gitignoreIn, type Gitignore } from './gitignore.js';

/** What holds in a folder because of the files in it and above it. */
export interface FolderContext {
  /** The nearest folder with a manifest. */
  readonly root: string | undefined;
  readonly configurations: ConfigChain;
  readonly unreadConfigs: readonly UnreadConfig[];
  readonly gitignores: readonly Gitignore[];
  /** Whether it is in a repository, a module or the working folder. The folders above may be huge, and are not listed. */
  readonly isInProject: boolean;
}

export const nearestConfiguration = (context: FolderContext): Configuration =>
  context.configurations.at(-1) as Configuration;

export const configurationIgnoring = (context: FolderContext, path: string): Configuration | undefined =>
  context.configurations.find((configuration) => configuration.ignores(path));

/** Derives each folder's context from its parent's. It caches them, so make a new one after the workspace has changed. */
export class FolderContexts {
  private readonly known = new Map<string, FolderContext>();

  constructor(
    private readonly workspace: Workspace,
    private readonly configurations: Configurations,
    private readonly cwd: string,
  ) {}

  async of(folder: string): Promise<FolderContext> {
    let context = this.known.get(folder);
    if (!context) {
      const parent = parentOf(folder);
      const isTop = parent === undefined || this.isRepository(folder);
      context = await this.enter(folder, isTop ? await this.outside(parent) : await this.of(parent));
      this.known.set(folder, context);
    }
    return context;
  }

  /** The context of a folder that a walk has reached from its parent. */
  async below(outer: FolderContext, folder: string): Promise<FolderContext> {
    return this.isRepository(folder) ? this.of(folder) : this.enter(folder, outer);
  }

  private isRepository(folder: string): boolean {
    return this.workspace.kindIn(folder, '.git') !== undefined;
  }

  /** Configuration and ignore files end at the root of a repository, so a checkout behaves the same wherever it lies. */
  private async outside(parent: string | undefined): Promise<FolderContext> {
    const root = parent === undefined ? undefined : moduleRootOf(this.workspace, parent);
    const configurations = await this.configurations.outermost();
    return { root, configurations, unreadConfigs: [], gitignores: [], isInProject: false };
  }

  private async enter(folder: string, outer: FolderContext): Promise<FolderContext> {
    // An ignored folder may hold third-party code, so its configuration script must not run.
    if (configurationIgnoring(outer, folder)) return outer;
    const { workspace, configurations } = this;
    const hasManifest = manifestIn(workspace, folder) !== undefined;
    const isInProject = outer.isInProject || hasManifest || folder === this.cwd || this.isRepository(folder);
    const { winner, unread } = configurations.isSearching ? searchConfig(workspace, folder, isInProject) : NO_CONFIG;
    const gitignore = gitignoreIn(workspace, folder);
    return {
      root: hasManifest ? folder : outer.root,
      configurations: winner ? await configurations.enter(winner, folder, outer.configurations) : outer.configurations,
      unreadConfigs: unread.length > 0 ? [...outer.unreadConfigs, ...unread] : outer.unreadConfigs,
      gitignores: gitignore ? [...outer.gitignores, gitignore] : outer.gitignores,
      isInProject,
    };
  }
}
