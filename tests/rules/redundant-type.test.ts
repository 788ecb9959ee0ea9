import { testRule } from '../support/rule-tester.js';

const alias = (body: string, head = 'Value') =>
  `pub type Id int\npub type Number int | float\npub type ${head} ${body}\n`;
const valid = (body: string, head?: string) => ({ code: alias(body, head), release: '0.31' });
const simplifies = (body: string, simpler: string, head?: string) => ({
  ...valid(`«${body}»`, head),
  hint: `write \`${simpler}\``,
  output: alias(simpler, head),
  safe: false,
});

testRule('redundant-type', {
  valid: {
    'distinct members': valid('int | string | list<int> | list<string>'),
    'a named union and another type': valid('Number | string'),
    'a type parameter': valid('T | int', 'Value<T>'),
    'a constrained type parameter': valid('list<T> | list<int>', 'Value<T int>'),
    'enums in another order': valid('enum { A, B } | enum { B, A }'),
    'unknown names': valid('Nope | Nix | int'),
  },
  invalid: {
    'a repeat': {
      ...simplifies('int | string | int', 'int | string'),
      message: '`int` adds nothing to the union `int | string | int`',
    },
    any: simplifies('int | any', 'any'),
    'any and a parameter': simplifies('T | any', 'any', 'Value<T>'),
    'an alias': simplifies('Id | int', 'Id'),
    'a member of a named union': simplifies('float | Number', 'Number'),
    'a narrower list': simplifies('list<int> | bool | list<any>', 'bool | list<any>'),
    'a narrower struct, in the words of the user': simplifies(
      'struct { a Id\n b int } | struct { a Id }',
      'struct { a Id }',
    ),
    'a repeated parameter': simplifies('T | int | T', 'T | int', 'Value<T>'),
    'inside a port type': {
      code: 'pub interface IRead(data list<«bool | bool»>) (res int)\n',
      release: '0.26',
      output: 'pub interface IRead(data list<bool>) (res int)\n',
    },
  },
});
