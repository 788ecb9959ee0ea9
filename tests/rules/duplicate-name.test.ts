import { ECHO, neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const keep = (name: string, type: string) => neva`
  pub def ${name}(data ${type}) (res ${type}) {
    :data -> :res
  }
`;

testRule('duplicate-name', {
  valid: {
    overloads: keep('Keep', 'int') + keep('Keep', 'string'),
    'an inport and an outport': neva`
      pub def Keep(data int) (data int) {
        :data -> :data
      }
    `,
    'two packages': neva`
      //- a/a.neva
      pub type Id int

      //- b/b.neva
      pub type Id int
    `,
  },
  invalid: {
    'types, of which the last counts': {
      code: neva`
        type Id string
        type «Id» int

        pub def Step(data Id) (res int) {
          :data -> :res
        }
      `,
      severity: 'warning',
    },
    'components before there were overloads': { code: keep('Keep', 'int') + keep('«Keep»', 'string'), release: '0.31' },
    'equal overloads': neva`
      type Id int

      ${keep('Keep', 'int')}

      ${keep('«Keep»', 'Id')}
    `,
    'two files': {
      code: neva`
        //- main/a.neva
        pub type Id int

        //- main/b.neva
        pub type «Id» int
      `,
      message: '`Id` is declared in two files of this package',
    },
    fields: neva`
      pub type Point struct {
        x int
        «x» int
      }
    `,
    tags: neva`
      pub type Switch union {
        On
        «On»
      }
    `,
    keys: 'pub const sizes dict<int> = { small: 1, «small»: 2 }\n',
    ports: neva`
      pub def Keep(data int, «data» int) (res int) {
        :data -> :res
      }
    `,
    'type parameters': 'pub type Pair<T, «T»> list<T>\n',
    nodes: neva`
      ${ECHO}

      pub def Step(data int) (res int) {
        n Echo
        «n» Echo
        ---
        :data -> n -> :res
      }
    `,
    imports: neva`
      import {
        time
        «time»
      }

      pub def Step(data time.Duration) (res time.Duration) {
        :data -> :res
      }
    `,
    'members of an enum in use': {
      code: neva`
        pub def Step(data enum { On, «On» }) (res any) {
          :data -> :res
        }
      `,
      release: '0.31',
      severity: 'error',
    },
  },
});
