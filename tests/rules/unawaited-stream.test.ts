import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('unawaited-stream', {
  valid: {
    'with Wait': neva`
      import {
        fmt
        streams
      }

      def Main(start any) (stop any) {
        chars streams.FromString
        wait streams.Wait
        ---
        :start -> 'ab' -> chars -> wait -> :stop
      }
    `,
    'its end is picked out': neva`
      import {
        fmt
        streams
      }

      def Main(start any) (stop any) {
        chars streams.FromString
        s Switch<stream<string>>
        ---
        :start -> 'ab' -> chars -> [s:data, stream<string>::Close -> s:case[0]]
        s:case[0] -> :stop
      }
    `,
    'a single item': {
      code: neva`
        import {
          fmt
          streams
        }

        def Main(start any) (stop any) {
          chars streams.FromString
          ---
          :start -> 'a' -> chars -> :stop
        }
      `,
      release: '0.39',
    },
    'an own component waits for its end': {
      code: neva`
        import {
          fmt
          streams
        }

        def Main(start any) (stop any) {
          last Last
          ---
          :start -> 1..4 -> last -> :stop
        }

        def Last(data stream<int>) (res stream<int>) {
          cond Cond<stream<int>>
          ---
          :data -> [cond:data, .last -> cond:if]
          cond:then -> :res
        }
      `,
      release: '0.31',
    },
    'outside Main': neva`
      import {
        fmt
        streams
      }

      def Main(start any) (stop any) {
        chars streams.FromString
        ---
        :start -> 'ab' -> chars -> :stop
      }
    `.replace('Main', 'Chars'),
  },
  invalid: {
    directly: {
      code: neva`
        import {
          fmt
          streams
        }

        def Main(start any) (stop any) {
          chars streams.FromString
          ---
          :start -> 'ab' -> chars -> «:stop»
        }
      `,
      message: 'the stream from `chars:res` ends the program as soon as it opens',
      hint: 'put a `streams.Wait` node before `:stop`',
    },
    'out of a component': neva`
      import {
        fmt
        streams
      }

      def Main(start any) (stop any) {
        letters Letters
        ---
        :start -> letters -> «:stop»
      }

      def Letters(sig any) (res stream<string>) {
        chars streams.FromString
        ---
        :sig -> 'ab' -> chars -> :res
      }
    `,
    'inside the last node': {
      code: neva`
        import {
          fmt
          streams
        }

        def Main(start any) (stop any) {
          count Count
          ---
          :start -> count -> «:stop»
        }

        def Count(sig any) (done any) {
          :sig -> 1..4 -> :done
        }
      `,
      release: '0.31',
      hint: 'put a `Wait` node before `:done` in `Count`',
    },
    'item by item through a printer': {
      code: neva`
        import {
          fmt
          streams
        }

        def Main(start any) (stop any) {
          println fmt.Println<any>
          ---
          :start -> 1..4 -> println -> «:stop»
        }
      `,
      release: '0.31',
      message: 'the stream from `1..4` ends the program at its first item',
      hint: 'handle the items in a `For` node, and put a `Wait` node before `:stop`',
    },
  },
});
