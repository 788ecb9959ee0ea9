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
  },
  invalid: {
    'an operand for a stream': {
      ...scale('2 -> «mul:right»'),
      message: '`mul:right` gets one message, but `mul` needs a new one for each item',
      hint: 'send it again each time: trigger it from `.data`',
    },
    'a step for a loop': {
      code: neva`
        def Main(start any) (stop any) {
          seed Pass<int>
          add Add
          back Pass<int>
          ---
          :start -> [0 -> seed, 1 -> «add:right»]
          [seed, back] -> add:left
          add -> [back, :stop]
        }
      `,
      message: /for each lap/,
    },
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
  },
});
