import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('message-race', {
  valid: {
    'one has much further to go': neva`
      import {
        errors
        fmt
      }

      def Main(start any) (stop any) {
        numbers FanIn<int>
        slow Slow
        once Lock<int>
        print errors.Must<int, int>{fmt.Println<int>}
        ---
        :start -> [once:sig, 1 -> numbers[0], 2 -> slow -> numbers[1]]
        numbers -> once:data
        once -> print -> :stop
      }

      def Slow(data int) (res int) {
        :data -> 3 -> 4 -> 5 -> 6 -> :res
      }
    `,
    'equal messages': neva`
      import {
        errors
        fmt
      }

      def Main(start any) (stop any) {
        numbers FanIn<int>
        slow Slow
        once Lock<int>
        print errors.Must<int, int>{fmt.Println<int>}
        ---
        :start -> [once:sig, 1 -> numbers[0], 1 -> slow -> numbers[1]]
        numbers -> once:data
        once -> print -> :stop
      }

      def Slow(data int) (res int) {
        :data -> :res
      }
    `,
  },
  invalid: {
    'two that set out together': {
      code: neva`
        import {
          errors
          fmt
        }

        def Main(start any) (stop any) {
          «numbers» FanIn<int>
          slow Slow
          once Lock<int>
          print errors.Must<int, int>{fmt.Println<int>}
          ---
          :start -> [once:sig, 1 -> numbers[0], 2 -> slow -> numbers[1]]
          numbers -> once:data
          once -> print -> :stop
        }

        def Slow(data int) (res int) {
          :data -> :res
        }
      `,
      message: '`1` and `2` race to `numbers`, and what the program prints depends on which is first',
      notes: ['if `1` is first, it prints `"1\\n"`', 'if `2` is first, it prints `"2\\n"`'],
    },
  },
});
