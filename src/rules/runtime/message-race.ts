import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'message-race',
  group: 'runtime',
  severity: 'warning',
  summary: 'What a program prints depends on which of two messages reaches a fan-in first.',
  check: (file) => simulated(file, 'message-race'),
});
