import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const of = (type: string, expression: string) => ({
  code: neva`
    pub def Test(data ${type}) (res any) {
      ${expression} -> :res
    }
  `,
  release: '0.31',
});
/** `a` and `b` send the same message. */
const twice = (type: string, expression: string) => ({
  code: neva`
    pub def Test(data ${type}) (res any) {
      a Pass<${type}>
      b Pass<${type}>
      ---
      :data -> [a, b]
      ${expression} -> :res
    }
  `,
  release: '0.31',
});
const choice = (condition: string) => neva`
  pub def Pick(data int) (res int) {
    cond Cond<int>
    ---
    :data -> [cond:data, ${condition}]
    [cond:then, cond:else] -> :res
  }
`;

testRule('constant-condition', {
  valid: {
    'an open comparison': of('int', '(:data > 5)'),
    'a remainder that can occur': of('int', '((:data % 3) == 2)'),
    'a negative remainder': of('int', '((:data % 3) < 0)'),
    'a sum may wrap round': {
      code: neva`
        pub def Test(data list<int>) (res any) {
          len Len<list<int>>
          ---
          :data -> len
          ((len + 9223372036854775807) < 0) -> :res
        }
      `,
      release: '0.31',
    },
    'a window': twice('int', '((a > 2) && (b < 5))'),
    'floats between two ints': twice('float', '((a > 2.0) && (b < 3.0))'),
    'NaN meets neither': twice('float', '((a > 2.0) || (b <= 2.0))'),
    'two different messages': {
      code: neva`
        pub def Test(a int, b int) (res bool) {
          ((:a > 5) && (:b < 2)) -> :res
        }
      `,
      release: '0.31',
    },
    'a setting': neva`
      const debug bool = false

      ${choice('$debug -> cond:if')}
    `,
    'a bool against a constant bool': of('int', '((:data > 1) == true)'),
    'a value against itself': neva`
      def Main(start any) (stop any) {
        eq Eq<int>
        ---
        :start -> 1 -> [eq:left, eq:right]
        eq -> :stop
      }
    `,
    'what one user happens to send': neva`
      def Main(start any) (stop any) {
        big Big
        ---
        :start -> 7 -> big -> :stop
      }

      def Big(data int) (res bool) {
        gt Gt
        ---
        :data -> [gt:left, 5 -> gt:right]
        gt -> :res
      }
    `,
    'a counter': neva`
      def Main(start any) (stop any) {
        seed Pass<int>
        inc Inc
        lt Lt
        cond Cond<int>
        ---
        :start -> 0 -> seed
        [seed, cond:then] -> inc -> [cond:data, lt:left, 100 -> lt:right]
        lt -> cond:if
        cond:else -> :stop
      }
    `,
  },
  invalid: {
    'two constants': {
      code: neva`
        def Main(start any) (stop any) {
          «gt» Gt
          ---
          :start -> [1 -> gt:left, 2 -> gt:right]
          gt -> :stop
        }
      `,
      message: 'the result of `gt` is always `false`',
      notes: [],
    },
    'a length below zero': {
      code: neva`
        pub def Test(data list<int>) (res any) {
          len Len<list<int>>
          ---
          :data -> len
          «(len < 0)» -> :res
        }
      `,
      release: '0.31',
      notes: ['what reaches the left operand of `(len < 0)` is at least 0'],
    },
    'a remainder that is too large': {
      ...of('int', '«((:data % 3) == 5)»'),
      message: '`((:data % 3) == 5)` is always `false`',
      notes: [/between -2 and 2/],
    },
    'masked bits': { ...of('int', '«((:data & 7) <= 7)»'), message: /always `true`/ },
    'above and below': {
      ...twice('int', '«((a > 5) && (b < 2))»'),
      notes: ['no value of `:data` meets both conditions'],
    },
    'no int between': twice('int', '«((2 < a) && (b < 3))»'),
    'floats apart': twice('float', '«((a > 5.0) && (b < 2.0))»'),
    'unequal to one of two': { ...twice('string', "«((a != 'x') || (b != 'y'))»"), message: /always `true`/ },
    'only the innermost': of('int', '((«((:data % 2) > 1)» && true) ? 1 : 2)'),
    'a literal decides an `And`': of('bool', '«(:data && false)»'),
    'a literal condition': {
      code: choice('true -> «cond:if»'),
      message: '`cond:if` always gets `true`, so it decides nothing',
    },
  },
});
