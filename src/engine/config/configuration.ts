import { getOrInsert, type Host } from '../../project/index.js';
import type { Baseline } from '../baseline.js';
import type { Catalogue } from '../catalogue.js';
import { listOf, type Config, type ConfigLayer } from './config.js';
import { compileGlob, isMatched, type Glob } from './globs.js';
import { resolveSettings, type Settings } from './settings.js';

/** The content of one file, out of those that `extends` joins. */
export interface ConfigPart {
  readonly config: Config;
  /** Undefined if the caller gave it as an object. */
  readonly file: string | undefined;
  /** Where its globs start. */
  readonly folder: string;
}

interface ScopedLayer {
  readonly layer: ConfigLayer;
  /** Undefined if it holds for all files. */
  readonly globs?: readonly Glob[];
}

export interface ConfigurationInput {
  /** What messages call it. */
  readonly name: string;
  /** Those that it extends come before its own. */
  readonly parts: readonly ConfigPart[];
  readonly baseline?: Baseline | undefined;
  /** Its scripts and plugins that have not been run, for want of trust. */
  readonly skipped?: readonly string[];
}

/** One configuration, ready to answer for the files under it. */
export class Configuration {
  readonly name: string;
  readonly parts: readonly ConfigPart[];
  readonly baseline: Baseline | undefined;
  readonly skipped: readonly string[];
  private readonly ignored: readonly Glob[];
  private readonly layers: readonly ScopedLayer[];
  /** By which layers apply, so that thousands of files share a few objects. */
  private readonly settings = new Map<string, Settings>();

  constructor(
    readonly catalogue: Catalogue,
    host: Host,
    { name, parts, baseline, skipped = [] }: ConfigurationInput,
    /** What the caller asked for, which wins over the configuration. */
    private readonly topLayer: ConfigLayer,
  ) {
    this.name = name;
    this.parts = parts;
    this.baseline = baseline;
    this.skipped = skipped;
    this.ignored = parts.flatMap(({ config, folder }) =>
      listOf(config.ignore).map((glob) => compileGlob(glob, folder, host)),
    );
    this.layers = parts.flatMap(({ config, folder }) => [
      { layer: config },
      ...listOf(config.overrides).map((layer) => ({
        layer,
        globs: listOf(layer.files).map((glob) => compileGlob(glob, folder, host)),
      })),
    ]);
  }

  /** The part that extends all the others. */
  get own(): ConfigPart {
    return this.parts.at(-1) as ConfigPart;
  }

  ignores(path: string): boolean {
    return isMatched(this.ignored, path);
  }

  settingsFor(path: string): Settings {
    const applies = this.layers.map(({ globs }) => !globs || isMatched(globs, path));
    return getOrInsert(this.settings, applies.join(), () => {
      const layers = this.layers.filter((_, index) => applies[index]).map(({ layer }) => layer);
      const { catalogue, baseline } = this;
      return { ...resolveSettings(catalogue.all, [...layers, this.topLayer]), baseline, catalogue };
    });
  }
}
