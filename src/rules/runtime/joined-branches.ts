import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'joined-branches',
  group: 'runtime',
  severity: 'error',
  summary: 'A node needs two branches of one router, so it depends on messages taking turns.',
  check: (file) => simulated(file, 'joined-branches'),
});
