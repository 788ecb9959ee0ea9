import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('spinning-reducer', {
  valid: {
    'a release that takes an answer only with an item': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          count streams.Reduce<int, int>{Count}
          ---
          :start -> [0 -> range:from, 3 -> range:to, 0 -> count:init]
          range -> count:data
          count -> :stop
        }

        def Count(left int, right int) (res int) {
          inc Inc
          del Del
          ---
          :left -> inc -> :res
          :right -> del
        }
      `,
      release: '0.39',
    },
  },
  invalid: {
    'it drops the item': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          count streams.Reduce<int, int>{«Count»}
          ---
          :start -> [0 -> range:from, 3 -> range:to, 0 -> count:init]
          range -> count:data
          count -> :stop
        }

        def Count(left int, right int) (res int) {
          inc Inc
          del Del
          ---
          :left -> inc -> :res
          :right -> del
        }
      `,
      release: ['0.40', '0.41'],
      message: /^`Count` answers without waiting for `:right`, so `count` spins/,
    },
  },
});
