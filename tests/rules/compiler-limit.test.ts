import { def, SHAPE, step, USER } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const SHOW = '#extern(show)\ndef Show(data int) (res string)\n';
const lib = (text: string) => `//- lib/lib.neva\n${text}//- main/main.neva\nimport { @:lib }\n`;

testRule('compiler-limit', {
  valid: {
    'a list of lists in the newest release': step(':data -> :res', 'list<list<int>>'),
    'a struct in between': { code: step(':data -> :res', 'list<struct { items list<int> }>'), release: '0.40' },
    'nesting that nothing resolves': { code: 'pub type Grid list<list<int>>\n', release: '0.40' },
    'an alias between two generics': `type Box<T> struct { v T }\ntype Inner Box<int>\n${step(':data -> :res', 'Box<Inner>')}`,
    'an error through a node, in an old release': {
      code: step('n Pass<error>; ---; :data -> n -> :res', 'error'),
      release: '0.34',
    },
    'an error in a maybe, in an old release': { code: step(':data -> :res', 'maybe<error>'), release: '0.34' },
    'the child of an error': step(':data -> .child -> :res', 'error', 'any'),
    'a selector before the end of a chain':
      USER + step('len Len; ---; :data -> .name -> len; len -> :res', 'User', 'int'),
    "a slot's port type that the user's package declares too":
      lib(`type Id int\ninterface IStep(data Id) (res Id)\n${step('s IStep; ---; :data -> s -> :res')}`) +
      `type Id int\n${step('n lib.Step{Inc}; ---; :data -> n -> :res')}`,
    'an overloaded operand that means its first overload': {
      code: step('a Inc; b Inc; ---; :data -> a; (a:res + 1) -> b; b -> :res', 'int', 'any'),
      release: '0.33',
    },
    'a split chain': SHOW + step('inc Inc; show Show; ---; :data -> inc -> show; show -> :res', 'int', 'string'),
    'overloaded neighbours with typed ends': step('a Inc; b Inc; ---; :data -> a; a -> b; b -> :res'),
  },
  invalid: {
    'a list of lists': {
      code: step(':data -> :res', 'list<«list<int>»>', 'any'),
      release: '0.40',
      notes: 'this is allowed in Neva 0.41 and later',
    },
    'a list of lists through an alias': {
      code: `type Row list<int>\n${step(':data -> :res', '«list<Row>»', 'any')}`,
      release: '0.31',
      hint: /an alias does not help/,
    },
    'a generic in itself': {
      code: step(':data -> :res', 'maybe<«maybe<int>»>', 'any'),
      hint: /`type Inner maybe<int>`/,
    },
    'an error as a type argument': {
      code: step('n Pass<error>; ---; «:data» -> n -> :res', 'error', 'any'),
      hint: /use `any` for `error` in the type argument of `n`/,
    },
    'an error in a maybe': {
      code: step('«:data» -> :res', 'maybe<error>', 'any'),
      message: /an `error` inside a `maybe`/,
    },
    'an error deep in a maybe that has an alias': {
      code: `type Faults maybe<list<error>>\n${step('«:data» -> :res', 'Faults')}`,
      release: '0.35',
    },
    'an overloaded link after a selector': {
      code: USER + step('len «Len»; ---; :data -> .name -> len -> :res', 'User', 'int'),
      message: /no type from the selector/,
    },
    'overloads whose ports differ in name': {
      code:
        def('def Keep(number int) (res int)', ':number -> :res') +
        def('def Keep(text string) (res string)', ':text -> :res') +
        step('keep «Keep»; ---; :data -> keep -> :res', 'string'),
      message: /from the first overload, and so looks for `number`/,
    },
    'an overloaded dependency of a node that is given a type parameter': {
      code:
        def('interface IStep<T>(data T) (res T)\ndef Run<T>(data T) (res T)', 's IStep<T>; ---; :data -> s -> :res') +
        def('pub def Next<N int>(data N) (res N)', 'run Run<N>{«Inc»}; ---; :data -> run -> :res'),
      message: /the interface of the slot gives it no usable types/,
    },
    "a union sender whose payload type is of the union's package": {
      code:
        lib('type Id int\npub type Key union { Known Id }\n') +
        step('«lib.Key»::Known(:data) -> :res', 'int', 'lib.Key'),
      release: '0.33',
      message: /looks for `Id`, a payload of `lib.Key`, in this file/,
    },
    "another package's constant as the tag of a Union node": {
      code:
        lib(`${SHAPE}pub const circle Shape = Shape::Circle\n`) +
        step('n Union<lib.Shape>; ---; :data -> [n:data, $«lib.circle» -> n:tag]; n -> :res', 'float', 'lib.Shape'),
      message: /looks for `Shape`, the union of `lib.circle`, in this file/,
    },
    'generic overloads without their type argument': {
      code:
        def('def Keep<T>(data list<T>) (res any)', ':data -> :res') +
        def('def Keep<T>(data dict<T>) (res any)', ':data -> :res') +
        step('keep «Keep»; ---; :data -> keep -> :res', 'list<int>', 'any'),
      release: '0.37',
      hint: 'write the type argument',
    },
    'an overloaded neighbour in a ternary': {
      code: step('a Inc; b «Inc»; ---; :data -> a; (true ? a : 0.5) -> b; b -> :res', 'float'),
      release: '0.33',
      message: /by the first overload of its operand's node/,
    },
    'the spelling of a base type': {
      code: `import { builtin }\n${step('«:data» -> :res', 'builtin.int', 'int')}`,
      hint: 'write `int` without `builtin.` on both sides',
    },
    'a union with more members': {
      code: step('«:data» -> :res', 'int | string | bool', 'any | int'),
      release: '0.31',
      message: /fewer members/,
    },
    'a union in a union': {
      code: `type Number int | float\n${step('«:data» -> :res', 'Number | bool', 'int | float | bool')}`,
      release: '0.31',
      message: /counts as one member/,
    },
    'the end of a chain decides an overload': {
      code: SHOW + step('inc «Inc»; show Show; ---; :data -> inc -> show -> :res', 'int', 'string'),
      hint: /split the chain.*`inc -> show:data`/,
    },
    'a choice does not spread': {
      code: step('a Inc; b «Inc»; ---; :data -> a; a -> b; b -> :res', 'int', 'any'),
      hint: 'put a `Pass<int>` node between the two',
    },
    'a constraint of another package': {
      code:
        lib(`pub type Count int\n${def('pub def Keep<T Count>(data T) (res T)', ':data -> :res')}`) +
        step('n «lib.Keep»<int>; ---; :data -> n -> :res'),
      message: /looks for `Count`/,
    },
    'a constraint that names a parameter':
      def('def Keep<A, B A>(data B) (res A)', ':data -> :res') + step('n «Keep»<int, int>; ---; :data -> n -> :res'),
    'a constant of another package that names a constant':
      lib('const one int = 1\npub const first int = one\n') + step(':data -> $«lib.first» -> :res'),
    'a constant of type any': { code: 'pub const one «any» = 1\n', notes: 'it can in Neva 0.26 to 0.31' },
    'an empty list': { code: 'pub const none list<int> = «[]»\n', release: '0.31' },
    'two selectors': {
      code: USER + step(':data -> .user -> «.age» -> :res', 'struct { user User }', 'int'),
      output: USER + step(':data -> .user.age -> :res', 'struct { user User }', 'int'),
    },
    'a selector after a case': {
      code:
        USER +
        def(
          'pub def Age(data User, key User) (res int, other User)',
          'n Switch<User>; ---; :data -> n:data; :key -> n:case[0] -> «.age» -> :res; n:else -> :other',
        ),
      hint: 'put a `Pass<User>` node in between',
    },
    'a struct literal as a sender': step(':data -> «{ age: 1 }» -> :res', 'any'),
    'a fan-in inside braces': {
      code: def('pub def Hold(sig any, a int, b int) (res int)', ':sig -> { «[:a, :b]» -> :res }'),
      release: '0.31',
    },
    'unions compared with an operator': {
      code: SHAPE + def('pub def Same(a Shape, b Shape) (res bool)', '«(:a == :b)» -> :res'),
      release: '0.33',
    },
    'the only field of a struct builder': {
      code: step('n Struct<struct { age int }>; ---; :data -> «n»; n -> :res', 'int', 'any'),
      output: step('n Struct<struct { age int }>; ---; :data -> n:age; n -> :res', 'int', 'any'),
    },
  },
});
