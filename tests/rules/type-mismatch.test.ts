import { neva, SHAPE, USER } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const located = (zip: string) => `struct { address struct { zip ${zip} } }`;
const rows = (type: string) => `struct { rows list<struct { v ${type} }> }`;
const wrap = (data: string) => neva`
  ${SHAPE}

  pub def Step(data ${data}) (res Shape) {
    n Union<Shape>
    ---
    :data -> [n:data, Shape::Named -> n:tag]
    n -> :res
  }
`;
const unwrap = (res: string) => neva`
  ${SHAPE}

  pub def Step(data Shape) (res ${res}) {
    n Switch<Shape>
    drop Del
    ---
    :data -> [n:data, Shape::Circle -> n:case[0]]
    «n:case[0]» -> :res
    n:else -> drop
  }
`;
/** Two rings of structs that are the same type. Comparing them goes 23 times 29 levels deep, past the engine's limit. */
const RINGS = Object.entries({ A: 23, B: 29 })
  .flatMap(([name, size]) =>
    Array.from({ length: size }, (_, at) => `pub type ${name}${at} struct { next list<${name}${(at + 1) % size}> }\n`),
  )
  .join('');

testRule('type-mismatch', {
  valid: {
    'a named constant whose comparison is undecided': `${RINGS}pub const a A0 = { next: [] }\npub const b list<B0> = [a]\n`,
    'a guard whose comparison is undecided': neva`
      ${RINGS}
      pub interface IStep(data any) (res any, err A0)

      pub def Step(data any) (res any, err B0) {
        step IStep?
        ---
        :data -> step -> :res
      }
    `,
    'anything to any': neva`
      pub def Step(data list<int>) (res any) {
        :data -> :res
      }
    `,
    'more fields': neva`
      ${USER}

      pub def Step(data User) (res struct { age int }) {
        :data -> :res
      }
    `,
    'aliases are transparent': neva`
      type Meters int

      pub def Step(data Meters) (res int) {
        :data -> :res
      }
    `,
    'a parameter is its constraint': neva`
      pub def Cast<A, B>(data A) (res B) {
        :data -> :res
      }
    `,
    'equal recursive types': neva`
      type A struct { kids list<A> }
      type B struct { kids list<B> }

      pub def Step(data A) (res B) {
        :data -> :res
      }
    `,
    'an integer for a float constant': 'pub const half float = 1\n',
    'a constant in depth': neva`
      ${USER}

      const age int = 3
      pub const users list<User> = [{ name: 'a', age: age, extra: true }]
    `,
    'the payload of a Union node': wrap('string'),
    'the payload of a Switch case': unwrap('float').replace(/[«»]/g, ''),
    'an unknown type fits everything': {
      code: neva`
        pub def Step(data Nothing) (res int) {
          :data -> :res
        }
      `,
      also: ['unresolved-name'],
    },
  },
  invalid: {
    'base types': {
      code: neva`
        pub def Step(data int) (res string) {
          «:data» -> :res
        }
      `,
      message: '`:data` sends `int`, but `:res` expects `string`',
      hint: 'convert it with a `strconv.Itoa` node in between, or declare the port as `res int`',
    },
    'the path to the innermost mismatch': {
      code: neva`
        type A ${located('int')}
        type B ${located('string')}

        pub def Step(data A) (res B) {
          «:data» -> :res
        }
      `,
      release: ['0.31', '0.41'],
      notes: 'the type of field `address.zip` is `int` in `A`, but `B` needs `string`',
    },
    'a missing field': {
      code: neva`
        ${USER}

        pub def Step(data struct { age int }) (res User) {
          «:data» -> :res
        }
      `,
      notes: /has no field `name`, which `User` needs/,
    },
    'an extra tag': {
      code: neva`
        ${SHAPE}

        pub def Step(data Shape) (res union { Dot }) {
          «:data» -> :res
        }
      `,
      notes: /can be `Circle`/,
    },
    'the order of an enum': {
      code: neva`
        pub def Step(data enum { A, B }) (res enum { B, A }) {
          «:data» -> :res
        }
      `,
      release: '0.31',
      notes: /same order/,
    },
    'an omitted argument is any': {
      code: neva`
        pub def Step(data int) (res int) {
          n Pass
          ---
          :data -> «n» -> :res
        }
      `,
      release: '0.31',
      hint: '`any` fits only `any`: declare `n Pass<int>`',
    },
    'an int literal for a float': {
      code: neva`
        pub def Step(data float) (res float) {
          :data -> «7» -> :res
        }
      `,
      output: neva`
        pub def Step(data float) (res float) {
          :data -> 7.0 -> :res
        }
      `,
    },
    'one sender of a fan-in': neva`
      pub def Merge(a int, b bool) (res int) {
        [:a, «:b»] -> :res
      }
    `,
    'a struct in a list in a struct, which the compiler overlooks': {
      code: neva`
        pub def Step(data ${rows('int')}) (res ${rows('string')}) {
          «:data» -> :res
        }
      `,
      severity: 'warning',
    },
    'a struct for a base type, which the compiler never overlooks': {
      code: neva`
        pub def Step(data ${rows('struct {}')}) (res ${rows('string')}) {
          «:data» -> :res
        }
      `,
      severity: 'error',
    },
    'a constant that stands for a type fits nothing else': {
      code: neva`
        const one int = 1

        pub def Step(data int) (res one) {
          «:data» -> :res
        }
      `,
      severity: 'error',
    },
    'a tag that lacks its value, as a payload': {
      code: neva`
        ${SHAPE}

        type Slot union { Held Shape }

        pub def Step(data any) (res any) {
          :data -> Slot::Held(«Shape::Circle») -> :res
        }
      `,
      message: '`Shape::Circle` needs a payload of type `float`',
      severity: 'error',
    },
    'a constant whose type is no type, which old releases overlook': {
      code: 'pub const limit limit = «1»\n',
      release: '0.31',
      severity: 'warning',
    },
    'a literal of a base type that the package redefines': {
      code: neva`
        type int string

        pub def Step(data any) (res string) {
          :data -> «1» -> :res
        }
      `,
      severity: 'warning',
    },
    'a type argument whose mismatch the compiler overlooks': {
      code: neva`
        def Keep<T ${rows('int')}>(data T) (res any) {
          :data -> :res
        }

        pub def Step(data ${rows('string')}) (res any) {
          n Keep<«${rows('string')}»>
          ---
          :data -> n -> :res
        }
      `,
      severity: 'warning',
    },
    'an overlooked mismatch does not hide a refused one': {
      code: neva`
        type A struct {
          rows list<struct { v int }>
          id int
        }

        type B struct {
          rows list<struct { v bool }>
          id bool
        }

        pub def Step(data A) (res B) {
          «:data» -> :res
        }
      `,
      severity: 'error',
    },
    'a misspelt field': {
      code: neva`
        ${USER}

        pub def Step(data User) (res int) {
          :data -> .«agee» -> :res
        }
      `,
      output: neva`
        ${USER}

        pub def Step(data User) (res int) {
          :data -> .age -> :res
        }
      `,
    },
    'a field of a stream item': {
      code: neva`
        pub def Step(data stream<int>) (res int) {
          :data -> .«data» -> :res
        }
      `,
      hint: /a stream item is a union in Neva 0.41/,
    },
    'an operand': {
      code: neva`
        pub def Step(data string) (res string) {
          («:data» - 1) -> :res
        }
      `,
      release: '0.31',
      message: '`-` takes `int` or `float`, but `:data` is of type `string`',
    },
    'mixed operands': {
      code: neva`
        pub def Step(data float) (res float) {
          «(:data + 1)» -> :res
        }
      `,
      release: ['0.31', '0.33'],
      hint: 'write `1.0`',
      severity: 'error',
    },
    'a condition': {
      code: neva`
        pub def Step(data int) (res int) {
          («:data» ? 1 : 2) -> :res
        }
      `,
      release: '0.31',
    },
    'the second branch of a ternary': {
      code: neva`
        pub def Step(data bool) (res int) {
          (:data ? 1 : «'a'») -> :res
        }
      `,
      release: '0.31',
      severity: 'warning',
    },
    'a constant': {
      code: "pub const limit int = «'ten'»\n",
      message: 'constant `limit` must be of type `int`, but this is a string',
      severity: 'error',
    },
    'inside a constant': {
      code: neva`
        ${USER}

        pub const users list<User> = [{ name: «1», age: 2 }, «{» name: 'b' }]
      `,
      severity: 'warning',
    },
    'a constant that names another': {
      code: neva`
        const one int = 1
        pub const text string = «one»
      `,
      severity: 'warning',
    },
    'the argument of a type': {
      code: neva`
        type Ids<T int> list<T>

        pub def Step(data Ids<«string»>) (res any) {
          :data -> :res
        }
      `,
      severity: 'error',
    },
    'an argument that a generic passes on': neva`
      type Ids<T int> list<T>
      type Wrap<U> Ids<U>

      pub def Step(data «Wrap<string>») (res any) {
        :data -> :res
      }
    `,
    'the argument of a node': {
      code: neva`
        pub def Step(data int) (res int) {
          n Inc<«bool»>
          ---
          :data -> n -> :res
        }
      `,
      release: '0.31',
      message: '`Inc` needs `int | float` for its type parameter `T`, but is given `bool`',
    },
    'the payload of a literal': {
      code: neva`
        ${SHAPE}

        pub def Step(data any) (res Shape) {
          :data -> Shape::Circle(«1») -> :res
        }
      `,
      severity: 'error',
    },
    'a payload on a bare tag': neva`
      ${SHAPE}

      pub def Step(data any) (res Shape) {
        :data -> Shape::Dot(«1») -> :res
      }
    `,
    'a tag on an int': {
      code: neva`
        pub def Step(data int) (res int) {
          :data -> «int»::One -> :res
        }
      `,
      release: '0.38',
      severity: 'warning',
    },
    'the data of a Union node': wrap('int').replace(':data ->', '«:data» ->'),
    'the outport of a Switch case': {
      code: unwrap('int'),
      message: '`n:case[0]` sends `float`, but `:res` expects `int`',
    },
    'the error that a guard passes on': {
      code: neva`
        pub interface IOdd(data int) (res int, err string)

        pub def Try(data int) (res int, err error) {
          n IOdd«?»
          ---
          :data -> n -> :res
        }
      `,
      severity: 'warning',
    },
    'a lookup whose result may be anything': {
      code: neva`
        pub def Look(stock dict<int>, name string) (res any, err error) {
          get Get<int>?
          ---
          :stock -> get:dict
          «:name» -> get:key
          get -> :res
        }
      `,
      output: neva`
        pub def Look(stock dict<int>, name string) (res any, err error) {
          get Get<any>?
          ---
          :stock -> get:dict
          :name -> get:key
          get -> :res
        }
      `,
    },
    'a lookup whose result needs its type': {
      code: neva`
        pub def Look(stock dict<int>, name string) (res int, err error) {
          get Get<int>?
          ---
          :stock -> get:dict
          «:name» -> get:key
          get -> :res
        }
      `,
      output: neva`
        pub def Look(stock dict<int>, name string) (res int, err error) {
          get GetByKey<int>?
          ---
          :stock -> get:dict
          :name -> get:key
          get -> :res
        }

        #extern(get_dict_value_by_key)
        def GetByKey<T>(dict dict<T>, key string) (res T, err error)
      `,
    },
    'an error that went through `any`': {
      code: neva`
        pub def Hold(data error, sig any) (err error) {
          lock Lock<any>
          ---
          :data -> lock:data
          :sig -> lock:sig
          «lock» -> :err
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
    'a type argument that would only move the fault is not suggested': {
      code: neva`
        pub def Check(data int) (res bool) {
          eq Eq<int>
          ---
          :data -> [eq:left, «'one'» -> eq:right]
          eq -> :res
        }
      `,
      hint: 'send a literal of type `int`, such as `1`',
      output: null,
    },
    'a type parameter is shown by its name': {
      code: neva`
        pub def Count<T>(data T) (res int) {
          «:data» -> :res
        }
      `,
      message: '`:data` sends `T`, but `:res` expects `int`',
    },
  },
});
