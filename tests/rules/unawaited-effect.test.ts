import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const PARTS = neva`
  import {
    fmt
    sync
  }

  #extern(toss)
  def Toss(sig any) (res bool)

  def Say(data any) (res any) {
    println fmt.Println<any>
    ---
    :data -> println -> :res
  }
`;

testRule('unawaited-effect', {
  valid: {
    'one after the other': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          ---
          :start -> a -> b -> :stop
        }
      `,
      release: '0.31',
    },
    'joined by a lock': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          lock Lock<any>
          ---
          :start -> [a -> lock:sig, b -> lock:data]
          lock -> :stop
        }
      `,
      release: '0.31',
    },
    'joined by a wait group': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          group sync.WaitGroup
          ---
          :start -> [a, b, 2 -> group:count]
          [a, b] -> group:sig
          group -> :stop
        }
      `,
      release: '0.31',
    },
    'branches that exclude each other': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          toss Toss
          cond Cond<any>
          ---
          :start -> [cond:data, toss -> cond:if]
          cond:then -> a
          cond:else -> b
          [a, b] -> :stop
        }
      `,
      release: '0.31',
    },
    'branches on a message whose count is unknown': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          toss Toss
          ---
          :start -> toss -> switch {
            true -> a
            _ -> b
          }
          [a, b] -> :stop
        }
      `,
      release: '0.31',
    },
    'a branch without an effect': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a Say
          toss Toss
          del Del
          ---
          :start -> [a -> :stop, toss -> del]
        }
      `,
      release: '0.31',
    },
    'an error is printed': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          f fmt.Printf
          ---
          :start -> [f:args[0], '$0' -> f:tpl]
          f:sig -> a
          f:err -> b
          [a, b] -> :stop
        }
      `,
      release: '0.31',
    },
  },
  invalid: {
    'a branch that ends in Del': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          b Say
          del Del
          ---
          :start -> [«:stop», b -> del]
        }
      `,
      release: '0.31',
      message: 'the program can stop before `b` has finished, so output may be lost',
    },
    'inside the last node': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          both Both
          ---
          :start -> both -> «:stop»
        }

        def Both(data any) (res any) {
          one Say
          two Say
          ---
          :data -> [one, two]
          [one, two] -> :res
        }
      `,
      release: '0.31',
      message: /before `two` in `Both` has finished/,
    },
    'the last item overtakes the others': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a Say
          pass Pass<stream<int>>
          cond Cond<stream<int>>
          del Del
          ---
          :start -> 1..4 -> pass -> [cond:data, .last -> cond:if]
          cond:else -> a -> del
          cond:then -> «:stop»
        }
      `,
      release: '0.31',
    },
    'a fan-in': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          ---
          :start -> [a, b]
          [a, b] -> «:stop»
        }
      `,
      release: '0.31',
      message: /before `b` has finished/,
    },
    'a fan-in further back': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          c Say
          ---
          :start -> [a, b]
          [a, b] -> 'done' -> c -> «:stop»
        }
      `,
      release: '0.31',
    },
    'within one branch': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          a fmt.Println<any>
          b Say
          toss Toss
          cond Cond<any>
          del Del
          ---
          :start -> [cond:data, toss -> cond:if]
          cond:then -> [a, b -> del]
          [a, cond:else] -> «:stop»
        }
      `,
      release: '0.31',
      message: /before `b` has/,
    },
    'a handler beside the end of its stream': {
      code: neva`
        ${PARTS}

        def Main(start any) (stop any) {
          each For<int>{Say}
          wait Wait
          del Del
          ---
          :start -> 1..4 -> [each -> del, wait -> «:stop»]
        }
      `,
      release: '0.31',
      hint: 'send the stream that leaves `each` to a `Wait` node, and let `:stop` wait for that',
    },
  },
});
