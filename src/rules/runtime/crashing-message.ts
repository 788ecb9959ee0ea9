import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'crashing-message',
  group: 'runtime',
  severity: 'error',
  summary: 'A node is sent a message on which the runtime crashes.',
  check: (file) => simulated(file, 'crashing-message'),
});
