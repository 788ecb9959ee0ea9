import { manifestIn, moduleRootOf, parentOf, type Workspace } from '../project/index.js';
import type { Configuration } from './config/configuration.js';
import type { ConfigChain, Configurations } from './config/configurations.js';
import { gitignoreIn, type Gitignore } from './gitignore.js';

/** What holds in a folder because of the files in it and above it. */
export interface Scope {
  /** The nearest folder with a manifest. */
  readonly root: string | undefined;
  readonly configurations: ConfigChain;
  readonly gitignores: readonly Gitignore[];
}

export const nearestConfiguration = (scope: Scope): Configuration => scope.configurations.at(-1) as Configuration;

export const configurationIgnoring = (scope: Scope, path: string): Configuration | undefined =>
  scope.configurations.find((configuration) => configuration.ignores(path));

/** Works out scopes, each from its parent's. It remembers them, so make a new one after the workspace has changed. */
export class Scopes {
  private readonly known = new Map<string, Scope>();

  constructor(
    private readonly workspace: Workspace,
    private readonly configurations: Configurations,
  ) {}

  async of(folder: string): Promise<Scope> {
    let scope = this.known.get(folder);
    if (!scope) {
      const parent = parentOf(folder);
      const isTop = parent === undefined || this.isRepository(folder);
      scope = await this.enter(folder, isTop ? await this.outside(parent) : await this.of(parent));
      this.known.set(folder, scope);
    }
    return scope;
  }

  /** The scope of a folder that a walk has reached from its parent. */
  async below(outer: Scope, folder: string): Promise<Scope> {
    return this.isRepository(folder) ? this.of(folder) : this.enter(folder, outer);
  }

  private isRepository(folder: string): boolean {
    return this.workspace.kindIn(folder, '.git') !== undefined;
  }

  /** Configuration and ignore files end at the root of a repository, so a checkout behaves the same wherever it lies. */
  private async outside(parent: string | undefined): Promise<Scope> {
    const root = parent === undefined ? undefined : moduleRootOf(this.workspace, parent);
    return { root, configurations: await this.configurations.outermost(), gitignores: [] };
  }

  private async enter(folder: string, outer: Scope): Promise<Scope> {
    // The configuration of an ignored folder is not ours to run.
    if (configurationIgnoring(outer, folder)) return outer;
    const gitignore = gitignoreIn(this.workspace, folder);
    return {
      root: manifestIn(this.workspace, folder) ? folder : outer.root,
      configurations: await this.configurations.enter(folder, outer.configurations),
      gitignores: gitignore ? [...outer.gitignores, gitignore] : outer.gitignores,
    };
  }
}
