import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'undrained-outports',
  group: 'runtime',
  severity: 'error',
  summary: 'A component leaves several outports of its nodes unconnected, and only one of them is drained.',
  check: (file) => simulated(file, 'undrained-outports'),
});
