import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'slipping-pair',
  group: 'runtime',
  severity: 'error',
  summary: 'One inport of a node is fed every round and another only in some, so old messages meet new ones.',
  check: (file) => simulated(file, 'slipping-pair'),
});
