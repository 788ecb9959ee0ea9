import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const wires = (name: string, count: number) => neva`
  pub def ${name}([from] int) ([to] int) {
    ${Array.from({ length: count }, (_, slot) => `:from[${slot}] -> :to[${slot}]`).join('\n\t')}
  }
`;

testRule('too-many-connections', {
  valid: {
    'at the limit': wires('Wires', 9),
    'a chain counts once': {
      code: neva`
        pub def Twice(sig any) (a int, b int) {
          :sig -> 1 -> [:a, 2 -> :b]
        }
      `,
      options: { max: 1 },
    },
  },
  invalid: {
    'over the limit': { code: wires('«Wires»', 10), message: '`Wires` has 10 connections, and the limit is 9' },
    'a lower limit': { code: wires('«Wires»', 2), options: { max: 1 } },
  },
});
