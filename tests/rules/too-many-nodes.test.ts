import { testRule } from '../support/rule-tester.js';

const def = (header: string, ...lines: string[]) => [`${header} {`, ...lines].join('\n\t') + '\n}\n';
const line = (name: string, ...nodes: string[]) =>
  def(
    `pub def ${name}(id int) (res int)`,
    ...nodes.map((node) => `${node} Pass<int>`),
    '---',
    `:id -> ${nodes.join(' -> ')} -> :res`,
  );

testRule('too-many-nodes', {
  valid: {
    'at the limit': line('Line', ...'abcd'),
    'constants and fans are no nodes': {
      code: def('pub def Twice(sig any) (a int, b int)', ':sig -> 1 -> [:a, :b]'),
      options: { max: 0 },
    },
  },
  invalid: {
    'over the limit': { code: line('«Line»', ...'abcde'), message: '`Line` has 5 nodes, and the limit is 4' },
    'a lower limit': { code: line('«Line»', ...'ab'), options: { max: 1 } },
  },
});
