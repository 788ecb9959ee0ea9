import { ECHO, neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const HOST = neva`
  #extern(host)
  def Host(data int) (res int)

  const setting int = 1
`;
const bound = (directive: string, node: string) => neva`
  pub def Step(data int) (res int) {
    ${directive}
    n ${node}
    ---
    :data -> n -> :res
  }
`;
const TWICE = neva`
  #extern(int twice_int, float twice_float)
  def Twice<T>(data T) (res T)
`;

testRule('invalid-directive', {
  valid: {
    'a bound constant': HOST + bound('#bind(setting)', 'Host'),
    pairs: {
      code: neva`
        ${TWICE}

        pub def Step(data int) (res int) {
          n Twice<int>
          ---
          :data -> n -> :res
        }
      `,
      release: '0.31',
    },
    'arguments that the parser checks': {
      code: neva`
        #extern
        pub def Host(data int) (res int)
      `,
      also: ['syntax'],
    },
  },
  invalid: {
    'no function': {
      code: neva`
        «#extern»
        pub def Host(data int) (res int)
      `,
      release: '0.40',
    },
    'a network too': neva`
      «#extern(host)»
      pub def Step(data int) (res int) {
        :data -> :res
      }
    `,
    'no pairs': {
      code: neva`
        «#extern(first, second)»
        pub def Host(data int) (res int)
      `,
      release: '0.31',
    },
    'a type without a function': {
      code: neva`
        ${TWICE}

        pub def Step(data bool) (res bool) {
          n Twice«<bool>»
          ---
          :data -> n -> :res
        }
      `,
      release: '0.31',
      severity: 'warning',
    },
    'bound to an ordinary component': HOST + ECHO + bound('«#bind(setting)»', 'Echo'),
    'bound to nothing': { code: HOST + bound('«#bind»', 'Host'), release: '0.40' },
    'in the wrong place': { code: ECHO + bound('«#extern(host)»', 'Echo'), severity: 'warning' },
    'unused autoports with an inport': {
      code: neva`
        «#autoports»
        #extern(build)
        pub def Build<T struct {}>(data T) (res T)
      `,
      severity: 'warning',
    },
  },
});
