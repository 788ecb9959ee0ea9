import { COMPILE_RULES } from './compile/index.js';
import { REDUNDANCY_RULES } from './redundancy/index.js';
import type { Rule } from './rule.js';
import { RUNTIME_RULES } from './runtime/index.js';
import { STYLE_RULES } from './style/index.js';

export * from './rule.js';
export { groupBy, nearest } from '../semantic/index.js';

export const RULES: readonly Rule[] = [...COMPILE_RULES, ...RUNTIME_RULES, ...REDUNDANCY_RULES, ...STYLE_RULES];
