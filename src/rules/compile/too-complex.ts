import { LIMITS } from '../../typesystem/index.js';
import { defineRule } from '../rule.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'too-complex',
  group: 'compile',
  severity: 'warning',
  summary: "A type is past the linter's limits, so whatever has that type is not checked.",
  check(file) {
    // What is built on such a type is past the limits as well, so one finding stands for the file.
    const entity = file.entities.find((candidate) => candidate.kind === 'type' && candidate.error?.kind === 'limit');
    if (!entity) return [];
    return [
      {
        span: entity.decl.name,
        message: `type ${code(entity.name)} is too complex to check`,
        hint: `keep a type within ${LIMITS.depth} levels, each alias counting as one, and ${LIMITS.expansions} distinct generic types`,
      },
    ];
  },
});
