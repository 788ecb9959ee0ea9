import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('crashing-message', {
  valid: {
    'a base that Go knows': neva`
      import { strconv }

      def Main(start any) (stop any) {
        format strconv.FormatInt
        ---
        :start -> [7 -> format:data, 36 -> format:base]
        format -> :stop
      }
    `,
    'the name of the program': {
      code: neva`
        import {
          lists
          os
          runtime
          strings
        }

        def Main(start any) (stop any) {
          args os.Args
          at lists.At<string>
          upper strings.ToUpper
          panic runtime.Panic
          ---
          :start -> [args -> at:data, 0 -> at:idx]
          at:res -> upper -> :stop
          at:err -> panic
        }
      `,
      release: '0.39',
    },
  },
  invalid: {
    'a base that it does not': {
      code: neva`
        import { strconv }

        def Main(start any) (stop any) {
          «format» strconv.FormatInt
          ---
          :start -> [7 -> format:data, 37 -> format:base]
          format -> :stop
        }
      `,
      severity: 'error',
      message: '`format` gets the base 37, which must be from 2 to 36, so the program crashes',
    },
    'an empty item before the arguments': {
      code: neva`
        import {
          lists
          os
          runtime
          strings
        }

        def Main(start any) (stop any) {
          args os.Args
          at lists.At<string>
          «upper» strings.ToUpper
          panic runtime.Panic
          ---
          :start -> [args -> at:data, 0 -> at:idx]
          at:res -> upper -> :stop
          at:err -> panic
        }
      `,
      release: '0.38',
      hint: /^skip the first half of the list from `args`/,
    },
    'a whole number among floats': {
      code: neva`
        import { lists }

        const weights list<float> = [1, 2.5]

        def Main(start any) (stop any) {
          at lists.At<float>
          «neg» Neg
          ---
          :start -> [$weights -> at:data, 0 -> at:idx]
          at:res -> neg
          [neg, at:err] -> :stop
        }
      `,
      severity: 'error',
      message: /^`neg` gets an int where it needs a float/,
      hint: /^write the floats inside `\$weights` with a point/,
    },
  },
});
