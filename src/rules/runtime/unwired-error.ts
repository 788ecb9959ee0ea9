import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'unwired-error',
  group: 'runtime',
  severity: 'error',
  summary: 'Several senders share the `err` outport in a way of which the release wires only one.',
  check: (file) => simulated(file, 'unwired-error'),
});
