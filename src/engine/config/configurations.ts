import path from 'node:path';
import { FileError, relativePath, type Workspace } from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';
import type { Catalogue } from '../catalogue.js';
import { configFileIn, loadConfigFile } from './config-file.js';
import type { Config, ConfigLayer } from './config.js';
import { Configuration } from './configuration.js';
import { Validator } from './validate.js';

export interface ConfigOptions extends ConfigLayer {
  /** A configuration or its file, in place of those that a search would find. With `false`, none is read or run. */
  readonly config?: Config | string | false | undefined;
}

/** The configurations over a folder, outermost first. The last gives the settings; each of them can ignore files. */
export type ConfigChain = readonly Configuration[];

/** Finds and loads configurations. A file is loaded again only when its text has changed. */
export class Configurations {
  private readonly topLayer: ConfigLayer;
  private readonly loaded = new WeakMap<SourceFile, Configuration>();
  private readonly base: Configuration;

  constructor(
    private readonly workspace: Workspace,
    private readonly catalogue: Catalogue,
    private readonly cwd: string,
    private readonly options: ConfigOptions,
  ) {
    const validator = new Validator(catalogue);
    this.topLayer = validator.layer(options);
    const given = typeof options.config === 'object' ? validator.config(options.config) : {};
    this.base = new Configuration(catalogue, given, this.topLayer, cwd);
  }

  /** The chain where no folder has added to it. Throws a `FileError` or `UsageError`, as does `enter`. */
  async outermost(): Promise<ConfigChain> {
    const { config } = this.options;
    if (typeof config !== 'string') return [this.base];
    return [await this.load(path.resolve(this.cwd, config), this.cwd)];
  }

  /** Adds a folder's own configuration to the chain of its parent. */
  async enter(folder: string, outer: ConfigChain): Promise<ConfigChain> {
    const file = this.options.config === undefined ? configFileIn(this.workspace, folder) : undefined;
    return file === undefined ? outer : [...outer, await this.load(file, folder)];
  }

  /** Its globs start at `folder`. */
  private async load(file: string, folder: string): Promise<Configuration> {
    const source = this.workspace.read(file);
    if (source instanceof FileError) throw source;
    let configuration = this.loaded.get(source);
    if (!configuration) {
      const validator = new Validator(this.catalogue, { name: relativePath(this.cwd, file), source });
      const config = validator.config(await loadConfigFile(source));
      configuration = new Configuration(this.catalogue, config, this.topLayer, folder, file);
      this.loaded.set(source, configuration);
    }
    return configuration;
  }
}
