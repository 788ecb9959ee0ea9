import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('joined-branches', {
  valid: {
    'a fan-in': neva`
      pub def Pair(data int, if bool) (res any) {
        cond Cond<int>
        ---
        :data -> cond:data
        :if -> cond:if
        [cond:then, cond:else] -> :res
      }
    `,
    'one branch twice': neva`
      pub def Pair(data int, if bool) (res any) {
        cond Cond<int>
        add Add
        ---
        :data -> cond:data
        :if -> cond:if
        cond:then -> [add:left, add:right]
        add -> :res
      }
    `,
    'the two markers of a stream': neva`
      pub def Ended(data stream<int>) (res any) {
        kind Switch<stream<int>>
        lock Lock<any>
        ---
        :data -> [kind:data, stream<int>::Open -> kind:case[0], stream<int>::Close -> kind:case[1]]
        kind:case[0] -> lock:data
        kind:case[1] -> lock:sig
        lock -> :res
      }
    `,
    'what `receive-order` reports': {
      code: neva`
        pub def Pair(data int, if bool) (res any) {
          cond Cond<int>
          mod Mod
          ---
          :data -> cond:data
          :if -> cond:if
          cond:then -> mod:left
          cond:else -> mod:right
          mod -> :res
        }
      `,
      release: '0.35',
    },
    'what `deadlock` reports': {
      code: neva`
        import {
          strconv
        }

        def Main(start any) (stop any) {
          atoi strconv.Atoi
          lock Lock<int>
          ---
          :start -> 'x' -> atoi
          atoi:res -> lock:data
          atoi:err -> lock:sig
          lock -> :stop
        }
      `,
      also: ['deadlock'],
    },
  },
  invalid: {
    '`then` and `else`': {
      code: neva`
        pub def Pair(data int, if bool) (res any) {
          cond Cond<int>
          add Add
          inc Inc
          ---
          :data -> cond:data
          :if -> cond:if
          cond:then -> inc -> add:left
          cond:else -> «add:right»
          add -> :res
        }
      `,
      message: /^`add` needs `add:left` and `add:right`, but each message of `cond` feeds only one of them/,
    },
    'the items of a stream': {
      code: neva`
        def Main(start any) (stop any) {
          items Pass<stream<int>>
          add Add<int>
          ---
          :start -> 1..4 -> items -> .data -> switch {
        3 -> add:left
        _ -> «add:right»
        }
          add -> :stop
        }
      `,
      release: '0.31',
    },
    'a race whose `data` comes from one of its branches': neva`
      pub def Pair(data int, if bool) (res any) {
        cond Cond<int>
        race Race<int>
        del Del
        ---
        :data -> cond:data
        :if -> cond:if
        cond:then -> [race:data, race:case[0]]
        cond:else -> «race:case[1]»
        race:case[1] -> del
        race:case[0] -> :res
      }
    `,
  },
});
