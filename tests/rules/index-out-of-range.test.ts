import { testRule } from '../support/rule-tester.js';

const pick = (index: string, errors = 'at:res -> :stop\n\tat:err -> panic') => `import {\n\tlists\n\truntime\n}
const primes list<int> = [2, 3, 5]
def Main(start any) (stop any) {
	at lists.At<int>${errors.includes('panic') ? '\n\tpanic runtime.Panic' : ''}
	---
	:start -> [$primes -> at:data, ${index} -> at:idx]
	${errors}
}\n`;

testRule('index-out-of-range', {
  valid: {
    'the last index': pick('2'),
    'the first, from the end': pick('-3'),
    'an unknown list':
      'import { lists }\npub def Tenth(data list<int>) (res int, err error) {\n\tat lists.At<int>?\n\t---\n\t:data -> [at:data, 9 -> at:idx]\n\tat:res -> :res\n}\n',
  },
  invalid: {
    'a release that crashes': {
      code: pick('«3»'),
      release: '0.37',
      message: 'the list has 3 items, so the index 3 crashes the program',
      hint: 'use an index from `-3` to `2`',
      severity: 'error',
    },
    'the error may end the program first': {
      code: pick('«3»', '[at:res, at:err] -> :stop'),
      release: '0.37',
      severity: 'warning',
    },
    'a release that only fails': {
      code: pick('«-4»'),
      release: '0.38',
      message: /makes `at` fail$/,
      severity: 'warning',
    },
  },
});
