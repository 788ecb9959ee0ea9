import { def, ECHO, RISKY, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const attempt = (body: string) => RISKY + def('pub def Try(data int) (res int, err error)', body);

testRule('invalid-guard', {
  valid: {
    'beside a written error': attempt('a IRisky?; b IRisky; ---; :data -> a -> b; b:res -> :res; b:err -> :err'),
  },
  invalid: {
    'no error to pass on': {
      code: ECHO + step('n Echo«?»; ---; :data -> n -> :res'),
      output: ECHO + step('n Echo; ---; :data -> n -> :res'),
    },
    'nowhere to pass it, said once': {
      code: RISKY + step('a IRisky«?»; b IRisky?; ---; :data -> a -> b -> :res'),
      hint: 'add `err error` to the outports of `Step`, or remove the `?` and connect `a:err`',
    },
    'connected as well': attempt('n IRisky«?»; ---; :data -> n; n:res -> :res; n:err -> :err'),
  },
});
