import { baseNameOf, partsOfConstant } from '../../semantic/index.js';
import { insert, unsafeFix } from '../../syntax/index.js';
import { defineRule } from '../rule.js';
import { code } from '../support/words.js';

export default defineRule({
  id: 'unconverted-integer',
  group: 'runtime',
  severity: 'warning',
  summary: 'An integer stands for a `float` inside a constant, where the compiler does not convert it.',
  fix: 'unsafe',
  *check(file) {
    for (const entity of file.entities) {
      if (entity.kind !== 'const') continue;
      for (const { literal, written, type } of partsOfConstant(entity)) {
        if (literal.kind !== 'int' || literal !== written || !type || baseNameOf(type) !== 'float') continue;
        const text = file.source.slice(literal);
        const float = code(`${text}.0`);
        yield {
          span: literal,
          message: `${code(text)} stays an \`int\` inside ${code(entity.name)}, so the first \`float\` operation on it crashes`,
          hint: `write ${float}`,
          notes: [{ message: 'an integer is converted only where it is the whole value of a `float` constant' }],
          fix: unsafeFix(`Write ${float}`, [insert(literal.end, '.0')]),
        };
      }
    }
  },
});
