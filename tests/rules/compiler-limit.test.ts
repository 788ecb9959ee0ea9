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
