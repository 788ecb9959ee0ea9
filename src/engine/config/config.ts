import type { OptionValue } from '../../rules/index.js';

export const LEVELS = ['off', 'warning', 'warn', 'error'] as const;
export type Level = (typeof LEVELS)[number];

export type RuleSetting = Level | readonly [Level] | readonly [Level, Readonly<Record<string, OptionValue>>];

/** Settings by rule id or group. */
export type RulesConfig = Readonly<Record<string, RuleSetting>>;

/** What can differ from file to file. */
export interface ConfigLayer {
  readonly rules?: RulesConfig | undefined;
  /** The release to check against, such as `0.38`, in place of the manifest's. */
  readonly nevaVersion?: string | undefined;
}

export interface Override extends ConfigLayer {
  /** Globs, from the configuration's folder. */
  readonly files: readonly string[];
}

/** The content of a configuration file. */
export interface Config extends ConfigLayer {
  /** Globs of files that are not reported, from the configuration's folder. */
  readonly ignore?: readonly string[] | undefined;
  readonly overrides?: readonly Override[] | undefined;
}
