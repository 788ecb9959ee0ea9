import { concatMap } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { unresolvedAddresses } from './names/addresses.js';
import { unresolvedEntities } from './names/entities.js';
import { unresolvedImports } from './names/imports.js';
import { unresolvedTags } from './names/tags.js';

export default defineRule({
  id: 'unresolved-name',
  group: 'compile',
  severity: 'error',
  summary: 'An import, entity, node, port or tag that is unknown or private.',
  fix: 'unsafe',
  check: (file) =>
    unresolvedImports(file).concat(
      unresolvedEntities(file),
      unresolvedTags(file),
      concatMap(file.networks, unresolvedAddresses),
    ),
});
