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
    'a constant cannot be the wrong one': neva`
      import {
        strconv
      }

      pub def Check(data string) (res any) {
        atoi strconv.Atoi
        lock Lock<any>
        del Del
        ---
        :data -> [1 -> lock:data, atoi]
        atoi:res -> lock:sig
        atoi:err -> del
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
        '`lock:data` is fed every round but `lock:sig` only in some, so `lock` pairs messages of different rounds',
      notes: ['`lock:sig` is fed only when `atoi:res` sends'],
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
  },
});
