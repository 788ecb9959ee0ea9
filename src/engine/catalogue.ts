import { GROUPS, nearest, RULES, type Rule, type RuleMetadata } from '../rules/index.js';

/** The findings that the engine makes itself, because they concern more than a file's code. */
export const ENGINE_RULES = {
  staleManifest: {
    id: 'stale-manifest',
    group: 'compile',
    severity: 'warning',
    summary: 'The module fails under the release that its manifest names, but compiles under a later one.',
  },
  unsupportedRelease: {
    id: 'unsupported-release',
    group: 'compile',
    severity: 'error',
    summary: 'The module is written in the syntax of a release that is too old to be checked.',
  },
  missingDependency: {
    id: 'missing-dependency',
    group: 'compile',
    severity: 'warning',
    summary: 'A dependency is not installed, so its uses cannot be checked.',
  },
  unversionedDependency: {
    id: 'unversioned-dependency',
    group: 'compile',
    severity: 'error',
    summary: 'A dependency names no version.',
  },
  reservedDependency: {
    id: 'reserved-dependency',
    group: 'compile',
    severity: 'error',
    summary: 'A dependency has the key `std`, which belongs to the standard library.',
  },
  invalidSuppression: {
    id: 'invalid-suppression',
    group: 'redundancy',
    severity: 'warning',
    summary: 'A suppression comment is misspelt or names an unknown rule.',
  },
  unusedSuppression: {
    id: 'unused-suppression',
    group: 'redundancy',
    severity: 'warning',
    summary: 'A suppression comment hides no finding.',
  },
} as const satisfies Record<string, RuleMetadata>;

/** Whether a name has the form of a plugin's rule: `team/no-tick`. */
export const isPluginId = (name: string): boolean => name.includes('/');

/** The rules of a run, and the names by which configuration and comments refer to them. */
export class Catalogue {
  /** Every rule that a finding can name. */
  readonly all: readonly RuleMetadata[];
  /** The built-in rules that read a file's code. */
  readonly checks: readonly Rule[];
  readonly pluginRules: readonly Rule[];
  private readonly byId: ReadonlyMap<string, RuleMetadata>;

  constructor(
    rules: readonly Rule[] = RULES,
    /** `skipped` if the configuration has code that this run did not load, and `unknown` if it was not even read. */
    readonly plugins: 'loaded' | 'skipped' | 'unknown' = 'loaded',
  ) {
    this.checks = rules.filter(({ plugin }) => !plugin);
    this.pluginRules = rules.filter(({ plugin }) => plugin);
    this.all = [...rules, ...Object.values(ENGINE_RULES)];
    this.byId = new Map(this.all.map((rule) => [rule.id, rule]));
  }

  with(pluginRules: readonly Rule[], plugins: Catalogue['plugins'] = 'loaded'): Catalogue {
    if (pluginRules.length === 0 && plugins === 'loaded') return this;
    return new Catalogue([...this.checks, ...this.pluginRules, ...pluginRules], plugins);
  }

  rule(id: string): RuleMetadata | undefined {
    return this.byId.get(id);
  }

  /** Whether this is a rule or a group. */
  knows(name: string): boolean {
    return this.byId.has(name) || GROUPS.some((group) => group === name);
  }

  /** The rule or group that a name is most likely a typo of. */
  nearest(name: string): string | undefined {
    const withPrefix = this.pluginRules.find(({ id }) => id.endsWith(`/${name}`));
    return withPrefix?.id ?? nearest(name, [...this.byId.keys(), ...GROUPS]);
  }

  describeUnknown(name: string): string {
    const guess = this.nearest(name);
    const help = isPluginId(name) ? 'none of the loaded `plugins` has it' : '`neva-lint explain` lists the rules';
    return `unknown rule \`${name}\`; ${guess ? `did you mean \`${guess}\`?` : help}`;
  }
}
