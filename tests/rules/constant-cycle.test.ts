import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('constant-cycle', {
  valid: {
    'a line of names': neva`
      const a int = b
      const b int = c
      const c int = 1

      pub def Step(data int) (res int) {
        :data -> $a -> :res
      }
    `,
  },
  invalid: {
    itself: { code: 'pub const «a» int = a\n', severity: 'error' },
    'one finding for a cycle and its users': {
      code: neva`
        const user int = b
        const «a» int = b
        const b int = a

        pub def Step(data int) (res int) {
          :data -> $user -> :res
        }
      `,
      message: 'constant `a` is defined by itself, through `b`',
    },
    'inside a literal': { code: 'pub const «all» list<any> = [all]\n', severity: 'warning' },
  },
});
