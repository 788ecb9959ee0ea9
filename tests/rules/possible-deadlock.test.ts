import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('possible-deadlock', {
  valid: {
    'enough signals on every input': neva`
      import {
        os
        strconv
        sync
      }

      def Main(start any) (stop any) {
        getenv os.Getenv
        atoi strconv.Atoi
        signals FanIn<any>
        group sync.WaitGroup
        ---
        :start -> ['PORT' -> getenv -> atoi, 1 -> group:count]
        atoi:res -> [signals[0], signals[1]]
        atoi:err -> signals[2]
        signals -> group:sig
        group -> :stop
      }
    `,
    'too few on every input is a `deadlock`': {
      code: neva`
        import {
          os
          strconv
          sync
        }

        def Main(start any) (stop any) {
          getenv os.Getenv
          atoi strconv.Atoi
          signals FanIn<any>
          group sync.WaitGroup
          ---
          :start -> ['PORT' -> getenv -> atoi, 3 -> group:count]
          atoi:res -> [signals[0], signals[1]]
          atoi:err -> signals[2]
          signals -> group:sig
          group -> :stop
        }
      `,
      also: ['deadlock'],
    },
  },
  invalid: {
    'too few on one': {
      code: neva`
        import {
          os
          strconv
          sync
        }

        def Main(start any) (stop any) {
          getenv os.Getenv
          atoi strconv.Atoi
          signals FanIn<any>
          group sync.WaitGroup
          ---
          :start -> ['PORT' -> getenv -> atoi, 2 -> «group:count»]
          atoi:res -> [signals[0], signals[1]]
          atoi:err -> signals[2]
          signals -> group:sig
          group -> :stop
        }
      `,
      message: '`group` waits for 2 signals, but only 1 comes, so the program can hang',
      notes: ['in such a run, `atoi` fails', '`neva-lint trace` shows a run that fails'],
    },
  },
});
