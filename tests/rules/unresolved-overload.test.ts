import { def, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const add = (left: string, right: string, node = 'Add') =>
  def(`pub def Sum(a ${left}, b ${right}) (res any)`, `n ${node}; ---; :a -> n:left; :b -> n:right; n -> :res`);
const RUN = `interface IStep(bool) (bool)\n${def('def Run(data bool) (res bool)', 'inner IStep; ---; :data -> inner -> :res')}`;

testRule('unresolved-overload', {
  valid: {
    'by the senders': add('float', 'float'),
    'by the receiver': `#extern(a)\ndef Read(data string) (res int)\n#extern(b)\ndef Read(data string) (res bool)\n${step('n Read; ---; :data -> n -> :res', 'string', 'bool')}`,
    'by the interface of a slot': `import { streams }\n${def('pub def Total(data stream<int>, zero int) (res int)', 'n streams.Reduce<int, int>{Add}; ---; :data -> n:data; :zero -> n:init; n -> :res')}`,
    'a misspelt port': { code: add('int', 'int').replace('n:left', 'n:lefft'), also: ['unresolved-name'] },
    'a sender of unknown type': { code: add('Nothing', 'Nothing'), also: ['unresolved-name'] },
    'type arguments': { code: add('int', 'int', 'Add<int>'), also: ['type-argument-count'] },
    'an unused node': { code: step('n Add; ---; :data -> :res'), also: ['port-usage'] },
  },
  invalid: {
    none: {
      code: add('int', 'float', '«Add»'),
      message: 'no overload of `Add` takes `int` on `left` and takes `float` on `right`',
    },
    several: {
      code:
        def('def Keep(data int) (res int)', ':data -> :res') +
        def('def Keep(data any) (res any)', ':data -> :res') +
        step('n «Keep»; ---; :data -> n -> :res', 'int', 'any'),
      notes: ['it could be `Keep(data int) (res int)`', 'it could be `Keep(data any) (res any)`'],
    },
    'a dependency': RUN + step('n Run{«Inc»}; ---; :data -> n -> :res', 'bool'),
  },
});
