import { defineRule } from '../rule.js';
import { simulated } from './causes/index.js';

export default defineRule({
  id: 'possible-deadlock',
  group: 'runtime',
  severity: 'warning',
  summary: 'A program hangs on some of its inputs or schedules.',
  check: (file) => simulated(file, 'possible-deadlock'),
});
