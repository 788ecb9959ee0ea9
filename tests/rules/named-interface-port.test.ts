import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('named-interface-port', {
  valid: {
    unnamed: 'pub interface IStep(int) (int)\n',
    'two ports on a side': 'pub interface IJoin(left int, right int) (res int, err error)\n',
    'ports that need their names': 'pub interface ICheck([parts] int) (err error)\n',
    'a component': neva`
      #extern(step)
      pub def Step(id int) (res int)
    `,
    'before the guide asked for it': { code: 'pub interface IStep(data int) (res int)\n', release: '0.40' },
  },
  invalid: {
    'both sides': {
      code: 'pub interface IStep<T>(«data» list<T>) («res» T)\n',
      hint: [/^write `\(list<T>\)`/, /^write `\(T\)`/],
      output: null,
    },
  },
});
