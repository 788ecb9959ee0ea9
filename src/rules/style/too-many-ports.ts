import { defineRule } from '../rule.js';
import { code } from '../support/words.js';
import { tooMany } from './size-limit.js';

export default defineRule<{ maxInports: number; maxOutports: number }>({
  id: 'too-many-ports',
  group: 'style',
  severity: 'warning',
  summary: 'A component or interface has too many inports or outports.',
  options: {
    maxInports: { default: 3, description: 'The most inports that are allowed.' },
    maxOutports: { default: 3, description: 'The most outports that are allowed.' },
  },
  check: (file, { maxInports, maxOutports }) =>
    file.signatures.flatMap(({ name, decl, inports, outports }) => [
      ...tooMany(inports.length, maxInports, {
        span: decl.inports,
        subject: code(name),
        noun: 'inport',
        hint: 'take the values that always arrive together as one struct',
      }),
      ...tooMany(outports.length, maxOutports, {
        span: decl.outports,
        subject: code(name),
        noun: 'outport',
        hint: 'send the parts of one result as one struct, and keep outports for separate flows',
      }),
    ]),
});
