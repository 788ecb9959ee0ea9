import { typesIn } from '../../semantic/index.js';
import { defineRule } from '../rule.js';
import { code } from '../support/words.js';
import { tooMany } from './size-limit.js';

export default defineRule<{ max: number }>({
  id: 'too-many-fields',
  group: 'style',
  severity: 'warning',
  summary: 'A struct has too many fields.',
  options: { max: { default: 10, description: 'The most fields that are allowed.' } },
  *check(file, { max }) {
    for (const { expr, role, owner } of file.typeSites) {
      for (const type of typesIn(expr)) {
        if (type.kind !== 'struct') continue;
        const isNamed = role === 'body' && type === expr;
        yield* tooMany(type.fields.length, max, {
          span: isNamed ? owner.decl.name : { start: type.start, end: type.start + 'struct'.length },
          subject: isNamed ? code(owner.name) : `a struct in ${code(owner.name)}`,
          noun: 'field',
          hint: 'group the fields that belong together into structs of their own',
        });
      }
    }
  },
});
