import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'unawaited-effect',
  group: 'runtime',
  severity: 'warning',
  summary: 'The program can stop while a parallel branch is still printing or writing.',
  check: (file) => simulated(file, 'unawaited-effect'),
});
