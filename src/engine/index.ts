export * from './baseline.js';
export { ResultCache } from './cache/result-cache.js';
export * from './catalogue.js';
export { isScript } from './config/config-file.js';
export { looksLikeConfig } from './config/config-names.js';

export type { Config, Level, Override, RuleSetting, RulesConfig } from './config/config.js';
export { configSchema } from './config/schema.js';
export { Validator } from './config/validate.js';
export * from './definitions.js';
export { compareFindings, type Finding, type LintResult } from './finding.js';
export * from './fixes/edits.js';
export { withoutRejectedFixes, type Change } from './fixes/fix-targets.js';
export * from './fixes/harm.js';
export * from './linter.js';
export * from './multiset.js';
export * from './read-set.js';
export type { Selection, Target } from './selection.js';
export * from './usage-error.js';
