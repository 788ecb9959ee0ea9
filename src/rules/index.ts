import { COMPILE_RULES } from './compile/index.js';
import { FLOW_RULES } from './flow/index.js';
import { REDUNDANCY_RULES } from './redundancy/index.js';
import type { Rule } from './rule.js';
import { RUNTIME_RULES } from './runtime/index.js';
import { STYLE_RULES } from './style/index.js';

export * from './rule.js';
export { groupBy } from './support/group.js';
export { nearest } from './support/nearest.js';

export const RULES: readonly Rule[] = [
  ...COMPILE_RULES,
  ...RUNTIME_RULES,
  ...FLOW_RULES,
  ...REDUNDANCY_RULES,
  ...STYLE_RULES,
];
