import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const release = ['0.28', '0.33'];

testRule('fan-in-case', {
  valid: {
    'one constant': {
      code: neva`
        pub def Route(day int, a int, b int) (hit int, miss any) {
          del Del
          ---
          [:a, :b] -> :miss
          :day -> switch {
            6 -> :hit
            _ -> del
          }
        }

        const sunday int = 7
      `,
      release,
    },
    'a fan-in of ports': {
      code: neva`
        pub def Route(day int, a int, b int) (hit int, miss int) {
          :day -> switch {
            [:a, :b] -> :hit
            _ -> :miss
          }
        }
      `,
      release,
    },
  },
  invalid: {
    'a literal and a named constant': {
      code: neva`
        pub def Route(day int, a int, b int) (hit int, miss any) {
          del Del
          ---
          [:a, :b] -> :miss
          :day -> switch {
            «[6, $sunday]» -> :hit
            _ -> del
          }
        }

        const sunday int = 7
      `,
      release,
      message: 'this case compares each message with only one of `6` and `$sunday`, picked by chance',
    },
    'on a Switch node': {
      code: neva`
        pub def Route(day int) (hit int) {
          s Switch<int>
          ---
          :day -> s:data
          «[6, 7]» -> s:case[0]
          s:case[0] -> :hit
        }
      `,
      release,
    },
  },
});
