import type { Rule } from '../rule.js';

export const COMPILE_RULES: readonly Rule[] = [];
