import type { Rule } from '../rule.js';
import constantCondition from './constant-condition.js';
import doubleNegation from './double-negation.js';
import duplicateCase from './duplicate-case.js';
import redundantComparison from './redundant-comparison.js';
import redundantTernary from './redundant-ternary.js';
import redundantType from './redundant-type.js';
import shadowedBuiltin from './shadowed-builtin.js';
import unreachableCase from './unreachable-case.js';
import unusedEntity from './unused-entity.js';
import unusedImport from './unused-import.js';
import unusedTypeParameter from './unused-type-parameter.js';

export const REDUNDANCY_RULES: readonly Rule[] = [
  constantCondition,
  doubleNegation,
  duplicateCase,
  redundantComparison,
  redundantTernary,
  redundantType,
  shadowedBuiltin,
  unreachableCase,
  unusedEntity,
  unusedImport,
  unusedTypeParameter,
];
