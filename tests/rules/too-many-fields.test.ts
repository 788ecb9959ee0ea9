import { testRule } from '../support/rule-tester.js';

const fields = (count: number) => `{\n${Array.from({ length: count }, (_, index) => `\tf${index} int\n`).join('')}}`;

testRule('too-many-fields', {
  valid: {
    'at the limit': `pub type Row struct ${fields(10)}\n`,
    'the tags of a union': `pub type Row union ${fields(11)}\n`,
  },
  invalid: {
    'over the limit': {
      code: `pub type «Row» struct ${fields(11)}\n`,
      message: '`Row` has 11 fields, and the limit is 10',
    },
    'inside a port type': {
      code: `pub interface IRead(list<«struct» ${fields(3)}>) (int)\n`,
      options: { max: 2 },
      message: 'a struct in `IRead` has 3 fields, and the limit is 2',
    },
  },
});
