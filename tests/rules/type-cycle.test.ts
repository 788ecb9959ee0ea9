import { step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('type-cycle', {
  valid: {
    'through a list': 'pub type Tree struct { kids list<Tree> }\n',
    'through maybe': {
      code: `type Link struct { next maybe<Link> }\n${step(':data -> :res', 'Link')}`,
      release: ['0.31', '0.41'],
    },
  },
  invalid: {
    'a field': {
      code: `type «Link» struct { next Link }\n${step(':data -> :res', 'Link')}`,
      message: 'type `Link` contains itself',
      severity: 'error',
    },
    'one finding for a cycle and its users': {
      code: 'pub type User A\ntype «A» B\ntype B A\n',
      notes: '`B` contains `A`',
      severity: 'warning',
    },
    'through a stream': 'pub type «Feed» stream<Feed>\n',
    'growing arguments': { code: 'pub type «Nest»<T> list<Nest<dict<T>>>\n', severity: 'warning' },
  },
});
