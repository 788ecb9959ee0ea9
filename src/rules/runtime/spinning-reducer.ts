import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'spinning-reducer',
  group: 'runtime',
  severity: 'warning',
  summary: 'The handler of `streams.Reduce` answers without waiting for an item.',
  check: (file) => simulated(file, 'spinning-reducer'),
});
