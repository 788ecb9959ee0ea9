import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('type-cycle', {
  valid: {
    'through a list': 'pub type Tree struct { kids list<Tree> }\n',
    'through maybe': {
      code: neva`
        type Link struct { next maybe<Link> }

        pub def Step(data Link) (res Link) {
          :data -> :res
        }
      `,
      release: ['0.31', '0.41'],
    },
  },
  invalid: {
    'a field': {
      code: neva`
        type «Link» struct { next Link }

        pub def Step(data Link) (res Link) {
          :data -> :res
        }
      `,
      message: 'type `Link` contains itself',
      severity: 'error',
    },
    'one finding for a cycle and its users': {
      code: neva`
        pub type User A
        type «A» B
        type B A
      `,
      notes: '`B` contains `A`',
      severity: 'warning',
    },
    'through a stream': 'pub type «Feed» stream<Feed>\n',
    'growing arguments': { code: 'pub type «Nest»<T> list<Nest<dict<T>>>\n', severity: 'warning' },
  },
});
