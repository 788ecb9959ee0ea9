import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const straight = {
  output: neva`
    pub def Keep(on bool) (res bool) {
      :on -> :res
    }
  `,
  safe: true,
};

testRule('double-negation', {
  valid: {
    'one negation': neva`
      pub def Keep(on bool) (res bool) {
        not Not
        ---
        :on -> not -> :res
      }
    `,
    'the first result is needed too': neva`
      pub def Keep(on bool) (res bool, off bool) {
        a Not
        b Not
        ---
        :on -> a -> [:off, b -> :res]
      }
    `,
    'the second has another sender': neva`
      pub def Keep(on bool, off bool) (res bool) {
        a Not
        b Not
        ---
        :on -> a
        [a, :off] -> b -> :res
      }
    `,
    "the package's own Not": neva`
      #extern(custom_not)
      def Not(data bool) (res bool)

      pub def Keep(on bool) (res bool) {
        a Not
        b Not
        ---
        :on -> a -> b -> :res
      }
    `,
  },
  invalid: {
    'in one chain': {
      code: neva`
        pub def Keep(on bool) (res bool) {
          a Not
          b Not
          ---
          :on -> a -> «b» -> :res
        }
      `,
      message: '`b` undoes the negation by `a`',
      hint: 'remove `a` and `b`, and write `:on -> :res`',
      ...straight,
    },
    'in three connections': {
      code: neva`
        pub def Keep(on bool) (res bool) {
          a Not
          b Not
          ---
          b -> :res
          a:res -> «b:data»
          :on -> a
        }
      `,
      ...straight,
    },
    'split after the second': {
      code: neva`
        pub def Keep(on bool) (res bool) {
          a Not
          b Not
          ---
          :on -> a -> «b»
          b -> :res
        }
      `,
      ...straight,
    },
    'split after the first': {
      code: neva`
        pub def Keep(on bool) (res bool) {
          a Not
          b Not
          ---
          :on -> a
          a -> «b» -> :res
        }
      `,
      ...straight,
    },
    'on one line': {
      code: neva`
        pub def Keep(on bool) (res bool) {
          a Not, b Not
          ---
          :on -> a -> «b» -> :res
        }
      `,
      release: '0.31',
      ...straight,
    },
    'in a branch': {
      code: neva`
        pub def Keep(on bool) (x bool, y bool) {
          a Not
          b Not
          ---
          :on -> [:x, a -> «b» -> :y]
        }
      `,
      output: neva`
        pub def Keep(on bool) (x bool, y bool) {
          :on -> [:x, :y]
        }
      `,
    },
    'between two fan-outs': {
      code: neva`
        pub def Keep(on bool) (x bool, y bool, z bool) {
          a Not
          b Not
          ---
          :on -> [:x, a -> «b» -> [:y, :z]]
        }
      `,
      output: neva`
        pub def Keep(on bool) (x bool, y bool, z bool) {
          :on -> [:x, :y, :z]
        }
      `,
    },
    'three in a row': {
      code: neva`
        pub def Keep(on bool) (res bool) {
          c Not
          b Not
          a Not
          ---
          :on -> a -> «b» -> c -> :res
        }
      `,
      output: neva`
        pub def Keep(on bool) (res bool) {
          c Not
          ---
          :on -> c -> :res
        }
      `,
    },
    'a result that is an operand': {
      code: neva`
        pub def Keep(on bool) (res bool) {
          a Not
          b Not
          ---
          :on -> a -> «b»
          (b && true) -> :res
        }
      `,
      release: '0.31',
      hint: 'remove `a` and `b`, and use `:on` as it is',
      output: null,
    },
    'the nodes hold messages that have to wait': {
      code: neva`
        def Main(start any) (stop any) {
          seed Pass<int>
          inc Inc
          lt Lt
          cond Cond<int>
          and And
          not1 Not
          not2 Not
          ---
          :start -> 0 -> seed
          [seed, cond:then] -> inc
          inc -> [cond:data, lt:left, 3 -> lt:right]
          lt -> [cond:if, not1 -> «not2» -> and:left]
          cond:else -> true -> and:right
          and -> :stop
        }
      `,
      output: null,
      hint: /^messages wait here, and the program hangs without that room/,
    },
    'the messages have to wait in a user': {
      code: neva`
        def Main(start any) (stop any) {
          seed Pass<int>
          inc Inc
          lt Lt
          cond Cond<int>
          and And
          same Same
          ---
          :start -> 0 -> seed
          [seed, cond:then] -> inc
          inc -> [cond:data, lt:left, 3 -> lt:right]
          lt -> [cond:if, same -> and:left]
          cond:else -> true -> and:right
          and -> :stop
        }

        def Same(data bool) (res bool) {
          not1 Not
          not2 Not
          ---
          :data -> not1 -> «not2» -> :res
        }
      `,
      output: null,
    },
    'a fan that becomes part of another': {
      code: neva`
        pub def Check(data bool) (a bool, b bool, c bool) {
          not1 Not
          not2 Not
          ---
          :data -> [
            not1 -> «not2» -> [
              :a,
              :b,
            ],
            :c,
          ]
        }
      `,
      safe: true,
      output: neva`
        pub def Check(data bool) (a bool, b bool, c bool) {
          :data -> [
            :a,
            :b,
            :c,
          ]
        }
      `,
    },
    'messages may have to wait, for all that can be seen': {
      code: neva`
        pub def Late(flags bool, go bool) (res bool) {
          not1 Not
          not2 Not
          cond Cond<bool>
          and And
          ---
          :flags -> not1 -> «not2» -> and:left
          :go -> [cond:data, cond:if]
          cond:then -> and:right
          and -> :res
        }
      `,
      safe: false,
      hint: /each node holds one message, so check that none has to wait there$/,
    },
  },
});
