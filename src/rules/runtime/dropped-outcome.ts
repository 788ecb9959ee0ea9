import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'dropped-outcome',
  group: 'runtime',
  severity: 'error',
  summary: 'A branch or an error is thrown away while something waits for the other outcome.',
  check: (file) => simulated(file, 'dropped-outcome'),
});
