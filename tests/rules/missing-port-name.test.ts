import { RUN } from '../support/injection.js';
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
const injected = (dependency: string, node = 'try') => neva`
  import { strconv }

  def Parse(data string) (res int, err error) {
    try Try{${dependency}}?
    ---
    :data -> ${node} -> :res
  }

  def Try(data string) (res int, err error) {
    atoi strconv.Atoi?
    step IStep
    ---
    :data -> atoi -> step -> :res
  }

  ${RUN}
`;

testRule('missing-port-name', {
  valid: {
    'the result of a guarded node': { code: guarded('n'), release: ['0.32', '0.41'] },
    'a guarded node with a named dependency': { code: injected('step Echo'), release: '0.34' },
    'a guarded node with an unnamed dependency': { code: injected('Echo'), release: '0.35' },
  },
  invalid: {
    'an unnamed dependency makes the compiler forget the guard': {
      code: injected('Echo', '«try»'),
      release: ['0.32', '0.34'],
      hint: 'name the dependency: `step Echo`',
      severity: 'warning',
      output: injected('step Echo'),
    },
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
      output: neva`
        ${RISKY}

        pub def Step(data int) (res int) {
          n IRisky
          drop Del
          ---
          :data -> n
          n:res -> :res
          n:err -> drop
        }
      `,
    },
    'left to chance': {
      code: guarded('«n»'),
      release: '0.31',
      severity: 'warning',
      output: guarded('n:res'),
      safe: true,
    },
    'a dropped guard': {
      code: neva`
        import { fmt }

        pub def Show(data int) (res any, err error) {
          first fmt.Println<int>
          second fmt.Println<int>?
          ---
          :data -> first
          «first» -> second -> :res
        }
      `,
      output: neva`
        import { fmt }

        pub def Show(data int) (res any, err error) {
          first fmt.Println<int>?
          second fmt.Println<int>?
          ---
          :data -> first
          first -> second -> :res
        }
      `,
    },
  },
});
