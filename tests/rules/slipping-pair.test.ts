import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('slipping-pair', {
  valid: {
    'a failure ends the program': neva`
      import {
        runtime
        strconv
      }

      pub def Check(data string) (res any) {
        atoi strconv.Atoi
        lock Lock<any>
        panic runtime.Panic
        ---
        :data -> [lock:data, atoi]
        atoi:res -> lock:sig
        atoi:err -> panic
        lock -> :res
      }
    `,
    'a failure is handed up': neva`
      import {
        strconv
      }

      pub def Check(data string) (res any, err error) {
        atoi strconv.Atoi
        lock Lock<any>
        ---
        :data -> [lock:data, atoi]
        atoi:res -> lock:sig
        atoi:err -> :err
        lock -> :res
      }
    `,
    'one message only': neva`
      import {
        os
        strconv
      }

      def Main(start any) (stop any) {
        env os.Getenv
        atoi strconv.Atoi
        lock Lock<any>
        ---
        :start -> 'N' -> env -> [lock:data, atoi]
        atoi:res -> lock:sig
        [lock, atoi:err] -> :stop
      }
    `,
    'both branches open the lock': neva`
      import {
        strconv
      }

      pub def Check(data string) (res any) {
        atoi strconv.Atoi
        lock Lock<any>
        ---
        :data -> [lock:data, atoi]
        [atoi:res, atoi:err] -> lock:sig
        lock -> :res
      }
    `,
    'both come from the same branch': neva`
      import {
        strconv
      }

      pub def Twice(data string) (res int) {
        atoi strconv.Atoi
        add Add
        del Del
        ---
        :data -> atoi
        atoi:res -> [add:left, add:right]
        atoi:err -> del
        add -> :res
      }
    `,
    'a gate that another inport opens': neva`
      pub def Hold(data int, open bool) (res int) {
        gate Gate<int>
        ---
        :data -> gate:data
        :open -> gate:if
        gate -> :res
      }
    `,
  },
  invalid: {
    'a failure is dropped': {
      code: neva`
        import {
          strconv
        }

        pub def Check(data string) (res any) {
          atoi strconv.Atoi
          lock Lock<any>
          del Del
          ---
          :data -> [«lock:data», atoi]
          atoi:res -> lock:sig
          atoi:err -> del
          lock -> :res
        }
      `,
      message:
        '`lock` pairs messages of different rounds, because `lock:data` is fed in every round and `lock:sig` only in some',
      notes: ['`lock:sig` is fed only when `atoi:res` sends, not when `atoi:err` does'],
    },
    'a gate as a filter': {
      code: neva`
        pub def Keep(data bool) (res bool) {
          gate Gate<bool>
          ---
          :data -> [«gate:data», gate:if]
          gate -> :res
        }
      `,
      hint: /`Cond`/,
    },
    'a branch that is left unconnected': neva`
      pub def Keep(data bool) (res bool) {
        if If<any>
        lock Lock<bool>
        ---
        :data -> [«lock:data», if]
        if:then -> lock:sig
        lock -> :res
      }
    `,
    'constants that back up': neva`
      import {
        strconv
      }

      pub def Check(data string) (res any) {
        atoi strconv.Atoi
        lock Lock<any>
        del Del
        ---
        :data -> [1 -> «lock:data», atoi]
        atoi:res -> lock:sig
        atoi:err -> del
        lock -> :res
      }
    `,
    'a seed that comes with every item': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          totals streams.Map<int, int>{Total}
          wait streams.Wait
          ---
          :start -> [0 -> range:from, 9 -> range:to]
          range -> totals -> wait -> :stop
        }

        def Total(data int) (res int) {
          add Add
          seed Pass<int>
          back Pass<int>
          ---
          :data -> [add:right, 0 -> seed]
          add -> [back, :res]
          [seed, back] -> «add:left»
        }
      `,
      hint: /a seed must come only once/,
    },
    'a handler that answers twice': {
      code: neva`
        import { streams }

        def Main(start any) (stop any) {
          range streams.Range
          map streams.Map<int, int>{«Both»}
          wait streams.Wait
          ---
          :start -> [0 -> range:from, 2 -> range:to]
          range -> map -> wait -> :stop
        }

        def Both(data int) (res int) {
          inc Inc
          dec Dec
          ---
          :data -> [inc, dec]
          [inc, dec] -> :res
        }
      `,
      message: /^`Both` sends \d answers for \d calls? by `map`/,
    },
    'a default that is used only on errors, in a handler': {
      code: neva`
        import {
          strconv
          streams
        }

        def Main(start any) (stop any) {
          chars streams.FromString
          map streams.Map<string, int>{Digit}
          wait streams.Wait
          ---
          :start -> 'x12345' -> chars -> map -> wait -> :stop
        }

        def Digit(text string) (res int) {
          atoi strconv.Atoi
          lock Lock<int>
          ---
          :text -> [atoi, 0 -> «lock:data»]
          atoi:err -> lock:sig
          [atoi:res, lock] -> :res
        }
      `,
      severity: 'error',
      message: /^`lock:data` gets a message for each of 6 items, `lock:sig` for only 1/,
      hint: /^send `lock:data` a `0` that is triggered from `atoi:err`/,
    },
  },
});
