import { FileError, folderOf, isInside, relativePath, resolvePath, type Workspace } from '../../project/index.js';
import type { SourceFile } from '../../syntax/index.js';
import { Baseline } from '../baseline.js';
import type { Catalogue } from '../catalogue.js';
import { UsageError } from '../usage-error.js';
import { isScript, loadConfigFile } from './config-file.js';
import { listOf, type Config, type ConfigLayer } from './config.js';
import { Configuration, type ConfigPart } from './configuration.js';
import { Plugins } from './plugins.js';
import { Validator } from './validate.js';

export interface ConfigOptions extends Omit<ConfigLayer, 'unfixable'> {
  /** A configuration or its file, in place of those that a search would find. With `false`, none is read or run. */
  readonly config?: Config | string | false | undefined;
  /** With `false`, no plugin is loaded, and a configuration script counts as empty. Other configurations hold. */
  readonly trusted?: boolean | undefined;
  /** A file in place of the configuration's baseline. With `false`, none is read. */
  readonly baseline?: string | false | undefined;
  /** Globs to ignore besides those of the configuration, from the working folder. */
  readonly exclude?: readonly string[] | undefined;
}

/** The configurations over a folder, outermost first. The last gives the settings; each of them can ignore files. */
export type ConfigChain = readonly Configuration[];

const isSamePart = (a: ConfigPart, b: ConfigPart | undefined): boolean =>
  a.config === b?.config && a.folder === b.folder;

/**
 * Loads configurations. One stays the same object until a file that it is made of changes, so that whatever was
 * checked with its settings stays valid. Loading throws a `FileError` or `UsageError`.
 */
export class Configurations {
  readonly plugins: Plugins;
  private readonly topLayer: ConfigLayer;
  private readonly given: Config;
  private readonly excluded: ConfigChain;
  private readonly contents = new WeakMap<SourceFile, Config>();
  private readonly baselines = new WeakMap<SourceFile, Baseline>();
  private readonly latest = new WeakMap<Config, Configuration>();

  constructor(
    private readonly workspace: Workspace,
    private readonly catalogue: Catalogue,
    private readonly cwd: string,
    private readonly options: ConfigOptions,
  ) {
    const { config, exclude } = options;
    const validator = new Validator(catalogue, workspace.host);
    this.plugins = new Plugins(workspace, cwd);
    this.topLayer = validator.layer(options);
    this.given = typeof config === 'object' ? validator.config(config) : {};
    const parts = [{ config: { ignore: exclude }, file: undefined, folder: cwd }];
    this.excluded = exclude ? [new Configuration(catalogue, workspace.host, { name: '--exclude', parts }, {})] : [];
  }

  /** Whether the configuration files of folders count, and not only what the caller gave. */
  get isSearching(): boolean {
    return this.options.config === undefined;
  }

  private get isTrusted(): boolean {
    return this.options.trusted !== false;
  }

  /** The built-in rules, and those of every plugin that has been loaded. */
  get knownRules(): Catalogue {
    return this.catalogue.with([...this.plugins.rules.values()]);
  }

  /** The caller may set the rule of any plugin, so this must wait until the configurations are loaded. */
  checkTopLayer(): void {
    if (this.isTrusted) new Validator(this.knownRules, this.workspace.host).pluginSettings(this.topLayer);
  }

  /** The chain where no folder has added to it. */
  async outermost(): Promise<ConfigChain> {
    const { config } = this.options;
    if (typeof config === 'string') return this.enter(resolvePath(this.cwd, config), this.cwd, this.excluded);
    return this.extend(this.excluded, { config: this.given, file: undefined, folder: this.cwd });
  }

  /** Adds the configuration of a folder to the chain of its parent. */
  async enter(file: string, folder: string, outer: ConfigChain): Promise<ConfigChain> {
    return this.extend(outer, { config: await this.contentOf(this.read(file)), file, folder });
  }

  private async extend(outer: ConfigChain, own: ConfigPart): Promise<ConfigChain> {
    const parts = await this.withBases(own, []);
    const baseline = this.baselineOf(parts, outer.at(-1)?.baseline);
    const requests = parts.flatMap((part) =>
      listOf(part.config.plugins).map((name) => ({ name, folder: this.homeOf(part), origin: this.nameOf(part) })),
    );
    const rules = this.isTrusted ? await this.plugins.load(requests) : [];
    const old = this.latest.get(own.config);
    const isSame =
      old &&
      old.baseline === baseline &&
      parts.every((part, index) => isSamePart(part, old.parts[index])) &&
      rules.length === old.catalogue.pluginRules.length &&
      rules.every((rule, index) => rule === old.catalogue.pluginRules[index]);
    if (isSame) return [...outer, old];

    const { host } = this.workspace;
    const scripts = parts.filter(({ file }) => file && isScript(file)).map((part) => this.nameOf(part));
    const skipped = this.isTrusted ? [] : [...scripts, ...requests.map(({ name }) => name)];
    const plugins = skipped.length > 0 ? 'skipped' : this.options.config === false ? 'unknown' : 'loaded';
    const catalogue = this.catalogue.with(rules, plugins);
    for (const part of plugins === 'loaded' ? parts : [])
      new Validator(catalogue, host, { name: this.nameOf(part) }).pluginSettings(part.config);
    const input = { name: this.nameOf(own), parts, baseline, skipped };
    const configuration = new Configuration(catalogue, host, input, this.topLayer);
    this.latest.set(own.config, configuration);
    return [...outer, configuration];
  }

  /** A part, after all that it extends. `users` are the files that have led to it. */
  private async withBases(part: ConfigPart, users: readonly (string | undefined)[]): Promise<ConfigPart[]> {
    const parts: ConfigPart[] = [];
    const chain = [...users, part.file];
    for (const name of listOf(part.config.extends)) {
      const source = this.readNamed(part, 'extends', name);
      if (chain.includes(source.path)) throw new UsageError(`${this.nameOf(part)}: extending \`${name}\` forms a loop`);
      // The globs of a configuration further up keep their meaning. Those of a shared one apply where it is used.
      const home = folderOf(source.path).replace(/[\\/]\.config$/, '');
      const folder = isInside(home, part.folder) ? home : part.folder;
      parts.push(...(await this.withBases({ config: await this.contentOf(source), file: source.path, folder }, chain)));
    }
    return [...parts, part];
  }

  private async contentOf(source: SourceFile): Promise<Config> {
    const { host } = this.workspace;
    const validator = new Validator(this.catalogue, host, { name: relativePath(this.cwd, source.path), source });
    const mayLoad = this.isTrusted || !isScript(source.path);
    const config = this.contents.get(source) ?? (mayLoad ? validator.config(await loadConfigFile(source, host)) : {});
    this.contents.set(source, config);
    return config;
  }

  /** The caller's, else that of the last part which names one, else that of the configuration further up. */
  private baselineOf(parts: readonly ConfigPart[], outer: Baseline | undefined): Baseline | undefined {
    const { baseline: given } = this.options;
    if (given === false) return undefined;
    if (given !== undefined)
      return this.parseBaseline(this.read(this.workspace.canonical(resolvePath(this.cwd, given))));
    const part = parts.findLast(({ config }) => config.baseline);
    return part?.config.baseline ? this.parseBaseline(this.readNamed(part, 'baseline', part.config.baseline)) : outer;
  }

  private parseBaseline(source: SourceFile): Baseline {
    const baseline = this.baselines.get(source) ?? Baseline.parse(source, this.workspace.host);
    this.baselines.set(source, baseline);
    return baseline;
  }

  /** Reads the file that a key of a configuration names. Its path starts at the file that has the key. */
  private readNamed(part: ConfigPart, key: 'extends' | 'baseline', name: string): SourceFile {
    const file = this.workspace.canonical(resolvePath(this.homeOf(part), name));
    const source = this.workspace.read(file);
    if (!(source instanceof FileError)) return source;
    const help = key === 'baseline' ? `; \`neva-lint --write-baseline ${relativePath(this.cwd, file)}\` writes it` : '';
    throw new UsageError(`${this.nameOf(part)}: \`${key}\` names \`${name}\`, which ${source.message}${help}`);
  }

  private read(file: string): SourceFile {
    const source = this.workspace.read(file);
    if (source instanceof FileError) throw source;
    return source;
  }

  /** Where the paths in a part start. */
  private homeOf({ file }: ConfigPart): string {
    return file === undefined ? this.cwd : folderOf(file);
  }

  private nameOf({ file }: ConfigPart): string {
    return file === undefined ? 'the configuration' : relativePath(this.cwd, file);
  }
}
