import { ECHO, neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('wrong-entity-kind', {
  valid: {
    'each in its place': neva`
      type Age int
      const one Age = 1

      ${ECHO}

      pub def Step(data Age) (res Age) {
        n Echo
        ---
        :data -> $one -> n -> :res
      }
    `,
  },
  invalid: {
    'a type as a node': {
      code: neva`
        type Age int

        pub def Step(data int) (res int) {
          n «Age»
          ---
          :data -> n -> :res
        }
      `,
      message: '`Age` is a type, not a component',
      severity: 'error',
    },
    'a component as a constant': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          :data -> $«Echo» -> :res
        }
      `,
      severity: 'error',
    },
    'a constant as a generic type': {
      code: neva`
        const one int = 1

        pub def Step(data «one»<int>) (res any) {
          :data -> :res
        }
      `,
      severity: 'error',
    },
    'a constant as a type': {
      code: neva`
        const one int = 1

        pub def Step(data «one») (res any) {
          :data -> :res
        }
      `,
      hint: 'write its type, `int`',
      severity: 'warning',
    },
  },
});
