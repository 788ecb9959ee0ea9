import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('flooding-constant', {
  valid: {
    'an operand': {
      code: neva`
        import { fmt }

        pub def Step(data int) (res any) {
          println fmt.Println<any>
          ---
          (:data + 1) -> println -> :res
        }
      `,
      release: '0.31',
    },
    'behind a deferred connection': {
      code: neva`
        import { fmt }

        def Main(start any) (stop any) {
          println fmt.Println<any>
          ---
          :start -> { (1 + 2) -> println -> :stop }
        }
      `,
      release: '0.31',
    },
    'with a trigger': {
      code: neva`
        import { fmt }

        def Main(start any) (stop any) {
          println fmt.Println<any>
          ---
          :start -> 1 -> println -> :stop
        }
      `,
      release: '0.31',
    },
    'a component that is a source': {
      code: neva`
        import { fmt }

        pub def Step(data int) (res any) {
          del Del
          ---
          :data -> del
          1 -> :res
        }
      `,
      release: '0.31',
    },
    'several constants in a case': {
      code: neva`
        import { fmt }

        pub def Step(data int) (res any) {
          del Del
          ---
          :data -> switch {
            [1, 2] -> :res
            _ -> del
          }
        }
      `,
      release: '0.31',
    },
  },
  invalid: {
    'opens a deferred connection': {
      code: neva`
        import { fmt }

        pub def Step(data int) (res any) {
          println fmt.Println<any>
          ---
          «true» -> { :data -> println -> :res }
        }
      `,
      release: '0.31',
      message: '`true` has no trigger and sends for ever, so it keeps the deferred connection open',
      hint: 'send it once for each message that calls for it, as in `:data -> true -> …`',
    },
    'opens a lock': {
      code: neva`
        import { fmt }

        pub def Step(data int) (res any) {
          lock Lock<int>
          ---
          «1» -> lock:sig
          :data -> lock:data
          lock -> :res
        }
      `,
      release: '0.31',
    },
    'floods a fan-in': {
      code: neva`
        import { fmt }

        pub def Step(data int) (res any) {
          println fmt.Println<any>
          ---
          [:data, «0», 1] -> println -> :res
        }
      `,
      release: '0.31',
      message: /floods the fan-in$/,
    },
    'drives a printer through an expression': {
      code: neva`
        import { fmt }

        def Main(start any) (stop any) {
          println fmt.Println<any>
          del Del
          ---
          :start -> del
          (1 + «2») -> println -> :stop
        }
      `,
      release: '0.31',
      message: /drives `println` without end$/,
    },
    'reaches stop, before constants could be chained': {
      code: neva`
        import { fmt }

        def Main(start any) (stop any) {
          del Del
          ---
          :start -> del
          «0» -> :stop
        }
      `,
      release: '0.31',
      release: '0.26',
      hint: /`:start -> \{ 0 -> … \}`$/,
    },
  },
});
