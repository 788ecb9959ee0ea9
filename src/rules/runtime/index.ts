import type { Rule } from '../rule.js';

export const RUNTIME_RULES: readonly Rule[] = [];
