import { defineRule } from '../rule.js';
import { repeatedUses } from './usage/repeated.js';
import { unusedPorts } from './usage/unused.js';

export default defineRule({
  id: 'port-usage',
  group: 'compile',
  severity: 'error',
  summary: 'A node or a required port is unused, or a port is used twice.',
  fix: 'unsafe',
  *check(file) {
    for (const network of file.networks) {
      yield* repeatedUses(network);
      yield* unusedPorts(network);
    }
  },
});
