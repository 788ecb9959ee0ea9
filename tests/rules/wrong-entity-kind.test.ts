import { ECHO, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('wrong-entity-kind', {
  valid: {
    'each in its place': `type Age int\nconst one Age = 1\n${ECHO}${step('n Echo; ---; :data -> $one -> n -> :res', 'Age')}`,
  },
  invalid: {
    'a type as a node': {
      code: `type Age int\n${step('n «Age»; ---; :data -> n -> :res')}`,
      message: '`Age` is a type, not a component',
      severity: 'error',
    },
    'a component as a constant': { code: ECHO + step(':data -> $«Echo» -> :res'), severity: 'error' },
    'a constant as a generic type': {
      code: `const one int = 1\n${step(':data -> :res', '«one»<int>', 'any')}`,
      severity: 'error',
    },
    'a constant as a type': {
      code: `const one int = 1\n${step(':data -> :res', '«one»', 'any')}`,
      hint: 'write its type, `int`',
      severity: 'warning',
    },
  },
});
