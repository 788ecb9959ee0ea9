import type { OptionValue } from '../../rules/index.js';

export const LEVELS = ['off', 'warning', 'warn', 'error'] as const;
export type Level = (typeof LEVELS)[number];

export type RuleSetting = Level | readonly [Level] | readonly [Level, Readonly<Record<string, OptionValue>>];

/** Stands for every rule, wherever a configuration can name a group. */
export const ALL_RULES = 'all';

/** Settings by rule id, group or `all`. */
export type RulesConfig = Readonly<Record<string, RuleSetting>>;

/** What can differ from file to file. */
export interface ConfigLayer {
  readonly rules?: RulesConfig | undefined;
  /** Rules or groups whose fixes are neither applied nor offered. */
  readonly unfixable?: readonly string[] | undefined;
  /** The release to check against, such as `0.38`, in place of the manifest's. */
  readonly nevaVersion?: string | undefined;
}

export interface Override extends ConfigLayer {
  /** Globs, from the configuration's folder. */
  readonly files: readonly string[];
}

/** The content of a configuration file. */
export interface Config extends ConfigLayer {
  /** Configuration files to start from. Like those of `plugins` and `baseline`, their paths start at the file that names them. */
  readonly extends?: string | readonly string[] | undefined;
  /** Files or packages that add rules. */
  readonly plugins?: string | readonly string[] | undefined;
  /** A file that lists the findings to hide. */
  readonly baseline?: string | undefined;
  /** Globs of files that are not reported, from the configuration's folder. */
  readonly ignore?: readonly string[] | undefined;
  readonly overrides?: readonly Override[] | undefined;
}

/** Where a configuration has a list, it may also have one item or nothing. */
export const listOf = <Item>(value: Item | readonly Item[] | undefined): Item[] => [value ?? []].flat() as Item[];
