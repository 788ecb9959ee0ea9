import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('division-by-zero', {
  valid: {
    'another divisor': neva`
      const none int = 0

      def Main(start any) (stop any) {
        n Div
        ---
        :start -> [0 -> n:left, 2 -> n:right]
        n -> :stop
      }
    `,
    floats: neva`
      const none int = 0

      def Main(start any) (stop any) {
        n Div
        ---
        :start -> [1.0 -> n:left, 0.0 -> n:right]
        n -> :stop
      }
    `,
    'another operation': neva`
      const none int = 0

      def Main(start any) (stop any) {
        n Mul
        ---
        :start -> [1 -> n:left, 0 -> n:right]
        n -> :stop
      }
    `,
    'a node that never fires': {
      code: neva`
        pub def Step(sig any) (res any) {
          cond Cond<int>
          ---
          :sig -> [1 -> cond:data, true -> cond:if]
          [cond:then, (cond:else / 0)] -> :res
        }
      `,
      release: '0.31',
    },
  },
  invalid: {
    'the program needs the result': {
      code: neva`
        const none int = 0

        def Main(start any) (stop any) {
          n Div
          ---
          :start -> [1 -> n:left, «0» -> n:right]
          n -> :stop
        }
      `,
      message: '`n` divides by zero, which crashes the program',
      severity: 'error',
    },
    'a named constant, outside Main': {
      code: neva`
        const none int = 0

        pub def Step(sig any) (res any) {
          n Mod
          ---
          :sig -> [1 -> n:left, «$none» -> n:right]
          n -> :res
        }
      `,
      severity: 'warning',
    },
    'an operator': {
      code: neva`
        pub def Rest(data int) (res int) {
          (:data % «0») -> :res
        }
      `,
      release: '0.31',
      message: '`(:data % 0)` divides by zero, which crashes the program',
    },
    'the program may stop first': {
      code: neva`
        def Main(start any) (stop any) {
          del Del
          ---
          :start -> [:stop, { (1 / «0») -> del }]
        }
      `,
      release: '0.31',
      severity: 'warning',
    },
  },
});
