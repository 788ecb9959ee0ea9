import type { Rule } from '../rule.js';

export const REDUNDANCY_RULES: readonly Rule[] = [];
