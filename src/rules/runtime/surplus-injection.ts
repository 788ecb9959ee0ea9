import { capturesOf, injectionsIn, neglectedNeeds } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { writtenName } from '../support/show.js';
import { code, codeList } from '../support/words.js';

export default defineRule({
  id: 'surplus-injection',
  group: 'runtime',
  severity: 'warning',
  summary: 'A node is given a dependency that its component has no place for.',
  *check(file) {
    for (const injection of injectionsIn(file)) {
      const { node, needs, unmet, strays } = injection;
      // Beside a missing dependency, a stray one is the same mistake.
      if (strays.length === 0 || !needs.isComplete || neglectedNeeds(injection).length > 0) continue;
      const host = code(writtenName(node));
      const names = [...needs.byName.keys()];
      for (const stray of strays) {
        if (capturesOf(stray).length > 0) continue;
        const given = writtenName(stray);
        const renamed = unmet.map(({ name }) => `${name} ${given}`);
        yield {
          span: stray.decl.name ?? stray.decl.ref,
          message: `${code(given)} is never used: ${host} takes ${names.length > 0 ? `only ${codeList(names)}` : 'no dependency'}`,
          hint: renamed.length > 0 ? `write ${codeList(renamed, 'or')}, or remove it` : `remove it from ${host}`,
        };
      }
    }
  },
});
