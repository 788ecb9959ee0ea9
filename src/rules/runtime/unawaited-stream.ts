import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'unawaited-stream',
  group: 'runtime',
  severity: 'warning',
  summary: 'A stream leads to `:stop`, so the program ends at its first message instead of its last.',
  check: (file) => simulated(file, 'unawaited-stream'),
});
