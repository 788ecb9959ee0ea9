import { testRule } from '../support/rule-tester.js';

const def = (header: string, ...lines: string[]) => [`${header} {`, ...lines].join('\n\t') + '\n}\n';
const wires = (name: string, count: number) =>
  def(
    `pub def ${name}([from] int) ([to] int)`,
    ...Array.from({ length: count }, (_, slot) => `:from[${slot}] -> :to[${slot}]`),
  );

testRule('too-many-connections', {
  valid: {
    'at the limit': wires('Wires', 9),
    'a chain counts once': {
      code: def('pub def Twice(sig any) (a int, b int)', ':sig -> 1 -> [:a, 2 -> :b]'),
      options: { max: 1 },
    },
  },
  invalid: {
    'over the limit': { code: wires('«Wires»', 10), message: '`Wires` has 10 connections, and the limit is 9' },
    'a lower limit': { code: wires('«Wires»', 2), options: { max: 1 } },
  },
});
