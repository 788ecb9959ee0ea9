import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('undrained-outports', {
  valid: {
    'only one is unconnected': neva`
      pub def Keep(data any, if bool) (res any) {
        one Cond<any>
        two Cond<any>
        del Del
        ---
        :data -> one:data
        :if -> [one:if, two:if]
        one:then -> two:data
        two:then -> :res
        one:else -> del
      }
    `,
    'neither can send': neva`
      pub def Keep(data any) (res any) {
        one Cond<any>
        two Cond<any>
        ---
        :data -> [one:data, true -> [one:if, two:if]]
        one:then -> two:data
        two:then -> :res
      }
    `,
    'each node has a single message': neva`
      #extern(toss)
      def Toss(sig any) (res bool)

      def Main(start any) (stop any) {
        one Cond<any>
        two Cond<any>
        toss Toss
        ---
        :start -> [one:data, toss -> [one:if, two:if]]
        one:then -> two:data
        two:then -> :stop
      }
    `,
  },
  invalid: {
    'two branches': {
      code: neva`
        pub def Keep(data any, if bool) (res any) {
          «one» Cond<any>
          two Cond<any>
          ---
          :data -> one:data
          :if -> [one:if, two:if]
          one:then -> two:data
          two:then -> :res
        }
      `,
      release: ['0.26', '0.41'],
      message: /^`one:else` and `two:else` are unconnected, but only one is drained/,
      hint: 'declare a node `del Del`, and write `[one:else, two:else] -> del`',
    },
    'two outports of one node': neva`
      pub def First(data any) (res any) {
        «parts» Parts
        ---
        :data -> parts
        parts:a -> :res
      }

      def Parts(data any) (a any, b any, c any) {
        :data -> [:a, :b, :c]
      }
    `,
  },
});
