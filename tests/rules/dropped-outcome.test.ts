import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const PARTS = neva`
  #extern(toss)
  def Toss(sig any) (res bool)

  #extern(fetch)
  def Fetch(sig any) (res any, err error)
`;
const TRY = neva`
  def Try(sig any) (res any) {
    fetch Fetch
    del Del
    ---
    :sig -> fetch
    fetch:res -> :res
    fetch:err -> del
  }
`;

testRule('dropped-outcome', {
  valid: {
    'both branches lead on': neva`
      ${PARTS}

      def Main(start any) (stop any) {
        toss Toss
        cond Cond<any>
        ---
        :start -> [cond:data, toss -> cond:if]
        [cond:then, cond:else] -> :stop
      }
    `,
    'the branch is never taken': neva`
      ${PARTS}

      def Main(start any) (stop any) {
        cond Cond<any>
        ---
        :start -> [cond:data, true -> cond:if]
        cond:then -> :stop
      }
    `,
    'the error panics': neva`
      import { runtime }

      ${PARTS}

      def Main(start any) (stop any) {
        fetch Fetch
        panic runtime.Panic
        ---
        :start -> fetch
        fetch:res -> :stop
        fetch:err -> panic
      }
    `,
    'printing does not fail': neva`
      import { fmt }

      ${PARTS}

      def Main(start any) (stop any) {
        p fmt.Println<any>
        del Del
        ---
        :start -> p
        p:res -> :stop
        p:err -> del
      }
    `,
    'there is another way to stop': neva`
      ${PARTS}

      def Main(start any) (stop any) {
        fetch Fetch
        toss Toss
        del Del
        ---
        :start -> [fetch, toss]
        [fetch:res, toss] -> :stop
        fetch:err -> del
      }
    `,
    'a later message takes the other branch': neva`
      import { streams }

      ${PARTS}

      def Main(start any) (stop any) {
        just streams.Just<any>
        s Switch<stream<any>>
        ---
        :start -> just -> [s:data, stream<any>::Close -> s:case[0]]
        s:case[0] -> :stop
      }
    `,
    'every bool has its case': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          toss Toss
          lock Lock<bool>
          all FanIn<any>
          del Del
          ---
          :start -> [lock:sig, toss -> lock:data]
          lock -> switch {
            true -> all[0]
            false -> all[1]
            _ -> del
          }
          all -> :stop
        }
      `,
      release: '0.31',
    },
    'a component that filters': neva`
      ${PARTS}

      pub ${TRY}
    `,
  },
  invalid: {
    'an unconnected branch': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          toss Toss
          «cond» Cond<any>
          ---
          :start -> [cond:data, toss -> cond:if]
          cond:then -> :stop
        }
      `,
      message: '`cond:else` is thrown away, and only `cond:then` leads on, so the program can hang',
      hint: 'send `cond:else` to a `runtime.Panic` node, or merge it with `cond:then` in a fan-in',
    },
    'a discarded error': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          fetch Fetch
          del Del
          ---
          :start -> fetch
          fetch:res -> :stop
          «fetch:err» -> del
        }
      `,
      release: '0.31',
      message: /^`fetch:err` is thrown away, and only `fetch:res` leads on/,
      hint: /to a `Panic` node/,
    },
    'the fallback of a switch block': {
      code: neva`
        import { fmt }

        ${PARTS}

        def Main(start any) (stop any) {
          read fmt.Scanln
          del Del
          ---
          :start -> read -> switch {
            'yes' -> :stop
            «_» -> del
          }
        }
      `,
      release: '0.31',
    },
    'inside a node': {
      code: neva`
        ${TRY.replace('fetch:err', '«fetch:err»')}

        ${PARTS}

        def Main(start any) (stop any) {
          try Try
          ---
          :start -> try -> :stop
        }
      `,
      message: /^`fetch:err` is thrown away/,
      notes: ['in such a run, `fetch` fails', '`neva-lint trace` shows a run that fails'],
    },
    'a handler that leaves items out': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          map streams.Map<int, int>{KeepSmall}
          wait streams.Wait
          ---
          :start -> [0 -> range:from, 4 -> range:to]
          range -> map -> wait -> :stop
        }

        def KeepSmall(data int) (res int) {
          small Lt
          «cond» Cond<int>
          ---
          :data -> [cond:data, small:left, 2 -> small:right]
          small -> cond:if
          cond:then -> :res
        }
      `,
      severity: 'error',
      message:
        /^`KeepSmall` answers only 2 of 3 calls by `map` in `Main`, because a message on `cond:else` leads to no answer/,
    },
  },
});
