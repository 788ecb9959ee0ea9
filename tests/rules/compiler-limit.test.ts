import { neva, SHAPE, USER } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const SHOW = neva`
  #extern(show)
  def Show(data int) (res string)
`;

testRule('compiler-limit', {
  valid: {
    'a list of lists in the newest release': neva`
      pub def Step(data list<list<int>>) (res list<list<int>>) {
        :data -> :res
      }
    `,
    'a struct in between': {
      code: neva`
        pub def Step(data list<struct { items list<int> }>) (res list<struct { items list<int> }>) {
          :data -> :res
        }
      `,
      release: '0.40',
    },
    'nesting that nothing resolves': { code: 'pub type Grid list<list<int>>\n', release: '0.40' },
    'an alias between two generics': neva`
      type Box<T> struct { v T }
      type Inner Box<int>

      pub def Step(data Box<Inner>) (res Box<Inner>) {
        :data -> :res
      }
    `,
    'an error through a node, in an old release': {
      code: neva`
        pub def Step(data error) (res error) {
          n Pass<error>
          ---
          :data -> n -> :res
        }
      `,
      release: '0.34',
    },
    'an error in a maybe, in an old release': {
      code: neva`
        pub def Step(data maybe<error>) (res maybe<error>) {
          :data -> :res
        }
      `,
      release: '0.34',
    },
    'the child of an error': neva`
      pub def Step(data error) (res any) {
        :data -> .child -> :res
      }
    `,
    'a selector before the end of a chain': neva`
      ${USER}

      pub def Step(data User) (res int) {
        len Len
        ---
        :data -> .name -> len
        len -> :res
      }
    `,
    "a slot's port type that the user's package declares too": neva`
      //- lib/lib.neva
      type Id int
      interface IStep(data Id) (res Id)

      pub def Step(data int) (res int) {
        s IStep
        ---
        :data -> s -> :res
      }

      //- main/main.neva
      import { @:lib }

      type Id int

      pub def Step(data int) (res int) {
        n lib.Step{Inc}
        ---
        :data -> n -> :res
      }
    `,
    'an overloaded operand that means its first overload': {
      code: neva`
        pub def Step(data int) (res any) {
          a Inc
          b Inc
          ---
          :data -> a
          (a:res + 1) -> b
          b -> :res
        }
      `,
      release: '0.33',
    },
    'a split chain': neva`
      ${SHOW}

      pub def Step(data int) (res string) {
        inc Inc
        show Show
        ---
        :data -> inc -> show
        show -> :res
      }
    `,
    'overloaded neighbours with typed ends': neva`
      pub def Step(data int) (res int) {
        a Inc
        b Inc
        ---
        :data -> a
        a -> b
        b -> :res
      }
    `,
    'a filter and a split that share nothing': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          first streams.Filter<int>{predicate Keep}
          second streams.Split<int>{predicate Keep}
          wait streams.Wait
          ---
          :start -> [0 -> range:from, 3 -> range:to]
          range -> first -> second
          second:then -> wait -> :stop
        }

        def Keep(data int) (res bool) {
          :data -> true -> :res
        }
      `,
      release: '0.39',
    },
  },
  invalid: {
    'a list of lists': {
      code: neva`
        pub def Step(data list<«list<int>»>) (res any) {
          :data -> :res
        }
      `,
      mended: neva`
        type Wrapped struct { items list<int> }

        pub def Step(data list<Wrapped>) (res any) {
          :data -> :res
        }
      `,
      release: '0.40',
      notes: 'this is allowed in Neva 0.41 and later',
    },
    'a list of lists through an alias': {
      code: neva`
        type Row list<int>

        pub def Step(data «list<Row>») (res any) {
          :data -> :res
        }
      `,
      mended: neva`
        type Row list<int>

        type Wrapped struct { items Row }

        pub def Step(data list<Wrapped>) (res any) {
          :data -> :res
        }
      `,
      release: '0.31',
      hint: /an alias does not help/,
    },
    'a generic in itself': {
      code: neva`
        pub def Step(data maybe<«maybe<int>»>) (res any) {
          :data -> :res
        }
      `,
      mended: neva`
        type Inner maybe<int>

        pub def Step(data maybe<Inner>) (res any) {
          :data -> :res
        }
      `,
      hint: /`type Inner maybe<int>`/,
    },
    'an error as a type argument': {
      code: neva`
        pub def Step(data error) (res any) {
          n Pass<error>
          ---
          «:data» -> n -> :res
        }
      `,
      hint: 'declare `n Pass<any>`',
    },
    'an error in a maybe': {
      code: neva`
        pub def Step(data maybe<error>) (res any) {
          «:data» -> :res
        }
      `,
      message: /an `error` inside a `maybe`/,
    },
    'an error deep in a maybe that has an alias': {
      code: neva`
        type Faults maybe<list<error>>

        pub def Step(data Faults) (res Faults) {
          «:data» -> :res
        }
      `,
      release: '0.35',
    },
    'an overloaded link after a selector': {
      code: neva`
        ${USER}

        pub def Step(data User) (res int) {
          len «Len»
          ---
          :data -> .name -> len -> :res
        }
      `,
      message: /no type from the selector/,
    },
    'overloads whose ports differ in name': {
      code: neva`
        def Keep(number int) (res int) {
          :number -> :res
        }

        def Keep(text string) (res string) {
          :text -> :res
        }

        pub def Step(data string) (res string) {
          keep «Keep»
          ---
          :data -> keep -> :res
        }
      `,
      message: /from the first overload, and so looks for `number`/,
    },
    'an overloaded dependency of a node that is given a type parameter': {
      code: neva`
        interface IStep<T>(data T) (res T)

        def Run<T>(data T) (res T) {
          s IStep<T>
          ---
          :data -> s -> :res
        }

        pub def Next<N int>(data N) (res N) {
          run Run<N>{«Inc»}
          ---
          :data -> run -> :res
        }
      `,
      message: /the interface that it fills gives it no usable types/,
    },
    "a union sender whose payload type is of the union's package": {
      code: neva`
        //- lib/lib.neva
        type Id int
        pub type Key union { Known Id }

        //- main/main.neva
        import { @:lib }

        pub def Step(data int) (res lib.Key) {
          «lib.Key»::Known(:data) -> :res
        }
      `,
      release: '0.33',
      message: /looks for `Id`, a payload of `lib.Key`, in this file/,
    },
    "another package's constant as the tag of a Union node": {
      code: neva`
        //- lib/lib.neva
        ${SHAPE}

        pub const circle Shape = Shape::Circle

        //- main/main.neva
        import { @:lib }

        pub def Step(data float) (res lib.Shape) {
          n Union<lib.Shape>
          ---
          :data -> [n:data, $«lib.circle» -> n:tag]
          n -> :res
        }
      `,
      message: /looks for `Shape`, the union of `lib.circle`, in this file/,
    },
    'generic overloads without their type argument': {
      code: neva`
        def Keep<T>(data list<T>) (res any) {
          :data -> :res
        }

        def Keep<T>(data dict<T>) (res any) {
          :data -> :res
        }

        pub def Step(data list<int>) (res any) {
          keep «Keep»
          ---
          :data -> keep -> :res
        }
      `,
      release: '0.37',
      hint: 'declare `keep Keep<any>`',
    },
    'an overloaded neighbour in a ternary': {
      code: neva`
        pub def Step(data float) (res float) {
          a Inc
          b «Inc»
          ---
          :data -> a
          (true ? a : 0.5) -> b
          b -> :res
        }
      `,
      release: '0.33',
      message: /by the first overload of its operand's node/,
    },
    'the spelling of a base type': {
      code: neva`
        import { builtin }

        pub def Step(data builtin.int) (res int) {
          «:data» -> :res
        }
      `,
      hint: 'write `int` without `builtin.` on both sides',
    },
    'a union with more members': {
      code: neva`
        pub def Step(data int | string | bool) (res any | int) {
          «:data» -> :res
        }
      `,
      release: '0.31',
      message: /fewer members/,
    },
    'a union in a union': {
      code: neva`
        type Number int | float

        pub def Step(data Number | bool) (res int | float | bool) {
          «:data» -> :res
        }
      `,
      release: '0.31',
      message: /counts as one member/,
    },
    'the end of a chain decides an overload': {
      code: neva`
        ${SHOW}

        pub def Step(data int) (res string) {
          inc «Inc»
          show Show
          ---
          :data -> inc -> show -> :res
        }
      `,
      hint: 'split the chain after the next link: `:data -> inc -> show` and `show -> :res`',
    },
    'a choice does not spread': {
      code: neva`
        pub def Step(data int) (res any) {
          a Inc
          b «Inc»
          ---
          :data -> a
          a -> b
          b -> :res
        }
      `,
      hint: 'give it a neighbour with a plain type: declare `pass Pass<int>`, and write `a -> pass` and `pass -> b`',
    },
    'a constraint of another package': {
      code: neva`
        //- lib/lib.neva
        pub type Count int

        pub def Keep<T Count>(data T) (res T) {
          :data -> :res
        }

        //- main/main.neva
        import { @:lib }

        pub def Step(data int) (res int) {
          n «lib.Keep»<int>
          ---
          :data -> n -> :res
        }
      `,
      message: /looks for `Count`/,
    },
    'a constraint that names a parameter': neva`
      def Keep<A, B A>(data B) (res A) {
        :data -> :res
      }

      pub def Step(data int) (res int) {
        n «Keep»<int, int>
        ---
        :data -> n -> :res
      }
    `,
    'a constant of another package that names a constant': neva`
      //- lib/lib.neva
      const one int = 1
      pub const first int = one

      //- main/main.neva
      import { @:lib }

      pub def Step(data int) (res int) {
        :data -> $«lib.first» -> :res
      }
    `,
    'a constant of type any': { code: 'pub const one «any» = 1\n', notes: 'it can in Neva 0.26 to 0.31' },
    'an empty list': { code: 'pub const none list<int> = «[]»\n', release: '0.31' },
    'two selectors': {
      code: neva`
        ${USER}

        pub def Step(data struct { user User }) (res int) {
          :data -> .user -> «.age» -> :res
        }
      `,
      output: neva`
        ${USER}

        pub def Step(data struct { user User }) (res int) {
          :data -> .user.age -> :res
        }
      `,
    },
    'a selector after a case': {
      code: neva`
        ${USER}

        pub def Age(data User, key User) (res int, other User) {
          n Switch<User>
          ---
          :data -> n:data
          :key -> n:case[0] -> «.age» -> :res
          n:else -> :other
        }
      `,
      hint: 'put a `Pass<User>` node in between',
    },
    'a struct literal as a sender': neva`
      pub def Step(data any) (res any) {
        :data -> «{ age: 1 }» -> :res
      }
    `,
    'a fan-in inside braces': {
      code: neva`
        pub def Hold(sig any, a int, b int) (res int) {
          :sig -> { «[:a, :b]» -> :res }
        }
      `,
      mended: neva`
        pub def Hold(sig any, a int, b int) (res int) {
          pass Pass<int>
          ---
          [:a, :b] -> pass
          :sig -> { pass -> :res }
        }
      `,
      release: '0.31',
    },
    'unions compared with an operator': {
      code: neva`
        ${SHAPE}

        pub def Same(a Shape, b Shape) (res bool) {
          «(:a == :b)» -> :res
        }
      `,
      release: '0.33',
    },
    'the only field of a struct builder': {
      code: neva`
        pub def Step(data int) (res any) {
          n Struct<struct { age int }>
          ---
          :data -> «n»
          n -> :res
        }
      `,
      output: neva`
        pub def Step(data int) (res any) {
          n Struct<struct { age int }>
          ---
          :data -> n:age
          n -> :res
        }
      `,
    },
    'an error that must stay an error': {
      code: neva`
        pub def Hold(data error, sig any) (err error) {
          lock Lock<error>
          ---
          «:data» -> lock:data
          :sig -> lock:sig
          lock -> :err
        }
      `,
      output: neva`
        pub def Hold(data error, sig any) (err error) {
          lock LockError
          ---
          :data -> lock:data
          :sig -> lock:sig
          lock -> :err
        }

        #extern(lock)
        def LockError(sig any, data error) (res error)
      `,
    },
    'a slice of a list': {
      code: neva`
        pub def Tail(data list<int>) (res list<int>) {
          slice «Slice»
          ---
          :data -> [slice:data, 1 -> slice:from, 3 -> slice:to]
          slice -> :res
        }
      `,
      release: ['0.38', '0.41'],
      output: neva`
        pub def Tail(data list<int>) (res list<int>) {
          slice SliceList<int>
          ---
          :data -> [slice:data, 1 -> slice:from, 3 -> slice:to]
          slice -> :res
        }

        #extern(list_slice)
        def SliceList<T>(data list<T>, from int, to int) (res list<T>)
      `,
    },
    'a slice of a list where the runtime has none': {
      code: neva`
        pub def Tail(data list<int>) (res list<int>) {
          slice «Slice»<int>
          ---
          :data -> [slice:data, 1 -> slice:from, 3 -> slice:to]
          slice -> :res
        }
      `,
      release: '0.35',
      hint: /^no wiring can select that overload: pick the items/,
      output: null,
    },
    'an overload after a selector in a fan-out': {
      code: neva`
        pub type Pair struct {
          a int
          b int
        }

        pub def Bump(data Pair) (res Pair) {
          inc «Inc»
          next Struct<Pair>
          ---
          :data -> [.a -> inc -> next:a, .b -> next:b]
          next -> :res
        }
      `,
      output: neva`
        pub type Pair struct {
          a int
          b int
        }

        pub def Bump(data Pair) (res Pair) {
          inc Inc
          next Struct<Pair>
          pass Pass<int>
          ---
          :data -> [.a -> pass, .b -> next:b]
          pass -> inc -> next:a
          next -> :res
        }
      `,
    },
    'a struct literal whose receiver tells its type': {
      code: neva`
        pub type Person struct {
          age int
        }

        pub def Baby(sig any) (res Person) {
          :sig -> «{ age: 0 }» -> :res
        }
      `,
      output: neva`
        pub type Person struct {
          age int
        }

        pub def Baby(sig any) (res Person) {
          :sig -> $value -> :res
        }

        const value Person = { age: 0 }
      `,
    },
    'two filters in one program': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          first streams.Filter<int>{predicate Keep}
          second «streams.Filter»<int>{predicate Keep}
          wait streams.Wait
          ---
          :start -> [0 -> range:from, 3 -> range:to]
          range -> first -> second
          second:res -> wait -> :stop
        }

        def Keep(data int) (res bool) {
          :data -> true -> :res
        }
      `,
      release: ['0.34', '0.41'],
      severity: 'error',
      message: /crashes on a program that uses `streams.Filter` more than once/,
    },
    'a filter and a split': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          first streams.Filter<int>{predicate Keep}
          second «streams.Split»<int>{predicate Keep}
          wait streams.Wait
          ---
          :start -> [0 -> range:from, 3 -> range:to]
          range -> first -> second
          second:then -> wait -> :stop
        }

        def Keep(data int) (res bool) {
          :data -> true -> :res
        }
      `,
      release: '0.40',
      message: /uses both `streams.Filter` and `streams.Split`/,
    },
  },
});
