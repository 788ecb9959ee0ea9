import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('too-many-nodes', {
  valid: {
    'at the limit': neva`
      pub def Line(id int) (res int) {
        a Pass<int>
        b Pass<int>
        c Pass<int>
        d Pass<int>
        ---
        :id -> a -> b -> c -> d -> :res
      }
    `,
    'constants and fans are no nodes': {
      code: neva`
        pub def Twice(sig any) (a int, b int) {
          :sig -> 1 -> [:a, :b]
        }
      `,
      options: { max: 0 },
    },
  },
  invalid: {
    'over the limit': {
      code: neva`
        pub def «Line»(id int) (res int) {
          a Pass<int>
          b Pass<int>
          c Pass<int>
          d Pass<int>
          e Pass<int>
          ---
          :id -> a -> b -> c -> d -> e -> :res
        }
      `,
      message: '`Line` has 5 nodes, and the limit is 4',
    },
    'a lower limit': {
      code: neva`
        pub def «Line»(id int) (res int) {
          a Pass<int>
          b Pass<int>
          ---
          :id -> a -> b -> :res
        }
      `,
      options: { max: 1 },
    },
  },
});
