import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const wrapper = (name: string, inner: string) => neva`
  def ${name}(data bool) (res bool) {
    n ${inner}
    ---
    :data -> n -> :res
  }
`;

testRule('component-cycle', {
  valid: {
    'the builtin of the same name': neva`
      import { builtin }

      ${wrapper('Not', 'builtin.Not')}
    `,
    'one component used twice': wrapper('A', 'C') + wrapper('B', 'C') + wrapper('C', 'Not'),
  },
  invalid: {
    itself: { code: wrapper('Not', '«Not»'), hint: /`builtin.Not`/, severity: 'error' },
    'itself, where the compiler does not look': {
      code: wrapper('Loop', '«Loop»'),
      release: '0.31',
      severity: 'warning',
    },
    'each other': {
      code: wrapper('A', '«B»') + wrapper('B', 'A'),
      message: '`A` contains itself, through `B`',
      severity: 'warning',
    },
    'reached from Main': {
      code: neva`
        ${wrapper('A', '«B»')}

        ${wrapper('B', 'A')}

        def Main(start any) (stop any) {
          n A
          ---
          :start -> true -> n -> :stop
        }
      `,
      severity: 'error',
    },
  },
});
