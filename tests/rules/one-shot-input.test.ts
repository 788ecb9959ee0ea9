import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const old = (code: string) => ({ code, release: '0.31' });
const scale = (factor: string, range = '0..3') =>
  old(
    neva`
      def Main(start any) (stop any) {
        items Pass<stream<int>>
        mul Mul<int>
        ---
        :start -> [${range} -> items -> .data -> mul:left, ${factor}]
        mul -> :stop
      }
    `,
  );
const countdown = (started: string, fed: string) => neva`
  def Main(start any) (stop any) {
    first Pass<int>
    sub Sub
    done Switch<int>
    del Del
    ---
    :start -> ${started}
    [first, done:else] -> ${fed}
    sub -> [done:data, 0 -> done:case[0]]
    done:case[0] -> :stop
  }
`;

testRule('one-shot-input', {
  valid: {
    'one item': scale('2 -> mul:right', '0..1'),
    'a bare constant': old(neva`
      def Main(start any) (stop any) {
        items Pass<stream<int>>
        mul Mul<int>
        ---
        :start -> 0..3 -> items -> .data -> mul:left
        2 -> mul:right
        mul -> :stop
      }
    `),
    'a constant for each item': old(neva`
      def Main(start any) (stop any) {
        items Pass<stream<int>>
        mul Mul<int>
        ---
        :start -> 0..3 -> items -> .data -> [mul:left, 2 -> mul:right]
        mul -> :stop
      }
    `),
    'the start value of a reduction': old(neva`
      def Main(start any) (stop any) {
        sum Reduce<int, int>{Add<int>}
        ---
        :start -> [0..3 -> sum:data, 0 -> sum:init]
        sum -> :stop
      }
    `),
    'only the end is paired': neva`
      import {
        streams
      }

      def Main(start any) (stop any) {
        range streams.Range
        end Switch<stream<int>>
        lock Lock<any>
        ---
        :start -> [0 -> range:from, 3 -> range:to, lock:data]
        range -> [end:data, stream<int>::Close -> end:case[0]]
        end:case[0] -> lock:sig
        lock -> :stop
      }
    `,
    'the way out of a loop': neva`
      def Main(start any) (stop any) {
        seed Pass<int>
        inc Inc
        lt Lt
        cond Cond<int>
        lock Lock<any>
        ---
        :start -> [0 -> seed, lock:data]
        [seed, cond:then] -> inc -> [cond:data, lt:left, 9 -> lt:right]
        lt -> cond:if
        cond:else -> lock:sig
        lock -> :stop
      }
    `,
    'an inport that may get as many': old(neva`
      pub def Scale(data stream<int>, by int) (res int) {
        mul Mul<int>
        ---
        :data -> .data -> mul:left
        :by -> mul:right
        mul -> :res
      }
    `),
    'the first result is all that `:stop` needs': scale('2 -> mul:right'),
  },
  invalid: {
    'one for each list in a component': neva`
      import {
        streams
      }

      pub def Hold(data list<int>) (res stream<int>) {
        items streams.FromList<int>
        lock Lock<stream<int>>
        ---
        :data -> [items -> lock:data, «lock:sig»]
        lock -> :res
      }
    `,
    'a lock that lets one item through': neva`
      import {
        streams
      }

      def Main(start any) (stop any) {
        range streams.Range
        lock Lock<stream<int>>
        wait streams.Wait
        ---
        :start -> [0 -> range:from, 2 -> range:to, «lock:sig»]
        range -> lock:data
        lock -> wait -> :stop
      }
    `,
    'a turn without `done`': {
      code: neva`
        import {
          streams
          sync
        }

        def Main(start any) (stop any) {
          just streams.Just<int>
          turn sync.Turn<stream<int>>
          wait streams.Wait
          ---
          :start -> 1 -> just -> turn:data
          turn -> wait -> [«turn:done», :stop]
        }
      `,
      hint: /^send to `turn:done`/,
    },
    'an operand for a stream': {
      code: neva`
        def Main(start any) (stop any) {
          items Pass<stream<int>>
          mul Mul<int>
          del Del
          ---
          :start -> [0..3 -> items -> .data -> mul:left, 2 -> «mul:right»]
          mul -> switch {
            4 -> :stop
            _ -> del
          }
        }
      `,
      release: '0.31',
      severity: 'error',
      message: '`mul:left` gets a message for each of 3 items, `mul:right` for only 1, so the program hangs',
      hint: 'send it again each time: trigger `2` from `.data`',
      output: neva`
        def Main(start any) (stop any) {
          items Pass<stream<int>>
          mul Mul<int>
          del Del
          ---
          :start -> 0..3 -> items -> .data -> [mul:left, 2 -> mul:right]
          mul -> switch {
            4 -> :stop
            _ -> del
          }
        }
      `,
    },
    'an operand for a loop whose value is fanned out': {
      code: countdown('[9 -> first, 3 -> «sub:right»]', '[del, sub:left]'),
      output: countdown('9 -> first', '[del, sub:left, 3 -> sub:right]'),
    },
    'a constant that is all that its trigger feeds has no fix': {
      code: countdown('[9 -> first, go]\n\tgo -> 3 -> «sub:right»', '[del, sub:left]').replace(
        '\t---',
        '\tgo Pass<any>\n\t---',
      ),
      output: null,
    },
    'a value that a loop in a helper needs on every lap': {
      code: neva`
        def Main(start any) (stop any) {
          climb Climb
          ---
          :start -> [0 -> climb:from, 2 -> climb:step]
          climb -> :stop
        }

        def Climb(from int, step int) (res int) {
          add Add
          low Lt
          again Cond<int>
          ---
          [:from, again:then] -> add:left
          :step -> «add:right»
          add -> [again:data, low:left, 9 -> low:right]
          low -> again:if
          again:else -> :res
        }
      `,
      severity: 'error',
      message: /^`add:left` gets a message on every lap, `add:right` only on the first/,
      hint: /^carry it round: declare `keep Cond<int>`, .* write `\[:step, again2\] -> keep:data`, `keep:then -> \[add:right, again2\]`/,
    },
    'an operand, which has no address': {
      code: neva`
        def Main(start any) (stop any) {
          climb Climb
          ---
          :start -> [0 -> climb:from, 2 -> climb:step]
          climb -> :stop
        }

        def Climb(from int, step int) (res int) {
          sum Pass<int>
          value Pass<int>
          low Pass<int>
          again Cond<int>
          ---
          [:from, again:then] -> value
          «(value + :step)» -> sum
          sum -> [again:data, low]
          (low < 9) -> again:if
          again:else -> :res
        }
      `,
      release: '0.31',
      severity: 'error',
      hint: /^carry it round: pass the value through a `Cond`/,
    },
  },
});
