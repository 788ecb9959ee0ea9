import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const sum = (reducer: string) => neva`
  import {
    streams
    time
  }

  pub def Sum(data stream<int>, init int) (res int) {
    reduce streams.Reduce<int, int>{${reducer}}
    ---
    :data -> reduce:data
    :init -> reduce:init
    reduce -> :res
  }

  def SlowAdd(left int, right int) (res int) {
    add Add
    pause Pause
    ---
    :left -> add:left
    :right -> add:right
    add -> pause:data
    pause -> :res
  }

  def Pause(data int) (res int) {
    delay time.Delay<int>
    ---
    :data -> [delay:data, $time.second -> delay:dur]
    delay -> :res
  }
`;

testRule('slow-reducer', {
  valid: {
    'it only computes': sum('Add'),
    'a release that waits': { code: sum('SlowAdd'), release: '0.39' },
  },
  invalid: {
    'a delay further in': {
      code: sum('«SlowAdd»'),
      release: ['0.40', '0.41'],
      message: '`SlowAdd` waits for `delay`, so the result of `reduce` may miss the last items',
    },
    'an answer through a fan-in': {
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
          big Gt
          cond Cond<int>
          inc Inc
          ---
          :right -> [big:left, 1 -> big:right]
          :left -> cond:data
          big -> cond:if
          cond:then -> inc
          [inc, cond:else] -> :res
        }
      `,
      message: /^`Count` answers through `\[inc, cond:else\]`/,
    },
  },
});
