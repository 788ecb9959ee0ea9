// `neva-lint/rule`, the API for plugins. Whatever is exported here is kept for good.
import type { Rule } from './plugins/api.js';
import type { OptionSpec, OptionValue } from './rules/index.js';
import type { Cases } from './tester/cases.js';

export type * from './plugins/api.js';
export type { Group, Label, OptionSpec, OptionValue, Severity } from './rules/index.js';
export { insert, remove, replace, safeFix, unsafeFix } from './syntax/edits.js';
export type { Fix, Span, TextEdit } from './syntax/index.js';
export type { Case, Cases, InvalidCase } from './tester/cases.js';

/** A default of `true` is one of all booleans, and one of `[]` is a list of strings. */
type Widened<Value> = Value extends boolean ? boolean : Value extends number ? number : readonly string[];

/** Gives `check` its types, and its options those of their defaults. It returns the rule as it is. */
export function defineRule<Defaults extends Record<string, OptionValue> = Record<never, never>>(
  rule: Omit<Rule<{ readonly [Name in keyof Defaults]: Widened<Defaults[Name]> }>, 'options'> & {
    readonly options?: { readonly [Name in keyof Defaults]: OptionSpec<Defaults[Name]> };
  },
): Rule {
  return rule as Rule;
}

/** Runs the cases of a rule. If any fails, it rejects with an error that tells why, so it suits every test runner. */
export async function testRule(rule: Rule, cases: Cases): Promise<void> {
  // Every plugin imports this file, and only its tests need a linter.
  await (await import('./tester/index.js')).testPluginRule(rule, cases);
}
