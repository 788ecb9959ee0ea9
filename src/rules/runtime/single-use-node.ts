import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'single-use-node',
  group: 'runtime',
  severity: 'error',
  summary: 'A node that serves one stream or request is given more.',
  check: (file) => simulated(file, 'single-use-node'),
});
