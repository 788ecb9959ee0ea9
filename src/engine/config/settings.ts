import type { OptionValue, RuleMetadata, Severity } from '../../rules/index.js';
import type { ConfigLayer, Level, RulesConfig, RuleSetting } from './config.js';

export interface RuleState {
  /** The severity of all its findings. Undefined leaves that to the rule. */
  readonly severity: Severity | undefined;
  readonly options: Readonly<Record<string, OptionValue>>;
}

/** The configuration of one file, with nothing left to look up. */
export interface Settings {
  /** The rules that are on, by id. */
  readonly rules: ReadonlyMap<string, RuleState>;
  readonly nevaVersion: string | undefined;
}

const asList = (setting: RuleSetting | undefined): readonly [Level?, RuleState['options']?] =>
  typeof setting === 'string' ? [setting] : (setting ?? []);

export function defaultOptions(rule: RuleMetadata): RuleState['options'] {
  return Object.fromEntries(Object.entries(rule.options ?? {}).map(([name, option]) => [name, option.default]));
}

function stateOf(rule: RuleMetadata, layers: readonly ConfigLayer[]): RuleState | undefined {
  let level: Level | undefined = rule.group === 'style' ? 'off' : undefined;
  let options = defaultOptions(rule);
  for (const { rules } of layers) {
    const [ownLevel, ownOptions] = asList(rules?.[rule.id]);
    level = ownLevel ?? asList(rules?.[rule.group])[0] ?? level;
    options = { ...options, ...ownOptions };
  }
  return level === 'off' ? undefined : { severity: level === 'warn' ? 'warning' : level, options };
}

/** A later layer wins. Within a layer, a rule's own setting wins over its group's. */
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
