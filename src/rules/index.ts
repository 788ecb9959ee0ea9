import * as compile from './compile/index.js';
import * as redundancy from './redundancy/index.js';
import type { Rule } from './rule.js';
import * as runtime from './runtime/index.js';
import * as style from './style/index.js';

export * from './rule.js';
export { toSnakeCase } from './support/casing.js';
export { groupBy, nearest } from '../semantic/index.js';

export const RULES: readonly Rule[] = [compile, runtime, redundancy, style].flatMap((group) => Object.values(group));
