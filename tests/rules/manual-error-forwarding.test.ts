import { testRule } from '../support/rule-tester.js';

const def = (header: string, ...lines: string[]) => [`${header} {`, ...lines].join('\n\t') + '\n}\n';
const LOAD = '#extern(load)\ndef Load(id int) (res int, err error)\n';
const attempt = (...lines: string[]) => LOAD + def('pub def Try(id int) (res int, err error)', ...lines);
const twice = (second: string, ...lines: string[]) =>
  attempt('a Load?', second, '---', ':id -> a', 'a:res -> b', 'b:res -> :res', ...lines);

testRule('manual-error-forwarding', {
  valid: {
    guarded: attempt('load Load?', '---', ':id -> load -> :res'),
    'handled on the way': attempt('load Load', '---', ':id -> load', 'load:res -> :res', 'load:err -> [:err]'),
    'the only outport that the node uses': attempt('load Load', '---', ':id -> [load, :res]', 'load:err -> :err'),
    'the only outport of the component':
      LOAD +
      def(
        'pub def Try(id int) (err error)',
        'load Load',
        'del Del',
        '---',
        ':id -> load',
        'load:res -> del',
        'load:err -> :err',
      ),
    'an overloaded node':
      LOAD.replace('id int', 'id string') +
      attempt('load Load', '---', ':id -> load', 'load:res -> :res', 'load:err -> :err'),
    'beside a guard that is not merged': { code: twice('b Load', 'b:err -> :err'), release: '0.33' },
  },
  invalid: {
    alone: {
      code: attempt('load Load', '---', ':id -> load', '«load:err -> :err»', 'load:res -> :res'),
      release: ['0.26', '0.41'],
      hint: 'declare the node as `load Load?`, and remove this connection',
      output: attempt('load Load?', '---', ':id -> load', 'load:res -> :res'),
      safe: true,
    },
    'beside a guard': { code: twice('b Load', '«b:err -> :err»'), output: twice('b Load?') },
    'with a comment': { code: twice('b Load', '«b:err -> :err» // rare'), output: null },
  },
});
