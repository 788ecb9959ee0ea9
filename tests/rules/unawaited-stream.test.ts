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
    'no output is lost': {
      code: neva`
        import {
          fmt
          streams
        }

        def Main(start any) (stop any) {
          chars streams.FromString
          ---
          :start -> 'ab' -> chars -> :stop
        }
      `,
    },
  },
  invalid: {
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
      message: 'the stream from `1..4` ends the program before its last item, so output is lost',
      hint: 'handle the items in a `For` node, and put a `Wait` node before `:stop`',
    },
    'out of a component, as soon as it opens': {
      code: neva`
        import {
          fmt
          streams
        }

        def Main(start any) (stop any) {
          spell Spell
          ---
          :start -> 'ab' -> spell -> «:stop»
        }

        def Spell(text string) (res stream<string>) {
          chars streams.FromString
          show streams.ForEach<string>{fmt.Println<string>}
          del Del
          ---
          :text -> chars -> show
          show:res -> :res
          show:err -> del
        }
      `,
      message: /^the stream from `chars:res` in `Spell` ends the program/,
    },
  },
});
