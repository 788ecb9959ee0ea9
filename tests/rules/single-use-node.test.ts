import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const SUM = neva`
  def Sum(to int) (res int) {
    range streams.Range
    reduce streams.Reduce<int, int>{Add}
    ---
    :to -> [range:to, 0 -> range:from, 0 -> reduce:init]
    range -> reduce:data
    reduce -> :res
  }
`;

testRule('single-use-node', {
  valid: {
    'one stream': neva`
      import {
        streams
      }

      def Main(start any) (stop any) {
        sum Sum
        ---
        :start -> 5 -> sum -> :stop
      }

      ${SUM}
    `,
    'a component that may be asked once': neva`
      import {
        streams
      }

      pub ${SUM}
    `,
    'a stream that is handed to a component': neva`
      import {
        streams
      }

      pub def Total(data stream<int>, init int) (res int) {
        inner Inner
        ---
        :data -> inner:data
        :init -> inner:init
        inner -> :res
      }

      def Inner(data stream<int>, init int) (res int) {
        reduce streams.Reduce<int, int>{Add}
        ---
        :data -> reduce:data
        :init -> reduce:init
        reduce -> :res
      }
    `,
    'one of two branches': neva`
      import {
        strconv
        streams
      }

      def Main(start any) (stop any) {
        atoi strconv.Atoi
        sum Sum
        ---
        :start -> 'x' -> atoi
        [atoi:res, atoi:err] -> 3 -> sum -> :stop
      }

      ${SUM}
    `,
    'a release whose `Args` answers again': neva`
      import {
        os
      }

      def Main(start any) (stop any) {
        a Pass<int>
        b Pass<int>
        args os.Args
        ---
        :start -> [2 -> a, 3 -> b]
        [a, b] -> args -> :stop
      }
    `,
    'two streams, where the first result is enough': neva`
      import {
        streams
      }

      def Main(start any) (stop any) {
        a Pass<int>
        b Pass<int>
        range streams.Range
        reduce streams.Reduce<int, int>{Add}
        ---
        :start -> [2 -> a, 3 -> b]
        [a, b] -> [range:to, 0 -> range:from, 0 -> reduce:init]
        range -> reduce:data
        reduce -> :stop
      }
    `,
  },
  invalid: {
    'a handler that runs for each item': neva`
      import {
        streams
      }

      pub def Sums(data stream<int>) (res stream<int>) {
        map streams.Map<int, int>{Sum}
        ---
        :data -> map -> :res
      }

      ${SUM.replace('reduce ', '«reduce» ')}
    `,
    'two streams in a component': {
      code: neva`
        import {
          streams
          sync
        }

        def Main(start any) (stop any) {
          a Pass<int>
          b Pass<int>
          sum Sum
          both sync.WaitGroup
          ---
          :start -> [2 -> both:count, 2 -> a, 3 -> b]
          [a, b] -> sum -> both:sig
          both -> :stop
        }

        ${SUM.replace('reduce ', '«reduce» ')}
      `,
      message: '`reduce` serves only one stream and then stalls, but it is given more, so the program hangs',
    },
    'two streams directly': neva`
      import {
        streams
        sync
      }

      def Main(start any) (stop any) {
        a Pass<int>
        b Pass<int>
        range streams.Range
        «reduce» streams.Reduce<int, int>{Add}
        both sync.WaitGroup
        ---
        :start -> [2 -> both:count, 2 -> a, 3 -> b]
        [a, b] -> [range:to, 0 -> range:from, 0 -> reduce:init]
        range -> reduce:data
        reduce -> both:sig
        both -> :stop
      }
    `,
    'the arguments twice': {
      code: neva`
        import {
          os
          sync
        }

        def Main(start any) (stop any) {
          a Pass<int>
          b Pass<int>
          «args» os.Args
          both sync.WaitGroup
          ---
          :start -> [2 -> both:count, 2 -> a, 3 -> b]
          [a, b] -> args -> both:sig
          both -> :stop
        }
      `,
      release: '0.38',
      message: /only one request/,
    },
  },
});
