import { step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('incomplete-declaration', {
  valid: {
    'an extern sink': '#extern(sink)\npub def Sink(data int) ()\n',
    'the standard library': '//- builtin/types.neva\npub type any\npub type int\n',
  },
  invalid: {
    'a type': 'pub type «Id»\n',
    'no inport': 'pub interface ISource«()» (res int)\n',
    'no outport': 'pub interface ISink(data int) «()»\n',
    'no body': { code: 'pub def «Keep»(data int) (res int)\n', message: '`Keep` has no body' },
    'no connection': { code: 'pub def «Keep»(data int) (res int) {}\n', hint: /`:data -> … -> :res`/ },
    'an enum of one': { code: step(':data -> :res', '«enum { Only }»', 'any'), release: '0.31', severity: 'error' },
  },
});
