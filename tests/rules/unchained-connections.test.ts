import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const SHOW = neva`
  #extern(show)
  def Show(id int) (res string)
`;
const LOAD = neva`
  #extern(load)
  def Load(id int) (res int, err error)
`;

testRule('unchained-connections', {
  valid: {
    chained: neva`
      pub def Relay(id int) (res any) {
        a Pass<int>
        b Pass<int>
        ---
        :id -> a -> b -> :res
      }
    `,
    'a node with two inports': neva`
      pub def Relay(id int) (res any) {
        add Add
        ---
        :id -> [add:left, add:right]
        add -> :res
      }
    `,
    'a node with two outports': neva`
      ${LOAD}

      pub def Try(id int) (res any, err error) {
        load Load
        ---
        :id -> load
        load:res -> :res
        load:err -> :err
      }
    `,
    'into a fan-in': neva`
      pub def Relay(id int) (res any) {
        a Pass<int>
        b Pass<int>
        ---
        :id -> [a, b]
        [a, b] -> :res
      }
    `,
    'a comment on the second': neva`
      pub def Relay(id int) (res any) {
        a Pass<int>
        ---
        :id -> a
        // hand it back
        a -> :res
      }
    `,
    'too long a line': {
      code: neva`
        pub def Relay(id int) (res any) {
          a Pass<int>
          ---
          :id -> a
          a -> :res
        }
      `,
      options: { maxLineLength: 16 },
    },
    'the only field of a struct': neva`
      pub def Relay(id int) (res any) {
        box Struct<struct { id int }>
        ---
        :id -> box:id
        box -> :res
      }
    `,
    'a guard where the compiler may pick err': {
      code: neva`
        ${LOAD}

        pub def Try(id int) (res any, err error) {
          load Load?
          ---
          :id -> load
          load:res -> :res
        }
      `,
      release: '0.31',
    },
    'an overload that would have to fit the new end': neva`
      ${SHOW}

      pub def Relay(id int) (res any) {
        inc Inc
        show Show
        ---
        :id -> inc -> show
        show -> :res
      }
    `,
    'an overload where hints come from the second link': {
      code: neva`
        pub def Relay(id int) (res any) {
          a Pass<int>
          inc Inc
          ---
          :id -> a -> inc
          inc -> :res
        }
      `,
      release: '0.33',
    },
    'a sender to err that would no longer be merged': neva`
      #extern(fail)
      def Fail(id int) (res error)

      ${LOAD}

      pub def Try(id int, bad int) (res any, err error) {
        load Load?
        fail Fail
        ---
        :id -> load -> :res
        :bad -> fail
        fail -> :err
      }
    `,
    'a name that is not written yet, and that another fix may change': neva`
      def Step(id int) (id int, odd int) {
        :id -> [:id, :odd]
      }

      pub def Relay(id int) (res any) {
        step Step
        ---
        :id -> step
        step:id -> :res
      }
    `,
    'a bypass': neva`
      pub def Merge([ids] int) (res int) {
        merge FanIn<int>
        ---
        :ids[*] -> merge:data[*]
        merge -> :res
      }
    `,
  },
  invalid: {
    'a line of them, out of order': {
      code: 'pub def Relay(id int) (res any) {\n\ta Pass<int>\n\tb Pass<int>\n\t---\n\tb:res -> :res\n\t\n\t:id -> «a:data» // in\n\t\n\ta:res -> b\n}\n',
      message: '3 connections can be one chain through `a`',
      hint: 'write `:id -> a -> b -> :res`',
      output: neva`
        pub def Relay(id int) (res any) {
          a Pass<int>
          b Pass<int>
          ---
          :id -> a -> b -> :res // in
        }
      `,
      safe: true,
    },
    'as far as the line allows': {
      code: neva`
        pub def Relay(id int) (res any) {
          a Pass<int>
          b Pass<int>
          c Pass<int>
          ---
          :id -> «a»
          a -> b
          b -> «c»
          c -> :res
        }
      `,
      options: { maxLineLength: 16 },
      output: neva`
        pub def Relay(id int) (res any) {
          a Pass<int>
          b Pass<int>
          c Pass<int>
          ---
          :id -> a -> b
          b -> c -> :res
        }
      `,
    },
    'a fan-out of several lines': {
      code: neva`
        pub def Relay(id int) (res any) {
          a Pass<int>
          b Pass<int>
          c Pass<int>
          ---
          :id -> «a»
          a -> [
            b,
            c
          ]
          [b, c] -> :res
        }
      `,
      output: neva`
        pub def Relay(id int) (res any) {
          a Pass<int>
          b Pass<int>
          c Pass<int>
          ---
          :id -> a -> [
            b,
            c
          ]
          [b, c] -> :res
        }
      `,
    },
    'a case': {
      code: neva`
        pub def Route(id int, one int) (a any, b any) {
          route Switch<int>
          ---
          :id -> route:data
          :one -> «route:case[0]»
          route:case[0] -> :a
          route:else -> :b
        }
      `,
      output: neva`
        pub def Route(id int, one int) (a any, b any) {
          route Switch<int>
          ---
          :id -> route:data
          :one -> route:case[0] -> :a
          route:else -> :b
        }
      `,
    },
    'a guard': {
      code: neva`
        ${LOAD}

        pub def Try(id int) (res any, err error) {
          load Load?
          ---
          :id -> «load»
          load:res -> :res
        }
      `,
      output: neva`
        ${LOAD}

        pub def Try(id int) (res any, err error) {
          load Load?
          ---
          :id -> load -> :res
        }
      `,
    },
    'an overload as the link': {
      code: neva`
        pub def Relay(id int) (res any) {
          inc Inc
          ---
          :id -> «inc»
          inc -> :res
        }
      `,
      output: neva`
        pub def Relay(id int) (res any) {
          inc Inc
          ---
          :id -> inc -> :res
        }
      `,
    },
  },
});
