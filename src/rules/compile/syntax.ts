import { defineRule } from '../rule.js';

export default defineRule({
  id: 'syntax',
  group: 'compile',
  severity: 'error',
  summary: 'Text that the chosen release cannot parse.',
  fix: 'safe',
  check: (file) => file.tree.errors,
});
