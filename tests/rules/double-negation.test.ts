import { testRule } from '../support/rule-tester.js';

const def = (ports: string, ...lines: string[]) =>
  `pub def Keep${ports} {\n${lines.map((line) => `\t${line}\n`).join('')}}\n`;
const keep = (...lines: string[]) => def('(on bool) (res bool)', ...lines);
const twice = (...lines: string[]) => keep('a Not', 'b Not', '---', ...lines);
const straight = { output: keep(':on -> :res'), safe: true };

testRule('double-negation', {
  valid: {
    'one negation': keep('not Not', '---', ':on -> not -> :res'),
    'the first result is needed too': def(
      '(on bool) (res bool, off bool)',
      'a Not',
      'b Not',
      '---',
      ':on -> a -> [:off, b -> :res]',
    ),
    'the second has another sender': def(
      '(on bool, off bool) (res bool)',
      'a Not',
      'b Not',
      '---',
      ':on -> a',
      '[a, :off] -> b -> :res',
    ),
    "the package's own Not": `#extern(custom_not)\ndef Not(data bool) (res bool)\n${twice(':on -> a -> b -> :res')}`,
  },
  invalid: {
    'in one chain': {
      code: twice(':on -> a -> «b» -> :res'),
      message: '`b` undoes the negation by `a`',
      hint: 'remove `a` and `b`, and write `:on -> :res`',
      ...straight,
    },
    'in three connections': { code: twice('b -> :res', 'a:res -> «b:data»', ':on -> a'), ...straight },
    'split after the second': { code: twice(':on -> a -> «b»', 'b -> :res'), ...straight },
    'split after the first': { code: twice(':on -> a', 'a -> «b» -> :res'), ...straight },
    'on one line': { code: keep('a Not, b Not', '---', ':on -> a -> «b» -> :res'), release: '0.31', ...straight },
    'in a branch': {
      code: def('(on bool) (x bool, y bool)', 'a Not', 'b Not', '---', ':on -> [:x, a -> «b» -> :y]'),
      output: def('(on bool) (x bool, y bool)', ':on -> [:x, :y]'),
    },
    'between two fan-outs': {
      code: def('(on bool) (x bool, y bool, z bool)', 'a Not', 'b Not', '---', ':on -> [:x, a -> «b» -> [:y, :z]]'),
      output: def('(on bool) (x bool, y bool, z bool)', ':on -> [:x, :y, :z]'),
    },
    'three in a row': {
      code: keep('c Not', 'b Not', 'a Not', '---', ':on -> a -> «b» -> c -> :res'),
      output: keep('c Not', '---', ':on -> c -> :res'),
    },
    'a result that is an operand': {
      code: twice(':on -> a -> «b»', '(b && true) -> :res'),
      release: '0.31',
      hint: 'remove `a` and `b`, and use `:on` as it is',
      output: null,
    },
  },
});
