import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'wrapped-operand',
  group: 'runtime',
  severity: 'error',
  summary: 'A comparison fails because one of its messages has passed a fan-in.',
  check: (file) => simulated(file, 'wrapped-operand'),
});
