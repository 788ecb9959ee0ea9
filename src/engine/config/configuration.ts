import { getOrInsert, relativePath } from '../../project/index.js';
import type { Catalogue } from '../catalogue.js';
import type { Config, ConfigLayer } from './config.js';
import { matcherOf } from './globs.js';
import { resolveSettings, type Settings } from './settings.js';

/** One configuration, ready to answer for the files under it. */
export class Configuration {
  private readonly isIgnored: (path: string) => boolean;
  private readonly overrides: readonly { layer: ConfigLayer; appliesTo: (path: string) => boolean }[];
  /** By which overrides apply, so that thousands of files share a few objects. */
  private readonly settings = new Map<string, Settings>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly config: Config,
    /** What the caller asked for, which wins over the configuration. */
    private readonly topLayer: ConfigLayer,
    /** Where its globs start. */
    private readonly folder: string,
    readonly file?: string,
  ) {
    this.isIgnored = matcherOf(config.ignore ?? []);
    this.overrides = (config.overrides ?? []).map((layer) => ({ layer, appliesTo: matcherOf(layer.files) }));
  }

  ignores(path: string): boolean {
    return Boolean(this.config.ignore?.length) && this.isIgnored(relativePath(this.folder, path));
  }

  settingsFor(path: string): Settings {
    const applies = this.overrides.map(({ appliesTo }) => appliesTo(relativePath(this.folder, path)));
    return getOrInsert(this.settings, applies.join(), () => {
      const layers = this.overrides.filter((_, index) => applies[index]).map(({ layer }) => layer);
      return resolveSettings(this.catalogue.all, [this.config, ...layers, this.topLayer]);
    });
  }
}
