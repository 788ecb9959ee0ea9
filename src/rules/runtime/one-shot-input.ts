import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'one-shot-input',
  group: 'runtime',
  severity: 'error',
  summary: 'A node gets a message for each item or lap on one inport, and only one on another.',
  fix: 'unsafe',
  check: (file) => simulated(file, 'one-shot-input'),
});
