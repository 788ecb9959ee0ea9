import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const old = (code: string) => ({ code, release: ['0.26', '0.31', '0.33'] });
const itself = (type: string, node = `same Eq<${type}>`) => neva`
  pub def Ready(value ${type}) (res bool) {
    ${node}
    ---
    :value -> [same:left, same:right]
    same -> :res
  }
`;
const SHOW = neva`
  def Show(on bool) (res string) {
    :on -> 'seen' -> :res
  }
`;

testRule('redundant-comparison', {
  valid: {
    'two bools': old(neva`
      pub def Ready(a bool, b bool) (res bool) {
        (:a != :b) -> :res
      }
    `),
    'a number and a constant': old(neva`
      pub def Ready(count int) (res bool) {
        (:count == 0) -> :res
      }
    `),
    'a value that need not be a bool': old(neva`
      pub def Ready(value any) (res bool) {
        (:value == true) -> :res
      }
    `),
    'a type parameter': neva`
      pub def Ready<T>(value T) (res bool) {
        eq Eq<T>
        ---
        :value -> [eq:left, true -> eq:right]
        eq -> :res
      }
    `,
    'a bool among other senders': old(
      neva`
        pub def Ready(on bool, count int) (res bool) {
          eq Eq<any>
          ---
          [:on, :count] -> eq:left
          true -> eq:right
          eq -> :res
        }
      `,
    ),
    'either constant can arrive': old(
      neva`
        pub def Ready(on bool) (res bool) {
          eq Eq<bool>
          ---
          :on -> eq:left
          [true, false] -> eq:right
          eq -> :res
        }
      `,
    ),
    'a field of a constant': neva`
      const limits struct { strict bool } = { strict: true }

      pub def Ready(on bool) (res bool) {
        eq Eq<bool>
        ---
        :on -> [eq:left, $limits -> .strict -> eq:right]
        eq -> :res
      }
    `,
    "the package's own Eq": neva`
      #extern(custom_eq)
      def Eq(left bool, right bool) (res bool)

      pub def Ready(on bool) (res bool) {
        eq Eq
        ---
        :on -> [eq:left, true -> eq:right]
        eq -> :res
      }
    `,
    'a float with itself': itself('float'),
    'any with itself': itself('any'),
    'a list of floats with itself': itself('list<float>'),
    'a float deep in a recursive type': neva`
      type Tree struct {
        kids list<Tree>
        weights dict<float>
      }

      ${itself('Tree')}
    `,
    'any struct with itself': itself('struct {}'),
    'two fields of one struct': neva`
      pub def Ready(pair struct { a int
       b int }) (res bool) {
        eq Eq<int>
        ---
        :pair -> [.a -> eq:left, .b -> eq:right]
        eq -> :res
      }
    `,
    'a value and what a node makes of it': neva`
      pub def Ready(count int) (res bool) {
        eq Eq<int>
        inc Inc
        ---
        :count -> [eq:left, inc -> eq:right]
        eq -> :res
      }
    `,
    'two slots of one port': neva`
      pub def Ready([counts] int) (res bool) {
        eq Eq<int>
        ---
        :counts[0] -> eq:left
        :counts[1] -> eq:right
        eq -> :res
      }
    `,
  },
  invalid: {
    'equal to true': {
      ...old(neva`
        pub def Ready(on bool) (res bool) {
          «(:on == true)» -> :res
        }
      `),
      message: 'comparing the bool `:on` with `true` changes nothing',
      hint: 'write `:on` in its place',
      output: neva`
        pub def Ready(on bool) (res bool) {
          :on -> :res
        }
      `,
      safe: true,
    },
    'mirrored and negated twice': {
      ...old(neva`
        pub def Ready(on bool) (res bool) {
          «(false != :on)» -> :res
        }
      `),
      output: neva`
        pub def Ready(on bool) (res bool) {
          :on -> :res
        }
      `,
    },
    'equal to false': {
      ...old(neva`
        pub def Ready(on bool) (res bool) {
          «(:on == false)» -> :res
        }
      `),
      message: 'comparing the bool `:on` with `false` only negates it',
      hint: 'declare the node `not Not`, and write `:on -> not -> :res`',
      output: neva`
        pub def Ready(on bool) (res bool) {
          not Not
          ---
          :on -> not -> :res
        }
      `,
      safe: true,
    },
    'negated operands': {
      ...old(neva`
        pub def Ready(a bool, b bool) (res bool) {
          («(:a != true)» && «(false == :b)») -> :res
        }
      `),
      hint: [
        'declare the node `not Not`, and write `:a -> not` and `(not && (false == :b)) -> :res`',
        'declare the node `not Not`, and write `:b -> not` and `((:a != true) && not) -> :res`',
      ],
      output: neva`
        pub def Ready(a bool, b bool) (res bool) {
          not Not
          not2 Not
          ---
          :a -> not
          :b -> not2
          (not && not2) -> :res
        }
      `,
    },
    'a negation in braces stays before the lock': {
      ...old(neva`
        pub def Ready(on bool, sig any) (res bool) {
          :sig -> { «(:on == false)» -> :res }
        }
      `),
      output: neva`
        pub def Ready(on bool, sig any) (res bool) {
          not Not
          ---
          :on -> not
          :sig -> { not -> :res }
        }
      `,
    },
    'through constants and aliases': {
      ...old(
        neva`
          type Flag bool
          const yes Flag = true
          const wanted Flag = yes

          pub def Ready(on Flag) (res bool) {
            «(:on == $wanted)» -> :res
          }
        `,
      ),
      message: 'comparing the bool `:on` with `$wanted`, which is `true`, changes nothing',
    },
    'a named constant and a literal': {
      ...old(neva`
        const debug bool = false

        pub def Ready(on bool) (res bool) {
          («(true == $debug)» && :on) -> :res
        }
      `),
      output: neva`
        const debug bool = false

        pub def Ready(on bool) (res bool) {
          ($debug && :on) -> :res
        }
      `,
    },
    nested: {
      ...old(neva`
        pub def Ready(on bool) (res bool) {
          «(«(:on == true)» != false)» -> :res
        }
      `),
      output: neva`
        pub def Ready(on bool) (res bool) {
          :on -> :res
        }
      `,
    },
    'a branch that would merge with the next': {
      ...old(
        neva`
          pub def Ready(c bool, a bool, b bool) (res bool) {
            p Pass<bool>, q Pass<bool>
            ---
            :a -> p
            :b -> q
            (:c ? «(p == true)» : q:res) -> :res
          }
        `,
      ),
      output: null,
    },
    'beside another connection': {
      ...old(
        neva`
          pub def Ready(a bool, b bool) (x bool, y bool) {
            p Pass<bool>
            ---
            :a -> p «(:b == true)» -> :y
            p -> :x
          }
        `,
      ),
      output: null,
    },
    'a node, with the last `---`': {
      code: neva`
        pub def Ready(on bool) (res bool) {
          «same Eq<bool>»
          ---
          :on -> [same:left, true -> same:right]
          same -> :res
        }
      `,
      release: ['0.27', '0.34', '0.41'],
      message: 'comparing the bool `:on` with `true` changes nothing',
      hint: 'remove `same`, and write `:on -> :res`',
      output: neva`
        pub def Ready(on bool) (res bool) {
          :on -> :res
        }
      `,
      safe: true,
    },
    'a node among others, with comments': {
      code: neva`
        pub def Ready(on bool) (res bool) {
          pass Pass<bool>
          «ne Ne<any>» // check
          ---
          :on -> [
            false -> ne:left,
            ne:right,
          ]
          // done
          ne:res -> pass -> :res
        }
      `,
      output: null,
    },
    'a node on a shared line, with a bare constant': {
      ...old(neva`
        pub def Ready(on bool) (res bool) {
          Pass<bool>, «Eq<bool>»
          ---
          :on -> pass -> eq:left
          true -> eq:right
          eq -> :res
        }
      `),
      output: neva`
        pub def Ready(on bool) (res bool) {
          Pass<bool>
          ---
          :on -> pass -> :res
        }
      `,
      safe: true,
    },
    'a deferred constant': {
      ...old(neva`
        pub def Ready(on bool) (res bool) {
          «Eq<bool>»
          ---
          :on -> [eq:left, { true -> eq:right }]
          eq -> :res
        }
      `),
      output: neva`
        pub def Ready(on bool) (res bool) {
          :on -> :res
        }
      `,
      safe: true,
    },
    'a fan-out that keeps other branches': {
      code: neva`
        pub def Ready(on bool) (a bool, b bool, c bool) {
          «eq Eq<bool>»
          ---
          :on -> [
            :a,
            eq:left,
            true -> eq:right
          ]
          eq -> [:b, :c]
        }
      `,
      hint: 'remove `eq`, and write `:on -> [:a, :b, :c]`',
      output: neva`
        pub def Ready(on bool) (a bool, b bool, c bool) {
          :on -> [
            :a,
            :b, :c
          ]
        }
      `,
    },
    'a result that goes into a fan-in': {
      code: neva`
        pub def Ready(a bool, b bool) (res bool) {
          «eq Eq<bool>»
          ---
          :a -> [eq:left, true -> eq:right]
          [eq, :b] -> :res
        }
      `,
      hint: 'remove `eq`, and send `:a` straight to `:res`',
      output: neva`
        pub def Ready(a bool, b bool) (res bool) {
          [:a, :b] -> :res
        }
      `,
    },
    'a node that negates': {
      code: neva`
        pub def Ready(on bool) (res bool) {
          «ne Ne<bool>»
          ---
          :on -> [true -> ne:right, ne:left]
          ne:res -> :res
        }
      `,
      hint: 'replace `ne` with the node `not Not`, and write `:on -> not`',
      output: neva`
        pub def Ready(on bool) (res bool) {
          not Not
          ---
          :on -> not
          not:res -> :res
        }
      `,
      safe: true,
    },
    'a node that negates keeps its own name': {
      code: neva`
        pub def Ready(on bool) (res bool) {
          «is_off Eq<bool>»
          ---
          :on -> [is_off:left, false -> is_off:right]
          is_off -> :res
        }
      `,
      output: neva`
        pub def Ready(on bool) (res bool) {
          is_off Not
          ---
          :on -> is_off
          is_off -> :res
        }
      `,
    },
    'Not is hidden': {
      code: neva`
        pub type Not int

        pub def Ready(on bool) (res bool) {
          «eq Eq<bool>»
          ---
          :on -> [eq:left, false -> eq:right]
          eq -> :res
        }
      `,
      hint: 'replace `eq` with the node `not builtin.Not`, and send `:on` through it',
      output: null,
    },
    'a field of the message that triggers the constant': {
      code: neva`
        pub def Ready(user struct { admin bool }) (res bool) {
          «eq Eq<bool>»
          ---
          :user -> [.admin -> eq:left, true -> eq:right]
          eq -> :res
        }
      `,
      output: neva`
        pub def Ready(user struct { admin bool }) (res bool) {
          :user -> .admin -> :res
        }
      `,
      safe: true,
    },
    'a constant that waits for something else': {
      code: neva`
        pub def Ready(on bool, sig any) (res bool, done any) {
          «eq Eq<bool>»
          ---
          :on -> eq:left
          :sig -> [:done, true -> eq:right]
          eq -> :res
        }
      `,
      hint: 'remove `eq`, and write `:on -> :res`; the result then no longer waits for the constant',
      output: neva`
        pub def Ready(on bool, sig any) (res bool, done any) {
          :on -> :res
          :sig -> :done
        }
      `,
      safe: false,
    },
    'a constant that is the only use of its trigger': {
      code: neva`
        pub def Ready(on bool, sig any) (res bool) {
          «eq Eq<bool>»
          ---
          :on -> eq:left
          :sig -> true -> eq:right
          eq -> :res
        }
      `,
      hint: 'remove `eq`, and send `:on` straight to `:res`',
      output: null,
    },
    'a constant behind a Pass': {
      code: neva`
        pub def Ready(on bool) (res bool) {
          «eq Eq<bool>»
          pass Pass<bool>
          ---
          :on -> [eq:left, true -> pass -> eq:right]
          eq -> :res
        }
      `,
      output: null,
    },
    'a bound constant': neva`
      const yes bool = true

      pub def Ready(on bool) (res bool) {
        «eq Eq<bool>»
        #bind(yes)
        new New<bool>
        ---
        :on -> [eq:left, new -> eq:right]
        eq -> :res
      }
    `,
    'an overloaded sender': {
      code: neva`
        pub def Ready(a int, b int) (res bool) {
          gt Gt
          «eq Eq<bool>»
          ---
          :a -> gt:left
          :b -> gt:right
          gt -> [eq:left, true -> eq:right]
          eq -> :res
        }
      `,
      output: neva`
        pub def Ready(a int, b int) (res bool) {
          gt Gt
          ---
          :a -> gt:left
          :b -> gt:right
          gt -> :res
        }
      `,
      safe: true,
    },
    'an overloaded sender whose chain would end in another type': {
      code: neva`
        ${SHOW}

        pub def Ready(a int, b int) (res string) {
          gt Gt
          «eq Eq<bool>»
          show Show
          ---
          :a -> gt:left
          :b -> gt:right
          gt -> [eq:left, true -> eq:right]
          eq -> show -> :res
        }
      `,
      output: null,
    },
    'a value with itself': {
      code: itself('string', '«same Ne<string>»'),
      message: '`:value` is compared with itself, so the result is always `false`',
      hint: 'compare it with the value that you meant, or write `:value -> false -> …` in place of the comparison',
      output: null,
    },
    'itself, where a constant cannot be a link': {
      code: itself('int', '«same Ge<int>»'),
      release: '0.26',
      hint: /`:value -> \{ true -> … \}`/,
    },
    'itself, by an overload': { code: itself('int', '«same Lt»'), message: /always `false`/ },
    'a recursive type with itself': neva`
      type Tree struct { kids list<Tree> }

      ${itself('Tree', '«same Eq<Tree>»')}
    `,
    'a field with itself': {
      code: neva`
        pub def Ready(box struct { size int
         weight float }) (res bool) {
          «eq Eq<int>»
          ---
          :box -> [.size -> eq:left, .size -> eq:right]
          eq -> :res
        }
      `,
      message: /^`:box -> \.size` is compared with itself/,
    },
    'itself through Pass nodes': old(
      neva`
        pub def Ready(count int) (res bool) {
          a Pass<int>, b Pass<int>
          ---
          :count -> [a, b]
          «(a <= b)» -> :res
        }
      `,
    ),
    'a constant with itself': old(neva`
      const limit int = 3

      pub def Ready(on bool) (res bool) {
        («($limit > $limit)» || :on) -> :res
      }
    `),
    'a suppression would move to the next node': {
      code: neva`
        pub def Check(data bool) (res bool) {
          // neva-lint-disable-next-line mismatched-node-name
          «same Eq<bool>»
          whatever Pass<bool>
          ---
          :data -> [same:left, true -> same:right]
          same -> whatever -> :res
        }
      `,
      output: null,
    },
  },
});
