import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('redundant-type', {
  valid: {
    'distinct members': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value int | string | list<int> | list<string>
      `,
      release: '0.31',
    },
    'a named union and another type': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value Number | string
      `,
      release: '0.31',
    },
    'a type parameter': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value<T> T | int
      `,
      release: '0.31',
    },
    'a constrained type parameter': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value<T int> list<T> | list<int>
      `,
      release: '0.31',
    },
    'enums in another order': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value enum { A, B } | enum { B, A }
      `,
      release: '0.31',
    },
    'unknown names': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value Nope | Nix | int
      `,
      release: '0.31',
    },
  },
  invalid: {
    'a repeat': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value «int | string | int»
      `,
      release: '0.31',
      hint: 'write `int | string`',
      output: neva`
        pub type Id int
        pub type Number int | float
        pub type Value int | string
      `,
      safe: false,
      message: '`int` adds nothing to the union `int | string | int`',
    },
    any: {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value «int | any»
      `,
      release: '0.31',
      hint: 'write `any`',
      output: neva`
        pub type Id int
        pub type Number int | float
        pub type Value any
      `,
      safe: false,
    },
    'any and a parameter': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value<T> «T | any»
      `,
      release: '0.31',
      hint: 'write `any`',
      output: neva`
        pub type Id int
        pub type Number int | float
        pub type Value<T> any
      `,
      safe: false,
    },
    'an alias': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value «Id | int»
      `,
      release: '0.31',
      hint: 'write `Id`',
      output: neva`
        pub type Id int
        pub type Number int | float
        pub type Value Id
      `,
      safe: false,
    },
    'a member of a named union': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value «float | Number»
      `,
      release: '0.31',
      hint: 'write `Number`',
      output: neva`
        pub type Id int
        pub type Number int | float
        pub type Value Number
      `,
      safe: false,
    },
    'a narrower list': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value «list<int> | bool | list<any>»
      `,
      release: '0.31',
      hint: 'write `bool | list<any>`',
      output: neva`
        pub type Id int
        pub type Number int | float
        pub type Value bool | list<any>
      `,
      safe: false,
    },
    'a narrower struct, in the words of the user': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value «struct { a Id
         b int } | struct { a Id }»
      `,
      release: '0.31',
      hint: 'write `struct { a Id }`',
      output: neva`
        pub type Id int
        pub type Number int | float
        pub type Value struct { a Id }
      `,
      safe: false,
    },
    'a repeated parameter': {
      code: neva`
        pub type Id int
        pub type Number int | float
        pub type Value<T> «T | int | T»
      `,
      release: '0.31',
      hint: 'write `T | int`',
      output: neva`
        pub type Id int
        pub type Number int | float
        pub type Value<T> T | int
      `,
      safe: false,
    },
    'inside a port type': {
      code: 'pub interface IRead(data list<«bool | bool»>) (res int)\n',
      release: '0.26',
      output: 'pub interface IRead(data list<bool>) (res int)\n',
    },
  },
});
