import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'slow-reducer',
  group: 'runtime',
  severity: 'warning',
  summary: 'The handler of `streams.Reduce` waits or polls, so its last answers can be left out of the result.',
  check: (file) => simulated(file, 'slow-reducer'),
});
