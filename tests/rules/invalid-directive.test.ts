import { ECHO, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const HOST = '#extern(host)\ndef Host(data int) (res int)\nconst setting int = 1\n';
const bound = (directive: string, node: string) => step(`${directive}; n ${node}; ---; :data -> n -> :res`);
const TWICE = '#extern(int twice_int, float twice_float)\ndef Twice<T>(data T) (res T)\n';

testRule('invalid-directive', {
  valid: {
    'a bound constant': HOST + bound('#bind(setting)', 'Host'),
    pairs: { code: TWICE + step('n Twice<int>; ---; :data -> n -> :res'), release: '0.31' },
    'arguments that the parser checks': { code: '#extern\npub def Host(data int) (res int)\n', also: ['syntax'] },
  },
  invalid: {
    'no function': { code: '«#extern»\npub def Host(data int) (res int)\n', release: '0.40' },
    'a network too': `«#extern(host)»\n${step(':data -> :res')}`,
    'no pairs': { code: '«#extern(first, second)»\npub def Host(data int) (res int)\n', release: '0.31' },
    'a type without a function': {
      code: TWICE + step('n Twice«<bool>»; ---; :data -> n -> :res', 'bool'),
      release: '0.31',
      severity: 'warning',
    },
    'bound to an ordinary component': HOST + ECHO + bound('«#bind(setting)»', 'Echo'),
    'bound to nothing': { code: HOST + bound('«#bind»', 'Host'), release: '0.40' },
    'in the wrong place': { code: ECHO + bound('«#extern(host)»', 'Echo'), severity: 'warning' },
    'unused autoports with an inport': {
      code: '«#autoports»\n#extern(build)\npub def Build<T struct {}>(data T) (res T)\n',
      severity: 'warning',
    },
  },
});
