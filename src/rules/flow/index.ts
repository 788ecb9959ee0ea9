import type { Rule } from '../rule.js';

export const FLOW_RULES: readonly Rule[] = [];
