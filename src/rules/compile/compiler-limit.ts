import { defineRule } from '../rule.js';
import { comparisonLimits } from './limits/comparisons.js';
import { constantLimits } from './limits/constants.js';
import { formLimits } from './limits/forms.js';
import { nestingLimits } from './limits/nesting.js';
import { overloadLimits } from './limits/overloads.js';
import { scopeLimits } from './limits/scopes.js';

export default defineRule({
  id: 'compiler-limit',
  group: 'compile',
  severity: 'error',
  summary: 'A well-formed program that the chosen release refuses or crashes on.',
  fix: 'safe',
  *check(file) {
    yield* nestingLimits(file);
    yield* constantLimits(file);
    yield* scopeLimits(file);
    for (const network of file.networks) {
      yield* comparisonLimits(network);
      yield* overloadLimits(network);
      yield* formLimits(network);
    }
  },
});
