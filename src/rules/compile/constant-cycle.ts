import { memoize, type ConstEntity } from '../../semantic/index.js';
import type { ConstExpr, EntityRef } from '../../syntax/index.js';
import { defineRule } from '../rule.js';
import { CycleFinder, firstInSource } from '../support/cycles.js';
import { errorIf } from '../support/severity.js';
import { code, codeList } from '../support/words.js';

function namesIn(value: ConstExpr | undefined): EntityRef[] {
  if (value?.kind === 'const-name') return [value.ref];
  if (value?.kind === 'list') return value.items.flatMap(namesIn);
  if (value?.kind === 'struct') return value.entries.flatMap((entry) => namesIn(entry.value));
  return value?.kind === 'tag' ? namesIn(value.payload) : [];
}

function constantsIn({ file, decl }: ConstEntity): ConstEntity[] {
  return namesIn(decl.value)
    .map((ref) => file.lookUp(ref))
    .filter((entity) => entity.kind === 'const');
}

const cycles = new CycleFinder(constantsIn);
const firstOf = memoize(firstInSource<ConstEntity>);

export default defineRule({
  id: 'constant-cycle',
  group: 'compile',
  severity: 'error',
  summary: 'A constant is defined in terms of itself.',
  *check(file) {
    for (const entity of file.entities) {
      const cycle = entity.kind === 'const' ? cycles.cycleThrough(entity) : undefined;
      if (!cycle || entity.kind !== 'const' || firstOf(cycle) !== entity) continue;
      const others = cycle.filter((other) => other !== entity).map(({ name }) => name);
      yield {
        span: entity.decl.name,
        message: `constant ${code(entity.name)} is defined by itself${others.length > 0 ? `, through ${codeList(others)}` : ''}`,
        hint: 'write a literal in place of one of the names',
        // The compiler follows a name inside a literal only if it generates code for that constant.
        severity: errorIf(entity.origin === 'cycle'),
      };
    }
  },
});
