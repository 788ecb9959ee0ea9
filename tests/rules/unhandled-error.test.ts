import { neva, RISKY } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('unhandled-error', {
  valid: {
    guarded: neva`
      ${RISKY}

      pub def Try(data int) (res int, err error) {
        n IRisky?
        ---
        :data -> n -> :res
      }
    `,
    discarded: neva`
      ${RISKY}

      pub def Step(data int) (res int) {
        n IRisky
        drop Del
        ---
        :data -> n
        n:res -> :res
        n:err -> drop
      }
    `,
    'another name': neva`
      pub interface IOdd(data int) (res int, failure error)

      pub def Step(data int) (res int) {
        n IOdd
        ---
        :data -> n
        n:res -> :res
      }
    `,
    'an unused node': {
      code: neva`
        ${RISKY}

        pub def Step(data int) (res int) {
          n IRisky
          ---
          :data -> :res
        }
      `,
      also: ['port-usage'],
    },
  },
  invalid: {
    'where a guard would do': {
      code: neva`
        ${RISKY}

        pub def Try(data int) (res int, err error) {
          a IRisky?
          «b» IRisky
          ---
          :data -> a -> b
          b:res -> :res
        }
      `,
      message: 'nothing handles the errors that `b:err` sends',
      output: neva`
        ${RISKY}

        pub def Try(data int) (res int, err error) {
          a IRisky?
          b IRisky?
          ---
          :data -> a -> b
          b:res -> :res
        }
      `,
    },
    'in Main': {
      code: neva`
        import { fmt }

        def Main(start any) (stop any) {
          «say» fmt.Println<any>
          ---
          :start -> say
          say:res -> :stop
        }
      `,
      hint: 'to end the program on an error, declare `panic runtime.Panic` and add `say:err -> panic`',
      notes: '`fmt.Println` has no `err` outport in Neva 0.26 to 0.31',
    },
    'with the names of an old release': {
      code: neva`
        ${RISKY}

        pub def Step(data int) (res int) {
          «n» IRisky
          ---
          :data -> n
          n:res -> :res
        }
      `,
      release: '0.31',
      hint: /`panic Panic`/,
    },
    'a new panic node is imported in sorted order': {
      code: neva`
        import {
          fmt
          strings
        }

        def Main(start any) (stop any) {
          upper strings.ToUpper
          «println» fmt.Println<any>
          ---
          :start -> 'a' -> upper -> println
          println:res -> :stop // done
        }
      `,
      output: neva`
        import {
          fmt
          runtime
          strings
        }

        def Main(start any) (stop any) {
          upper strings.ToUpper
          println fmt.Println<any>
          panic runtime.Panic
          ---
          :start -> 'a' -> upper -> println
          println:res -> :stop // done
          println:err -> panic
        }
      `,
    },
    'the senders of a panic node get one more': {
      code: neva`
        import {
          fmt
          runtime
        }

        def Main(start any) (stop any) {
          first fmt.Println<any>
          «second» fmt.Println<any>
          panic runtime.Panic
          ---
          :start -> first
          first:res -> second
          second:res -> :stop
          first:err -> panic
        }
      `,
      output: neva`
        import {
          fmt
          runtime
        }

        def Main(start any) (stop any) {
          first fmt.Println<any>
          second fmt.Println<any>
          panic runtime.Panic
          ---
          :start -> first
          first:res -> second
          second:res -> :stop
          [first:err, second:err] -> panic
        }
      `,
    },
  },
});
