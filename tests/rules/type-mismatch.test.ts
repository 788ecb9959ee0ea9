import { def, SHAPE, step, USER } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const located = (zip: string) => `struct { address struct { zip ${zip} } }`;
const rows = (type: string) => `struct { rows list<struct { v ${type} }> }`;
const wrap = (data: string) =>
  SHAPE + step('n Union<Shape>; ---; :data -> [n:data, Shape::Named -> n:tag]; n -> :res', data, 'Shape');
const unwrap = (res: string) =>
  SHAPE +
  step(
    'n Switch<Shape>; drop Del; ---; :data -> [n:data, Shape::Circle -> n:case[0]]; «n:case[0]» -> :res; n:else -> drop',
    'Shape',
    res,
  );

testRule('type-mismatch', {
  valid: {
    'anything to any': step(':data -> :res', 'list<int>', 'any'),
    'more fields': USER + step(':data -> :res', 'User', 'struct { age int }'),
    'aliases are transparent': `type Meters int\n${step(':data -> :res', 'Meters', 'int')}`,
    'a parameter is its constraint': def('pub def Cast<A, B>(data A) (res B)', ':data -> :res'),
    'equal recursive types': `type A struct { kids list<A> }\ntype B struct { kids list<B> }\n${step(':data -> :res', 'A', 'B')}`,
    'an integer for a float constant': 'pub const half float = 1\n',
    'a constant in depth': `${USER}const age int = 3\npub const users list<User> = [{ name: 'a', age: age, extra: true }]\n`,
    'the payload of a Union node': wrap('string'),
    'the payload of a Switch case': unwrap('float').replace(/[«»]/g, ''),
    'an unknown type fits everything': { code: step(':data -> :res', 'Nothing', 'int'), also: ['unresolved-name'] },
  },
  invalid: {
    'base types': {
      code: step('«:data» -> :res', 'int', 'string'),
      message: '`:data` sends `int`, but `:res` expects `string`',
      hint: 'convert it with a `strconv.Itoa` node in between, or declare the port as `res int`',
    },
    'the path to the innermost mismatch': {
      code: `type A ${located('int')}\ntype B ${located('string')}\n${step('«:data» -> :res', 'A', 'B')}`,
      release: ['0.31', '0.41'],
      notes: 'the type of field `address.zip` is `int` in `A`, but `B` needs `string`',
    },
    'a missing field': {
      code: USER + step('«:data» -> :res', 'struct { age int }', 'User'),
      notes: /has no field `name`, which `User` needs/,
    },
    'an extra tag': { code: SHAPE + step('«:data» -> :res', 'Shape', 'union { Dot }'), notes: /can be `Circle`/ },
    'the order of an enum': {
      code: step('«:data» -> :res', 'enum { A, B }', 'enum { B, A }'),
      release: '0.31',
      notes: /same order/,
    },
    'an omitted argument is any': {
      code: step('n Pass; ---; :data -> «n» -> :res'),
      release: '0.31',
      hint: '`any` fits only `any`: declare `n Pass<int>`',
    },
    'an int literal for a float': {
      code: step(':data -> «7» -> :res', 'float'),
      output: step(':data -> 7.0 -> :res', 'float'),
    },
    'one sender of a fan-in': def('pub def Merge(a int, b bool) (res int)', '[:a, «:b»] -> :res'),
    'a struct in a list in a struct, which the compiler overlooks': {
      code: step('«:data» -> :res', rows('int'), rows('string')),
      severity: 'warning',
    },
    'a struct for a base type, which the compiler never overlooks': {
      code: step('«:data» -> :res', rows('struct {}'), rows('string')),
      severity: 'error',
    },
    'a constant that stands for a type fits nothing else': {
      code: `const one int = 1\n${step('«:data» -> :res', 'int', 'one')}`,
      severity: 'error',
    },
    'a tag that lacks its value, as a payload': {
      code: `${SHAPE}type Slot union { Held Shape }\n${step(':data -> Slot::Held(«Shape::Circle») -> :res', 'any')}`,
      message: '`Shape::Circle` needs a payload of type `float`',
      severity: 'error',
    },
    'a constant whose type is no type, which old releases overlook': {
      code: 'pub const limit limit = «1»\n',
      release: '0.31',
      severity: 'warning',
    },
    'a literal of a base type that the package redefines': {
      code: `type int string\n${step(':data -> «1» -> :res', 'any', 'string')}`,
      severity: 'warning',
    },
    'a type argument whose mismatch the compiler overlooks': {
      code:
        def(`def Keep<T ${rows('int')}>(data T) (res any)`, ':data -> :res') +
        step(`n Keep<«${rows('string')}»>; ---; :data -> n -> :res`, rows('string'), 'any'),
      severity: 'warning',
    },
    'an overlooked mismatch does not hide a refused one': {
      code:
        def('type A struct', 'rows list<struct { v int }>; id int') +
        def('type B struct', 'rows list<struct { v bool }>; id bool') +
        step('«:data» -> :res', 'A', 'B'),
      severity: 'error',
    },
    'a misspelt field': {
      code: USER + step(':data -> .«agee» -> :res', 'User', 'int'),
      output: USER + step(':data -> .age -> :res', 'User', 'int'),
    },
    'a field of a stream item': {
      code: step(':data -> .«data» -> :res', 'stream<int>', 'int'),
      hint: /a stream item is a union in Neva 0.41/,
    },
    'an operand': {
      code: step('(«:data» - 1) -> :res', 'string'),
      release: '0.31',
      message: '`-` takes `int` or `float`, but `:data` is of type `string`',
    },
    'mixed operands': {
      code: step('«(:data + 1)» -> :res', 'float'),
      release: ['0.31', '0.33'],
      hint: 'write `1.0`',
      severity: 'error',
    },
    'a condition': { code: step('(«:data» ? 1 : 2) -> :res'), release: '0.31' },
    'the second branch of a ternary': {
      code: step("(:data ? 1 : «'a'») -> :res", 'bool', 'int'),
      release: '0.31',
      severity: 'warning',
    },
    'a constant': {
      code: "pub const limit int = «'ten'»\n",
      message: 'constant `limit` must be of type `int`, but this is a string',
      severity: 'error',
    },
    'inside a constant': {
      code: `${USER}pub const users list<User> = [{ name: «1», age: 2 }, «{» name: 'b' }]\n`,
      severity: 'warning',
    },
    'a constant that names another': {
      code: 'const one int = 1\npub const text string = «one»\n',
      severity: 'warning',
    },
    'the argument of a type': {
      code: `type Ids<T int> list<T>\n${step(':data -> :res', 'Ids<«string»>', 'any')}`,
      severity: 'error',
    },
    'an argument that a generic passes on': `type Ids<T int> list<T>\ntype Wrap<U> Ids<U>\n${step(':data -> :res', '«Wrap<string>»', 'any')}`,
    'the argument of a node': {
      code: step('n Inc<«bool»>; ---; :data -> n -> :res'),
      release: '0.31',
      message: '`Inc` needs `int | float` for its type parameter `T`, but is given `bool`',
    },
    'the payload of a literal': {
      code: SHAPE + step(':data -> Shape::Circle(«1») -> :res', 'any', 'Shape'),
      severity: 'error',
    },
    'a payload on a bare tag': SHAPE + step(':data -> Shape::Dot(«1») -> :res', 'any', 'Shape'),
    'a tag on an int': { code: step(':data -> «int»::One -> :res'), release: '0.38', severity: 'warning' },
    'the data of a Union node': wrap('int').replace(':data ->', '«:data» ->'),
    'the outport of a Switch case': {
      code: unwrap('int'),
      message: '`n:case[0]` sends `float`, but `:res` expects `int`',
    },
    'the error that a guard passes on': {
      code: `pub interface IOdd(data int) (res int, err string)\n${def('pub def Try(data int) (res int, err error)', 'n IOdd«?»; ---; :data -> n -> :res')}`,
      severity: 'warning',
    },
  },
});
