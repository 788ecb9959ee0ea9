import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const STUCK = neva`
  def Stuck(data int) (res int) {
    add Add
    ---
    :data -> add:left
    add -> [«add:right», :res]
  }
`;

testRule('dead-node', {
  valid: {
    'a seeded loop': neva`
      def Main(start any) (stop any) {
        seed Pass<int>
        inc Inc
        back Pass<int>
        ---
        :start -> 1 -> seed
        [seed, back] -> inc -> [back, :stop]
      }
    `,
    'an error that must be handled': neva`
      import {
        errors
        runtime
      }

      def Main(start any) (stop any) {
        lift errors.Lift<int, int>{Inc}
        panic runtime.Panic
        ---
        :start -> 1 -> lift
        lift:res -> :stop
        lift:err -> panic
      }
    `,
    'a loop behind a branch that is switched off': neva`
      def Main(start any) (stop any) {
        if If<any>
        inc Inc
        seed Pass<int>
        ---
        :start -> $debug -> if
        if:else -> :stop
        if:then -> 1 -> seed
        [inc, seed] -> inc
      }

      const debug bool = false
    `,
    'the cause of a deadlock': {
      code: neva`
        def Main(start any) (stop any) {
          stuck Stuck
          ---
          :start -> 1 -> stuck -> :stop
        }

        ${STUCK.replace(/[«»]/g, '')}
      `,
      also: ['deadlock'],
    },
  },
  invalid: {
    'a loop beside the way to `:stop`, and not what waits behind it': {
      code: neva`
        def Main(start any) (stop any) {
          add Add
          after Pass<int>
          del Del
          ---
          :start -> [1 -> add:left, :stop]
          add -> [«add:right», after -> del]
        }
      `,
      message: 'this loop never runs: `add:right` waits for a message that only comes after `add:res` has sent one',
      notes: ['`add:right` waits for `add:res`'],
    },
    'two loops': neva`
      def Main(start any) (stop any) {
        a Not
        b Not
        ---
        :start -> :stop
        a -> «a»
        b -> «b»
      }
    `,
    'a private component that nothing uses': STUCK,
    'a wait group': neva`
      import {
        sync
      }

      def Main(start any) (stop any) {
        group sync.WaitGroup
        del Del
        ---
        :start -> [3 -> «group:count», group:sig, :stop]
        group -> del
      }
    `,
  },
});
