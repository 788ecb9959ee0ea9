import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('receive-order', {
  valid: {
    'a node that takes any order': {
      code: neva`
        pub def Pair(data int, if bool) (res any) {
          cond Cond<int>
          node Mod
          ---
          :data -> cond:data
          :if -> cond:if
          cond:then -> node:left
          cond:else -> node:right
          node -> :res
        }
      `,
      release: ['0.36', '0.41'],
    },
    'a node in between holds the early message': {
      code: neva`
        pub def Pair(data int, if bool) (res any) {
          cond Cond<int>
          node Mod
          inc Inc
          ---
          :data -> cond:data
          :if -> cond:if
          cond:then -> node:left
          cond:else -> inc -> node:right
          node -> :res
        }
      `,
      release: '0.35',
    },
    'a fan-out offers both at once': {
      code: neva`
        pub def Same(data int) (res int) {
          mod Mod
          ---
          :data -> [mod:right, mod:left]
          mod -> :res
        }
      `,
      release: '0.35',
    },
    'the count comes with `Open`': neva`
      import {
        sync
      }

      pub def Three(data stream<int>) (res any) {
        kind Switch<stream<int>>
        group sync.WaitGroup
        ---
        :data -> [kind:data, stream<int>::Open -> kind:case[0], stream<int>::Data -> kind:case[1]]
        kind:case[0] -> 3 -> group:count
        kind:case[1] -> group:sig
        group -> :res
      }
    `,
  },
  invalid: {
    'an old operator': {
      code: neva`
        pub def Pair(data int, if bool) (res any) {
          cond Cond<int>
          node Mod
          ---
          :data -> cond:data
          :if -> cond:if
          cond:then -> node:left
          cond:else -> «node:right»
          node -> :res
        }
      `,
      release: '0.35',
      message: /^`node` reads `node:left` first, but that is not fed until `node:right` has taken its message/,
    },
    '`Pass` holds nothing': neva`
      import {
        sync
      }

      pub def Pair(data int, if bool) (res any) {
        cond Cond<int>
        node sync.WaitGroup
        pass Pass<int>
        ---
        :data -> cond:data
        :if -> cond:if
        cond:then -> node:count
        cond:else -> pass -> «node:sig»
        node -> :res
      }
    `,
    'slots in order': neva`
      import {
        lists
      }

      pub def Pair(data int, if bool) (res any) {
        cond Cond<int>
        node lists.FromArray<int>
        ---
        :data -> cond:data
        :if -> cond:if
        cond:then -> node:port[0]
        cond:else -> «node:port[1]»
        node -> :res
      }
    `,
  },
});
