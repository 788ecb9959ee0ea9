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
      message: '`SlowAdd` waits for `time.Delay`, so the result of `reduce` may miss the last item',
    },
  },
});
