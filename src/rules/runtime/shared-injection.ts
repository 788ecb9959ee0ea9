import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'shared-injection',
  group: 'runtime',
  severity: 'error',
  summary: 'Two nodes of one component get handlers that the compiler mixes up.',
  check: (file) => simulated(file, 'shared-injection'),
});
