import { step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('constant-cycle', {
  valid: { 'a line of names': `const a int = b\nconst b int = c\nconst c int = 1\n${step(':data -> $a -> :res')}` },
  invalid: {
    itself: { code: 'pub const «a» int = a\n', severity: 'error' },
    'one finding for a cycle and its users': {
      code: `const user int = b\nconst «a» int = b\nconst b int = a\n${step(':data -> $user -> :res')}`,
      message: 'constant `a` is defined by itself, through `b`',
    },
    'inside a literal': { code: 'pub const «all» list<any> = [all]\n', severity: 'warning' },
  },
});
