import { testRule } from '../support/rule-tester.js';

const def = (header: string, ...lines: string[]) => [`${header} {`, ...lines].join('\n\t') + '\n}\n';
const relay = (nodes: string[], ...lines: string[]) =>
  def('pub def Relay(id int) (res any)', ...nodes, '---', ...lines);
const [A, B, C] = ['a', 'b', 'c'].map((name) => `${name} Pass<int>`);
const SHOW = '#extern(show)\ndef Show(id int) (res string)\n';
const LOAD = '#extern(load)\ndef Load(id int) (res int, err error)\n';
const attempt = (nodes: string[], ...lines: string[]) =>
  LOAD + def('pub def Try(id int) (res any, err error)', ...nodes, '---', ...lines);
const route = (...lines: string[]) =>
  def(
    'pub def Route(id int, one int) (a any, b any)',
    'route Switch<int>',
    '---',
    ':id -> route:data',
    ...lines,
    'route:else -> :b',
  );

testRule('unchained-connections', {
  valid: {
    chained: relay([A, B], ':id -> a -> b -> :res'),
    'a node with two inports': relay(['add Add'], ':id -> [add:left, add:right]', 'add -> :res'),
    'a node with two outports': attempt(['load Load'], ':id -> load', 'load:res -> :res', 'load:err -> :err'),
    'into a fan-in': relay([A, B], ':id -> [a, b]', '[a, b] -> :res'),
    'a comment on the second': relay([A], ':id -> a', '// hand it back', 'a -> :res'),
    'too long a line': { code: relay([A], ':id -> a', 'a -> :res'), options: { maxLineLength: 16 } },
    'the only field of a struct': relay(['box Struct<struct { id int }>'], ':id -> box:id', 'box -> :res'),
    'a guard where the compiler may pick err': {
      code: attempt(['load Load?'], ':id -> load', 'load:res -> :res'),
      release: '0.31',
    },
    'an overload that would have to fit the new end':
      SHOW + relay(['inc Inc', 'show Show'], ':id -> inc -> show', 'show -> :res'),
    'an overload where hints come from the second link': {
      code: relay([A, 'inc Inc'], ':id -> a -> inc', 'inc -> :res'),
      release: '0.33',
    },
    'a sender to err that would no longer be merged': `#extern(fail)\ndef Fail(id int) (res error)\n${LOAD}${def('pub def Try(id int, bad int) (res any, err error)', 'load Load?', 'fail Fail', '---', ':id -> load -> :res', ':bad -> fail', 'fail -> :err')}`,
    'a name that is not written yet, and that another fix may change':
      def('def Step(id int) (id int, odd int)', ':id -> [:id, :odd]') +
      relay(['step Step'], ':id -> step', 'step:id -> :res'),
    'a bypass': def(
      'pub def Merge([ids] int) (res int)',
      'merge FanIn<int>',
      '---',
      ':ids[*] -> merge:data[*]',
      'merge -> :res',
    ),
  },
  invalid: {
    'a line of them, out of order': {
      code: relay([A, B], 'b:res -> :res', '', ':id -> «a:data» // in', '', 'a:res -> b'),
      message: '3 connections can be one chain through `a`',
      hint: 'write `:id -> a -> b -> :res`',
      output: relay([A, B], ':id -> a -> b -> :res // in'),
      safe: true,
    },
    'as far as the line allows': {
      code: relay([A, B, C], ':id -> «a»', 'a -> b', 'b -> «c»', 'c -> :res'),
      options: { maxLineLength: 16 },
      output: relay([A, B, C], ':id -> a -> b', 'b -> c -> :res'),
    },
    'a fan-out of several lines': {
      code: relay([A, B, C], ':id -> «a»', 'a -> [', '\tb,', '\tc', ']', '[b, c] -> :res'),
      output: relay([A, B, C], ':id -> a -> [', '\tb,', '\tc', ']', '[b, c] -> :res'),
    },
    'a case': {
      code: route(':one -> «route:case[0]»', 'route:case[0] -> :a'),
      output: route(':one -> route:case[0] -> :a'),
    },
    'a guard': {
      code: attempt(['load Load?'], ':id -> «load»', 'load:res -> :res'),
      output: attempt(['load Load?'], ':id -> load -> :res'),
    },
    'an overload as the link': {
      code: relay(['inc Inc'], ':id -> «inc»', 'inc -> :res'),
      output: relay(['inc Inc'], ':id -> inc -> :res'),
    },
  },
});
