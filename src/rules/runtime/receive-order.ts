import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'receive-order',
  group: 'runtime',
  severity: 'error',
  summary: 'A node reads its inports in a fixed order, and is fed against it.',
  check: (file) => simulated(file, 'receive-order'),
});
