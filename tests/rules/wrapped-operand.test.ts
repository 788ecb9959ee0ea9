import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('wrapped-operand', {
  valid: {
    'on the left': {
      code: neva`
        def Main(start any) (stop any) {
          count FanIn<int>
          eq Eq<int>
          if If<any>
          ---
          :start -> 4 -> count[0]
          count -> [eq:left, 4 -> eq:right]
          eq -> if
          if:then -> :stop
        }
      `,
      release: '0.35',
    },
    'a release that does not wrap': {
      code: neva`
        def Main(start any) (stop any) {
          count FanIn<int>
          eq Eq<int>
          if If<any>
          ---
          :start -> 4 -> count[0]
          count -> [eq:right, 4 -> eq:left]
          eq -> if
          if:then -> :stop
        }
      `,
      release: '0.37',
    },
  },
  invalid: {
    'on the right': {
      code: neva`
        def Main(start any) (stop any) {
          count FanIn<int>
          eq Eq<int>
          if If<any>
          ---
          :start -> 4 -> count[0]
          count -> [«eq:right», 4 -> eq:left]
          eq -> if
          if:then -> :stop
        }
      `,
      release: '0.35',
      severity: 'error',
      hint: /^swap the operands/,
    },
  },
});
