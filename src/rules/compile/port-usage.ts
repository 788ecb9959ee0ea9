import { concatMap } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { repeatedUses } from './usage/repeated.js';
import { unusedPorts } from './usage/unused.js';

export default defineRule({
  id: 'port-usage',
  group: 'compile',
  severity: 'error',
  summary: 'A node or a required port is unused, or a port is used twice.',
  fix: 'unsafe',
  check: ({ networks }) => concatMap(networks, repeatedUses).concat(concatMap(networks, unusedPorts)),
});
