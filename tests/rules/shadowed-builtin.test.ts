import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const echo = (head: string) => neva`
  ${head}(data int) (res int) {
    :data -> :res
  }
`;

testRule('shadowed-builtin', {
  valid: {
    'another case': 'pub type Error string\n',
    'an exported component': echo('pub def Get'),
    'a private builtin': 'type Type int\n',
    'a builtin of other releases': { code: 'pub type bytes list<int>\n', release: '0.31' },
    'a port or field': 'pub interface IRead(list int) (res struct { error string })\n',
    'the builtin package itself': neva`
      //- builtin/types.neva
      pub type any
      pub type int
    `,
  },
  invalid: {
    'a base type': {
      code: 'pub type «float» int\n',
      message: '`float` hides the builtin type of that name in every file of its package',
      notes: /inside the types of other packages/,
    },
    'an alias': { code: 'pub type «error» string\n', notes: [] },
    'a constant': "pub const «list» string = 'a, b'\n",
    'a private component': { code: echo('def «Inc»'), message: /the builtin component/ },
    'a type parameter': {
      code: echo('pub def Echo<«int»>'),
      hint: 'give it another name; to accept only that type, write `T int`',
    },
  },
});
