import { neva, RISKY } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const guarded = (sender: string) => neva`
  ${RISKY}

  pub def Try(data int) (res int, err error) {
    n IRisky?
    ---
    :data -> n
    ${sender} -> :res
  }
`;
const sum = (receiver: string) => neva`
  pub def Step(data int) (res int) {
    n Mod
    ---
    :data -> [n:left, ${receiver}]
    n -> :res
  }
`;

testRule('missing-port-name', {
  valid: { 'the result of a guarded node': { code: guarded('n'), release: ['0.32', '0.41'] } },
  invalid: {
    'the only free inport': { code: sum('«n»'), hint: 'write `n:right`', output: sum('n:right') },
    'an unguarded error': neva`
      ${RISKY}

      pub def Step(data int) (res int) {
        n IRisky
        drop Del
        ---
        :data -> n
        «n» -> :res
        n:err -> drop
      }
    `,
    'a link': {
      code: neva`
        ${RISKY}

        pub def Step(data int) (res int) {
          n IRisky
          drop Del
          ---
          :data -> «n» -> :res
          n:err -> drop
        }
      `,
      hint: /split the chain/,
      output: null,
    },
    'left to chance': {
      code: guarded('«n»'),
      release: '0.31',
      severity: 'warning',
      output: guarded('n:res'),
      safe: true,
    },
  },
});
