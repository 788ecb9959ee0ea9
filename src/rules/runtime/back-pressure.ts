import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'back-pressure',
  group: 'runtime',
  severity: 'error',
  summary: 'Messages queue up at a node that waits for one which is stuck behind them.',
  check: (file) => simulated(file, 'back-pressure'),
});
