import { entityOf } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { firstInSource } from '../support/cycles.js';
import { severityAt } from '../support/severity.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'type-cycle',
  group: 'compile',
  severity: 'error',
  summary: 'A type contains itself other than inside a `list`, `dict` or `maybe`.',
  *check(file) {
    for (const site of file.typeSites) {
      const { owner } = site;
      if (site.role !== 'body' || owner.kind !== 'type') continue;
      const { error } = owner;
      if (error?.kind === 'growing-recursion' && entityOf(error.definition) === owner) {
        yield {
          span: owner.decl.name,
          message: `type ${code(owner.name)} contains itself with ever larger type arguments`,
          hint: 'pass its parameters on unchanged; as it is, nothing of this type can be checked',
          severity: 'warning',
        };
      }
      if (error?.kind !== 'cycle') continue;
      const cycle = error.cycle.map(entityOf);
      if (firstInSource(cycle) !== owner) continue;
      const start = cycle.indexOf(owner);
      const others = [...cycle.slice(start + 1), ...cycle.slice(0, start)];
      yield {
        span: owner.decl.name,
        message: `type ${code(owner.name)} contains itself${others[0] ? ` through ${code(others[0].name)}` : ''}`,
        notes: others.slice(0, 5).map((other, index) => ({
          message: `${code(other.name)} contains ${code((others[index + 1] ?? owner).name)}`,
          location: other.file.locate(other.decl.name),
        })),
        hint: `put the inner one in a container that can be empty: ${code(`maybe<${owner.name}>`)} or ${code(`list<${owner.name}>`)}`,
        severity: severityAt(site),
      };
    }
  },
});
