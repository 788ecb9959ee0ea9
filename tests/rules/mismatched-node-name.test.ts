import { testRule } from '../support/rule-tester.js';

const def = (header: string, ...lines: string[]) => [`${header} {`, ...lines].join('\n\t') + '\n}\n';
const RELAY = 'pub def Relay(data string) (res string)';
const relay = (node: string) =>
  `import { strings }\n${def(RELAY, node, '---', `:data -> ${node.split(/[« »]+/).find(Boolean)} -> :res`)}`;
const wrapped = (name: string) =>
  `interface IStep(string) (string)\n${def('def Run(data string) (res string)', 'inner IStep', '---', ':data -> inner -> :res')}${relay(`${name} Run{strings.ToUpper}`)}`;

testRule('mismatched-node-name', {
  valid: {
    'the same name': relay('to_upper strings.ToUpper'),
    'a longer name': relay('title_to_upper strings.ToUpper'),
    'both names, and a slot': wrapped('run_to_upper'),
    'two of a kind': def(RELAY, 'a Pass<string>', 'b Pass<string>', '---', ':data -> a -> b -> :res'),
    'a keyword': def(
      'pub def Box(data int) (res any)',
      'box Struct<struct { id int }>',
      '---',
      ':data -> box:id',
      'box -> :res',
    ),
    'before the guide asked for it': { code: relay('shout strings.ToUpper'), release: '0.33' },
  },
  invalid: {
    'another name': {
      code: relay('«shout» strings.ToUpper'),
      message: 'the node `shout` is not named after `ToUpper`',
      output: relay('to_upper strings.ToUpper'),
      safe: true,
    },
    'only the wrapper': { code: wrapped('«run»'), output: wrapped('run_to_upper') },
  },
});
