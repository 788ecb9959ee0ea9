import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('incomplete-declaration', {
  valid: {
    'an extern sink': neva`
      #extern(sink)
      pub def Sink(data int) ()
    `,
    'the standard library': neva`
      //- builtin/types.neva
      pub type any
      pub type int
    `,
  },
  invalid: {
    'a type': { code: 'pub type «Id»\n', mended: 'pub type Id int\n' },
    'no inport': 'pub interface ISource«()» (res int)\n',
    'no outport': 'pub interface ISink(data int) «()»\n',
    'no body': { code: 'pub def «Keep»(data int) (res int)\n', message: '`Keep` has no body' },
    'no connection': { code: 'pub def «Keep»(data int) (res int) {}\n', hint: /`:data -> … -> :res`/ },
    'an enum of one': {
      code: neva`
        pub def Step(data «enum { Only }») (res any) {
          :data -> :res
        }
      `,
      release: '0.31',
      severity: 'error',
    },
    'Main is told its ports': {
      code: neva`
        def Main«()» «()» {
          :start -> :stop
        }
      `,
      hint: 'write `def Main(start any) (stop any)`',
      also: ['unresolved-name'],
      output: neva`
        def Main(start any) (stop any) {
          :start -> :stop
        }
      `,
    },
  },
});
