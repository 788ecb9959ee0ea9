import { testRule } from '../support/rule-tester.js';

const def = (header: string, ...lines: string[]) => [`${header} {`, ...lines].join('\n\t') + '\n}\n';
const relay = (node: string, ...lines: string[]) => def('pub def Relay(id int) (res any)', node, '---', ...lines);
const LOAD = '#extern(load)\ndef Load(id int) (res int, err error)\n';
const guarded = (sender: string) =>
  def('pub def Try(id int) (res any, err error)', 'load Load?', '---', ':id -> load', `${sender} -> :res`);
const merge = (...lines: string[]) =>
  def('pub def Merge([ids] int) (res int)', 'merge FanIn<int>', '---', ...lines, 'merge -> :res');

testRule('redundant-port-name', {
  valid: {
    'left out': relay('pass Pass<int>', ':id -> pass -> :res'),
    'one of two': relay('lock Lock<int>', ':id -> [lock:sig, lock:data]', 'lock -> :res'),
    'beside an unguarded err':
      LOAD +
      def(
        'pub def Try(id int) (res any, err error)',
        'load Load',
        '---',
        ':id -> load',
        'load:res -> :res',
        'load:err -> :err',
      ),
    'a guard where the compiler may pick err': { code: LOAD + guarded('load:res'), release: '0.31' },
    'a guarded overload': LOAD + LOAD.replace('id int', 'id string') + guarded('load:res'),
    'a name that tells overloads apart': `#extern(a)\ndef Show(id int) (res any)\n#extern(b)\ndef Show(count int) (res any)\n${relay('show Show', ':id -> show:id', 'show -> :res')}`,
    'the only field of a struct': relay('box Struct<struct { id int }>', ':id -> box:id', 'box -> :res'),
    'a bypass': merge(':ids[*] -> merge:data[*]'),
    'an old bypass': { code: merge(':ids => merge:data'), release: '0.31' },
    'before a colon': {
      code: def(
        'pub def Pick(on bool, id int) (res int)',
        'pass Pass<int>',
        '---',
        ':id -> pass',
        '(:on ? pass:res : 0) -> :res',
      ),
      release: '0.31',
    },
  },
  invalid: {
    'both sides': {
      code: relay('pass Pass<int>', ':id -> pass:«data»', 'pass : «res» -> :res'),
      message: ['the port name `data` is redundant on `pass`', 'the port name `res` is redundant on `pass`'],
      output: relay('pass Pass<int>', ':id -> pass', 'pass -> :res'),
      safe: true,
    },
    'a link': {
      code: `#extern(echo)\ndef Echo(id int) (id int)\n${relay('echo Echo', ':id -> echo:«id» -> :res')}`,
      output: `#extern(echo)\ndef Echo(id int) (id int)\n${relay('echo Echo', ':id -> echo -> :res')}`,
    },
    'a slot': {
      code: merge(':ids[0] -> merge:«data»[0]'),
      hint: 'write `merge[0]`',
      output: merge(':ids[0] -> merge[0]'),
    },
    'a guard': { code: LOAD + guarded('load:«res»'), release: ['0.32', '0.41'], output: LOAD + guarded('load') },
    'overloads that agree': {
      code: relay('inc Inc', ':id -> inc:«data»', 'inc:«res» -> :res'),
      output: relay('inc Inc', ':id -> inc', 'inc -> :res'),
    },
    'the result of a struct': relay('box Struct<struct { id int }>', ':id -> box:id', 'box:«res» -> :res'),
  },
});
