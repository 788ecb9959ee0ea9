import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const PRIMES = neva`
  import {
    lists
    runtime
  }

  const primes list<int> = [2, 3, 5]
`;

testRule('index-out-of-range', {
  valid: {
    'the last index': neva`
      ${PRIMES}

      def Main(start any) (stop any) {
        at lists.At<int>
        panic runtime.Panic
        ---
        :start -> [$primes -> at:data, 2 -> at:idx]
        at:res -> :stop
        at:err -> panic
      }
    `,
    'the first, from the end': neva`
      ${PRIMES}

      def Main(start any) (stop any) {
        at lists.At<int>
        panic runtime.Panic
        ---
        :start -> [$primes -> at:data, -3 -> at:idx]
        at:res -> :stop
        at:err -> panic
      }
    `,
    'an unknown list': neva`
      import { lists }

      pub def Tenth(data list<int>) (res int, err error) {
        at lists.At<int>?
        ---
        :data -> [at:data, 9 -> at:idx]
        at:res -> :res
      }
    `,
  },
  invalid: {
    'a release that crashes': {
      code: neva`
        ${PRIMES}

        def Main(start any) (stop any) {
          at lists.At<int>
          panic runtime.Panic
          ---
          :start -> [$primes -> at:data, «3» -> at:idx]
          at:res -> :stop
          at:err -> panic
        }
      `,
      release: '0.37',
      message: 'the list has 3 items, so the index 3 crashes the program',
      hint: 'use an index from `-3` to `2`',
      severity: 'error',
    },
    'the error may end the program first': {
      code: neva`
        ${PRIMES}

        def Main(start any) (stop any) {
          at lists.At<int>
          ---
          :start -> [$primes -> at:data, «3» -> at:idx]
          [at:res, at:err] -> :stop
        }
      `,
      release: '0.37',
      severity: 'warning',
    },
    'a release that only fails': {
      code: neva`
        ${PRIMES}

        def Main(start any) (stop any) {
          at lists.At<int>
          panic runtime.Panic
          ---
          :start -> [$primes -> at:data, «-4» -> at:idx]
          at:res -> :stop
          at:err -> panic
        }
      `,
      release: '0.38',
      message: /makes `at` fail$/,
      severity: 'warning',
    },
  },
});
