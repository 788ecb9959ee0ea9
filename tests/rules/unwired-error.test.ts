import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('unwired-error', {
  valid: {
    'guards that are merged': {
      code: neva`
        #extern(work)
        def Work(data any) (res any, err error)

        pub def Both(data any) (res any, err error) {
          a Work?
          b Work?
          ---
          :data -> a:data
          a:res -> b:data
          b:res -> :res
        }
      `,
      release: '0.34',
    },
    'a guard and a plain connection': neva`
      #extern(work)
      def Work(data any) (res any, err error)

      pub def Both(data any) (res any, err error) {
        a Work?
        b Work
        ---
        :data -> a:data
        a:res -> b:data
        b:res -> :res
        b:err -> :err
      }
    `,
    'a guard and a list of one': neva`
      #extern(work)
      def Work(data any) (res any, err error)

      pub def Both(data any) (res any, err error) {
        a Work?
        b Work
        ---
        :data -> a:data
        a:res -> b:data
        b:res -> :res
        b:err -> [:err]
      }
    `,
    'only printing can fail': {
      code: neva`
        import { fmt }

        #extern(work)
        def Work(data any) (res any, err error)

        pub def Both(data any) (res any, err error) {
          a fmt.Println<any>?
          b fmt.Println<any>?
          ---
          :data -> a:data
          a:res -> b:data
          b:res -> :res
        }
      `,
      release: '0.33',
    },
    'a guarded node whose error is also connected': {
      code: neva`
        #extern(work)
        def Work(data any) (res any, err error)

        pub def Both(data any) (res any, err error) {
          a Work?
          ---
          :data -> a:data
          a:res -> :res
          a:err -> :err
        }
      `,
      release: '0.31',
      also: ['invalid-guard'],
    },
    'a fan-in': {
      code: neva`
        #extern(work)
        def Work(data any) (res any, err error)

        pub def Both(data any) (res any, err error) {
          a Work
          b Work
          ---
          :data -> a:data
          a:res -> b:data
          b:res -> :res
          [a:err, b:err] -> :err
        }
      `,
      release: '0.31',
    },
    'a chain without a guard': neva`
      #extern(work)
      def Work(data any) (res any, err error)

      pub def Both(data any) (res any, err error) {
        a Work
        pass Pass<any>
        ---
        :data -> a:data
        a:res -> pass -> :res
        a:err -> :err
      }
    `,
  },
  invalid: {
    'two guards': {
      code: neva`
        #extern(work)
        def Work(data any) (res any, err error)

        pub def Both(data any) (res any, err error) {
          a Work?
          b Work«?»
          ---
          :data -> a:data
          a:res -> b:data
          b:res -> :res
        }
      `,
      release: '0.33',
      message: 'only one of `a:err` and `b:err` is wired to `:err` in Neva 0.33, so `Both` can hang',
      hint: 'remove each `?`, and merge all errors in one fan-in: `[a:err, b:err] -> :err`',
    },
    'a guard and a connection': {
      code: neva`
        #extern(work)
        def Work(data any) (res any, err error)

        pub def Both(data any) (res any, err error) {
          a Work«?»
          b Work
          ---
          :data -> a:data
          a:res -> b:data
          b:res -> :res
          b:err -> :err
        }
      `,
      release: '0.26',
    },
    'the end of a chain': {
      code: neva`
        #extern(work)
        def Work(data any) (res any, err error)

        pub def Both(data any) (res any, err error) {
          a Work?
          b Work
          pass Pass<error>
          ---
          :data -> a:data
          a:res -> b:data
          b:res -> :res
          b:err -> pass -> «:err»
        }
      `,
      release: '0.34',
      hint: 'give it a connection of its own: `pass:res -> :err`',
    },
    'inside a fan-out': {
      code: neva`
        #extern(work)
        def Work(data any) (res any, err error)

        pub def Both(data any) (res any, err error) {
          a Work?
          b Work
          del Del
          ---
          :data -> a:data
          a:res -> b:data
          b:res -> :res
          b:err -> [del, «:err»]
        }
      `,
      hint: 'send to a node `pass Pass<error>` here, and write `pass -> :err` as a connection of its own',
    },
  },
});
