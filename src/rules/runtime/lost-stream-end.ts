import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'lost-stream-end',
  group: 'runtime',
  severity: 'error',
  summary: 'The end of a stream may never reach the node that waits for it, or may overtake its items.',
  check: (file) => simulated(file, 'lost-stream-end'),
});
