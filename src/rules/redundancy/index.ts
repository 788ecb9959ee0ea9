import type { Rule } from '../rule.js';
import { doubleNegation } from './double-negation.js';
import { redundantComparison } from './redundant-comparison.js';
import { redundantTernary } from './redundant-ternary.js';

export const REDUNDANCY_RULES: readonly Rule[] = [redundantComparison, redundantTernary, doubleNegation];
