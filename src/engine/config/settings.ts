import { defaultLevelOf, type OptionValue, type RuleMetadata, type Severity } from '../../rules/index.js';
import type { Baseline } from '../baseline.js';
import type { Catalogue } from '../catalogue.js';
import { ALL_RULES, listOf, type ConfigLayer, type Level, type RulesConfig, type RuleSetting } from './config.js';

export interface RuleState {
  /** The severity of all its findings. Undefined leaves that to the rule. */
  readonly severity: Severity | undefined;
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly isFixable: boolean;
}

/** The configuration of one file, with nothing left to look up. */
export interface Settings {
  /** The rules that are on, by id. */
  readonly rules: ReadonlyMap<string, RuleState>;
  readonly nevaVersion: string | undefined;
  readonly baseline?: Baseline | undefined;
  /** With the plugins of the configuration. Undefined stands for that of the run. */
  readonly catalogue?: Catalogue | undefined;
}

const asList = (setting: RuleSetting | undefined): readonly [Level?, RuleState['options']?] =>
  typeof setting === 'string' ? [setting] : (setting ?? []);

export function defaultOptions(rule: RuleMetadata): RuleState['options'] {
  return Object.fromEntries(Object.entries(rule.options ?? {}).map(([name, option]) => [name, option.default]));
}

function stateOf(rule: RuleMetadata, layers: readonly ConfigLayer[]): RuleState | undefined {
  let level: Level | undefined = defaultLevelOf(rule) === 'off' ? 'off' : undefined;
  const options = { ...defaultOptions(rule) };
  const names = [rule.id, rule.group, ALL_RULES];
  for (const { rules } of layers) {
    if (!rules) continue;
    level = asList(names.map((name) => rules[name]).find(Boolean))[0] ?? level;
    for (const [name, value] of Object.entries(asList(rules[rule.id])[1] ?? {})) options[name] = value ?? options[name];
  }
  if (level === 'off') return undefined;
  const isFixable = !layers.some(
    ({ unfixable }) => unfixable && listOf(unfixable).some((name) => names.includes(name)),
  );
  return { severity: level === 'warn' ? 'warning' : level, options, isFixable };
}

/** A later layer wins. Within a layer, a rule's own setting wins over its group's, and that over `all`. */
export function resolveSettings(rules: readonly RuleMetadata[], layers: readonly ConfigLayer[]): Settings {
  const states = new Map<string, RuleState>();
  for (const rule of rules) {
    const state = stateOf(rule, layers);
    if (state) states.set(rule.id, state);
  }
  return { rules: states, nevaVersion: layers.findLast((layer) => layer.nevaVersion)?.nevaVersion };
}

/** Settings as a configuration would spell them out. */
export function describeRules(rules: readonly RuleMetadata[], settings: Settings): RulesConfig {
  const settingOf = (rule: RuleMetadata): RuleSetting => {
    const state = settings.rules.get(rule.id);
    if (!state) return 'off';
    const level = state.severity ?? rule.severity;
    return rule.options ? [level, state.options] : level;
  };
  return Object.fromEntries(rules.map((rule) => [rule.id, settingOf(rule)]));
}
