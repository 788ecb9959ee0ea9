import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const held = (range: string, way: string) => ({
  code: neva`
    def Main(start any) (stop any) {
      lock Lock<any>
      wait Wait
      ---
      :start -> ${range} -> [${way}, wait]
      wait -> lock:sig
      lock -> :stop
    }
  `,
  release: '0.31',
});
const zipped = (left: string, right: string) => neva`
  import {
    streams
  }

  def Main(start any) (stop any) {
    range streams.Range
    zip streams.Zip<int, int>
    ---
    :start -> [0 -> range:from, 5 -> range:to]
    range -> [zip:${left}, ${right}]
    zip -> :stop
  }
`;

testRule('back-pressure', {
  valid: {
    'the last item passes a full lock': held('0..2', 'lock:data'),
    'a node on the way holds one more': held('0..3', '1 -> lock:data'),
    'the end of another stream': {
      code: neva`
        def Main(start any) (stop any) {
          lock Lock<any>
          wait Wait
          ---
          :start -> [0..9 -> lock:data, 0..5 -> wait]
          wait -> lock:sig
          lock -> :stop
        }
      `,
      release: '0.31',
    },
    'two collectors': neva`
      import {
        lists
        streams
      }

      pub def Both(data stream<int>) (res list<int>) {
        list lists.FromStream<int>
        wait streams.Wait
        lock Lock<list<int>>
        ---
        :data -> [list -> lock:data, wait -> lock:sig]
        lock -> :res
      }
    `,
    'a zip that reads in step': zipped('left', 'zip:right'),
  },
  invalid: {
    'one item too many': {
      ...held('0..3', '«lock:data»'),
      message:
        'the stream backs up at `lock:data`, because `lock` waits for the end of that same stream, so the program hangs',
      notes: /^`lock:sig` waits for the end of the stream/,
    },
    'a stream of unknown length': neva`
      import {
        streams
      }

      pub def Hold(data stream<int>) (res stream<int>) {
        wait streams.Wait
        lock Lock<stream<int>>
        ---
        :data -> [«lock:data», wait -> lock:sig]
        lock -> :res
      }
    `,
    'a stream under another name': neva`
      import {
        streams
      }

      pub type Items stream<int>

      pub def Hold(data Items) (res Items) {
        wait streams.Wait
        lock Lock<Items>
        ---
        :data -> [«lock:data», wait -> lock:sig]
        lock -> :res
      }
    `,
    'a switch divides it': neva`
      pub def Hold(data stream<int>) (res int) {
        kind Switch<stream<int>>
        lock Lock<int>
        ---
        :data -> [kind:data, stream<int>::Data -> kind:case[0], stream<int>::Close -> kind:case[1]]
        kind:case[0] -> «lock:data»
        kind:case[1] -> lock:sig
        lock -> :res
      }
    `,
    'a count that is taken from the stream': {
      code: neva`
        import {
          lists
          sync
        }

        pub def All(data stream<int>) (res any) {
          list lists.FromStream<int>
          size Len
          group sync.WaitGroup
          ---
          :data -> [«group:sig», list -> size -> group:count]
          group -> :res
        }
      `,
      notes: /^`group:count` waits/,
    },
    'a zip that reads one side first': {
      code: neva`
        import {
          streams
        }

        def Main(start any) (stop any) {
          zip streams.Zip<int, int>
          ---
          :start -> 0..2 -> [zip:first, «zip:second»]
          zip -> :stop
        }
      `,
      release: ['0.31', '0.32'],
    },
    'a loop that lets in more than it holds': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          items Switch<stream<int>>
          inc Inc
          done Gt
          cond Cond<int>
          ---
          :start -> [0 -> range:from, 30 -> range:to]
          range -> [items:data, stream<int>::Data -> items:case[0]]
          «[items:case[0], cond:else]» -> inc -> [cond:data, done:left, 99 -> done:right]
          done -> cond:if
          cond:then -> :stop
        }
      `,
      message: /^the loop through `\[items:case\[0\], cond:else\]` fills up/,
    },
  },
});
