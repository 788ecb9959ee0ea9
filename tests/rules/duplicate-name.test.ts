import { def, ECHO, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const keep = (name: string, type: string) => def(`pub def ${name}(data ${type}) (res ${type})`, ':data -> :res');

testRule('duplicate-name', {
  valid: {
    overloads: keep('Keep', 'int') + keep('Keep', 'string'),
    'an inport and an outport': def('pub def Keep(data int) (data int)', ':data -> :data'),
    'two packages': '//- a/a.neva\npub type Id int\n//- b/b.neva\npub type Id int\n',
  },
  invalid: {
    'types, of which the last counts': {
      code: `type Id string\ntype «Id» int\n${step(':data -> :res', 'Id', 'int')}`,
      severity: 'warning',
    },
    'components before there were overloads': { code: keep('Keep', 'int') + keep('«Keep»', 'string'), release: '0.31' },
    'equal overloads': `type Id int\n${keep('Keep', 'int')}${keep('«Keep»', 'Id')}`,
    'two files': {
      code: '//- main/a.neva\npub type Id int\n//- main/b.neva\npub type «Id» int\n',
      message: '`Id` is declared in two files of this package',
    },
    fields: def('pub type Point struct', 'x int; «x» int'),
    tags: def('pub type Switch union', 'On; «On»'),
    keys: 'pub const sizes dict<int> = { small: 1, «small»: 2 }\n',
    ports: def('pub def Keep(data int, «data» int) (res int)', ':data -> :res'),
    'type parameters': 'pub type Pair<T, «T»> list<T>\n',
    nodes: ECHO + step('n Echo; «n» Echo; ---; :data -> n -> :res'),
    imports: `import {\n\ttime\n\t«time»\n}\n${step(':data -> :res', 'time.Duration')}`,
    'members of an enum in use': {
      code: step(':data -> :res', 'enum { On, «On» }', 'any'),
      release: '0.31',
      severity: 'error',
    },
  },
});
