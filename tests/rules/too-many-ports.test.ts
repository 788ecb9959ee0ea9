import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const FOUR = '(a int, b int, c int, d int)';

testRule('too-many-ports', {
  valid: {
    'at the limit': 'pub interface IMix(a int, b int, [c] int) (a int, b int, c int)\n',
    'raised limits': { code: `pub interface IMix${FOUR} ${FOUR}\n`, options: { maxInports: 4, maxOutports: 4 } },
  },
  invalid: {
    'each side': {
      code: neva`
        #extern(mix)
        pub def Mix«${FOUR}» «${FOUR}»
      `,
      message: ['`Mix` has 4 inports, and the limit is 3', '`Mix` has 4 outports, and the limit is 3'],
    },
    'a limit for one side': { code: `pub interface IMix${FOUR} «${FOUR}»\n`, options: { maxInports: 4 } },
  },
});
