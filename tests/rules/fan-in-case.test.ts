import { testRule } from '../support/rule-tester.js';

const release = ['0.28', '0.33'];
const route = (pattern: string) =>
  `pub def Route(day int, a int, b int) (hit int, miss any) {\n\t[:a, :b] -> :miss\n\t:day -> switch {\n\t\t${pattern} -> :hit\n\t\t_ -> del\n\t}\n}\nconst sunday int = 7\n`.replace(
    '{\n',
    '{\n\tdel Del\n\t---\n',
  );

testRule('fan-in-case', {
  valid: {
    'one constant': { code: route('6'), release },
    'a fan-in of ports': {
      code: 'pub def Route(day int, a int, b int) (hit int, miss int) {\n\t:day -> switch {\n\t\t[:a, :b] -> :hit\n\t\t_ -> :miss\n\t}\n}\n',
      release,
    },
  },
  invalid: {
    'a literal and a named constant': {
      code: route('«[6, $sunday]»'),
      release,
      message: 'this case compares each message with only one of `6` and `$sunday`, picked by chance',
    },
    'on a Switch node': {
      code: 'pub def Route(day int) (hit int) {\n\ts Switch<int>\n\t---\n\t:day -> s:data\n\t«[6, 7]» -> s:case[0]\n\ts:case[0] -> :hit\n}\n',
      release,
    },
  },
});
