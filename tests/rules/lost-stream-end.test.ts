import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const SMALL = neva`
  def Small(data int) (res bool) {
    (:data < 2) -> :res
  }
`;

testRule('lost-stream-end', {
  valid: {
    'the branches are merged at once': {
      code: neva`
        pub def Run(data stream<int>) (res any) {
          cond Cond<stream<int>>
          small Small
          wait Wait
          ---
          :data -> [cond:data, .data -> small -> cond:if]
          [cond:then, cond:else] -> wait -> :res
        }

        ${SMALL}
      `,
      release: '0.31',
    },
    'the condition looks at `last`': {
      code: neva`
        pub def Run(data stream<int>) (res any) {
          cond Cond<stream<int>>
          small Small
          wait Wait
          or Or
          ---
          :data -> [cond:data, .data -> small -> or:left, .last -> or:right]
          or -> cond:if
          cond:then -> wait -> :res
        }

        ${SMALL}
      `,
      release: '0.31',
    },
    'no collector waits': {
      code: neva`
        pub def Run(data stream<int>) (res any) {
          cond Cond<stream<int>>
          small Small
          ---
          :data -> [cond:data, .data -> small -> cond:if]
          cond:then -> :res
        }

        ${SMALL}
      `,
      release: '0.31',
    },
    'whichever side of a split ends': {
      code: neva`
        pub def Run(data stream<int>) (res any) {
          split Split<int>{Small}
          a Wait
          b Wait
          ---
          :data -> split
          split:then -> a
          split:else -> b
          [a, b] -> :res
        }

        ${SMALL}
      `,
      release: '0.31',
    },
    'both sides of a new split end': neva`
      import {
        streams
      }

      pub def Run(data stream<bool>) (yes any, no any) {
        split streams.Split<bool>{Not}
        a streams.Wait
        b streams.Wait
        ---
        :data -> split
        split:then -> a -> :yes
        split:else -> b -> :no
      }
    `,
    'one message at a time': neva`
      import {
        lists
        sync
      }

      pub def Run(data stream<int>) (res list<int>) {
        kind Switch<stream<int>>
        square Square
        wrap Union<stream<int>>
        list lists.FromStream<int>
        turn sync.Turn<stream<int>>
        ---
        :data -> turn:data
        turn -> [kind:data, stream<int>::Data -> kind:case[0]]
        kind:case[0] -> square -> [wrap:data, stream<int>::Data -> wrap:tag]
        [wrap, kind:else] -> [list -> :res, turn:done]
      }

      def Square(data int) (res int) {
        mul Mul
        ---
        :data -> [mul:left, mul:right]
        mul -> :res
      }
    `,
    'a filter beside the way to `:stop`': {
      code: neva`
        def Main(start any) (stop any) {
          filter Filter<int>{predicate Small}
          wait Wait
          del Del
          ---
          :start -> [:stop, 0..5 -> filter -> wait -> del]
        }

        ${SMALL}
      `,
      release: '0.31',
    },
  },
  invalid: {
    'items are routed by their data': {
      code: neva`
        pub def Run(data stream<int>) (res any) {
          cond Cond<stream<int>>
          small Small
          wait Wait
          ---
          :data -> [cond:data, .data -> small -> cond:if]
          «cond:then» -> wait -> :res
        }

        ${SMALL}
      `,
      release: '0.31',
      message: /^the end of the stream leaves by `cond:else` and never by `cond:then`, where it is awaited/,
    },
    'both sides of an old split': {
      code: neva`
        pub def Run(data stream<int>) (res any) {
          split Split<int>{Small}
          a Wait
          b Wait
          lock Lock<any>
          ---
          :data -> split
          «split:then» -> a -> lock:data
          split:else -> b -> lock:sig
          lock -> :res
        }

        ${SMALL}
      `,
      release: '0.31',
    },
    '`Close` takes the shorter way': {
      code: neva`
        import {
          lists
        }

        pub def Run(data stream<int>) (res list<int>) {
          kind Switch<stream<int>>
          square Square
          wrap Union<stream<int>>
          list lists.FromStream<int>
          ---
          :data -> [kind:data, stream<int>::Data -> kind:case[0]]
          kind:case[0] -> square -> [wrap:data, stream<int>::Data -> wrap:tag]
          «[wrap, kind:else]» -> [list -> :res]
        }

        def Square(data int) (res int) {
          mul Mul
          ---
          :data -> [mul:left, mul:right]
          mul -> :res
        }
      `,
      message: /can overtake items/,
    },
    'an empty stream': {
      code: neva`
        import {
          streams
        }

        def Main(start any) (stop any) {
          «range» streams.Range
          wait streams.Wait
          ---
          :start -> 2 -> [range:from, range:to]
          range -> wait -> :stop
        }
      `,
      release: ['0.37', '0.39'],
    },
    'a range that overshoots': {
      code: neva`
        def Main(start any) (stop any) {
          wait Wait
          ---
          :start -> «2..2» -> wait -> :stop
        }
      `,
      release: '0.31',
      message: /counts down without end/,
    },
    'a filter that rejects the last item': {
      code: neva`
        def Main(start any) (stop any) {
          «filter» Filter<int>{predicate Small}
          wait Wait
          ---
          :start -> 0..3 -> filter -> wait -> :stop
        }

        ${SMALL}
      `,
      release: '0.31',
    },
    'the wrong side of a split': {
      code: neva`
        def Main(start any) (stop any) {
          split Split<int>{Small}
          wait Wait
          ---
          :start -> 0..3 -> split
          «split:then» -> wait -> :stop
        }

        ${SMALL}
      `,
      release: '0.31',
    },
    'a filter of unknown items': {
      code: neva`
        pub def Run(data stream<int>) (res any) {
          «filter» Filter<int>{predicate Small}
          wait Wait
          ---
          :data -> filter -> wait -> :res
        }

        ${SMALL}
      `,
      release: '0.31',
    },
    'a loop that never gets the first item': {
      code: neva`
        def Main(start any) (stop any) {
          split Split<int>{Small}
          «large» For<int>{Small}
          wait Wait
          small Del
          done Del
          ---
          :start -> 0..3 -> [split, wait -> :stop]
          split:then -> small
          split:else -> large -> done
        }

        ${SMALL}
      `,
      release: '0.31',
      message: /^`large` starts only at the item with index 0/,
    },
  },
});
