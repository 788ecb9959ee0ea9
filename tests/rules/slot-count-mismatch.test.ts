import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const PAIR = neva`
  def Pair([data] any) (res any) {
    [:data[0], :data[1]] -> :res
  }
`;
const SPREAD = neva`
  def Spread(data any) ([res] any) {
    :data -> [:res[0], :res[1]]
  }
`;
const via = (name: string, inner: string) => neva`
  def ${name}([data] any) (res any) {
    n ${inner}
    ---
    :data[*] -> n:data[*]
    n -> :res
  }
`;
const PICK = neva`
  def Pick([when] any, [what] any) (res any) {
    select Select<any>
    ---
    :when[*] -> select:if[*]
    :what[*] -> select:then[*]
    select -> :res
  }
`;
const SHOW = neva`
  import { fmt }

  def Show([data] any, sig any) (res any) {
    printf fmt.Printf
    ---
    :data[*] -> printf:args[*]
    :sig -> '$0 and $1' -> printf:tpl
    [printf:sig, printf:err] -> :res
  }
`;
const levels = Array.from({ length: 3000 }, (_, level) => via(`L${level + 1}`, `L${level}`)).join('');

testRule('slot-count-mismatch', {
  valid: {
    'as many cases as branches': neva`
      def Main(start any) (stop any) {
        n Switch<any>
        ---
        :start -> [n:data, n:case[0]]
        [n:case[0], n:else] -> :stop
      }
    `,
    'a hole': {
      code: neva`
        ${PAIR}

        def Main(start any) (stop any) {
          n Pair
          ---
          :start -> [n[0], n[1], n[3]]
          n -> :stop
        }
      `,
      also: ['array-port-hole'],
    },
    'a slot on the wrong port': {
      code: neva`
        def Main(start any) (stop any) {
          n Switch<any>
          ---
          :start -> [n:data, n:case[0], n:case[1]]
          [n:case[0], n:else[1]] -> :stop
        }
      `,
      also: ['invalid-slot'],
    },
    'the slots that the body names': neva`
      ${PAIR}

      def Main(start any) (stop any) {
        n Pair
        ---
        :start -> [n[0], n[1]]
        n -> :stop
      }
    `,
    'a bypass to a node of any width': neva`
      ${via('Merge', 'FanIn<any>')}

      def Main(start any) (stop any) {
        n Merge
        ---
        :start -> n[0]
        n -> :stop
      }
    `,
    'two bypasses of one width': neva`
      ${PICK}

      def Main(start any) (stop any) {
        n Pick
        ---
        :start -> [n:when[0], n:what[0]]
        n -> :stop
      }
    `,
    'a bypass whose user is unknown': neva`
      ${PAIR}

      pub ${via('Outer', 'Pair')}
    `,
    'the arguments of a template': neva`
      ${SHOW}

      def Main(start any) (stop any) {
        n Show
        ---
        :start -> [n:sig, n:data[0], n:data[1]]
        n -> :stop
      }
    `,
  },
  invalid: {
    'a case without a branch': {
      code: neva`
        def Main(start any) (stop any) {
          n Switch<any>
          ---
          :start -> [n:data, n:case[0], «n:case[1]»]
          [n:case[0], n:else] -> :stop
        }
      `,
      release: ['0.26', '0.41'],
      message: 'the outport `n:case` has 1 slot connected, but the inport `n:case` has 2',
      hint: 'connect `n:case[1]`, if only to a `Del` node',
      severity: 'error',
    },
    'an array outport left unused': {
      code: neva`
        def Main(start any) (stop any) {
          n Switch<any>
          ---
          :start -> [n:data, «n:case[0]»]
          n:else -> :stop
        }
      `,
      message: /has no slots connected/,
    },
    'a value too many': {
      code: neva`
        def Main(start any) (stop any) {
          n Select<any>
          ---
          :start -> [n:if[0], n:then[0], «n:then[1]»]
          n -> :stop
        }
      `,
      hint: /^remove `n:then\[1\]`/,
    },
    'no Main uses it': {
      code: neva`
        def Main(start any) (stop any) {
          n Race<any>
          ---
          :start -> [n:data, n:case[0], «n:case[1]»]
          n[0] -> :stop
        }
      `.replace('Main', 'Spare'),
      severity: 'warning',
    },
    'more than the body reads': {
      code: neva`
        ${PAIR}

        def Main(start any) (stop any) {
          n Pair
          ---
          :start -> [n[0], n[1], «n[2]», n[3]]
          n -> :stop
        }
      `,
      message: 'the inport `n:data` has 4 slots connected, but `Pair` reads 2',
      hint: /^remove `n:data\[2\]` to `n:data\[3\]`/,
      severity: 'warning',
    },
    'fewer than the body sends on': {
      code: neva`
        ${SPREAD}

        def Main(start any) (stop any) {
          n Spread
          ---
          :start -> n
          «n[0]» -> :stop
        }
      `,
      notes: 'a message to a slot that nothing reads blocks its sender for ever',
    },
    'through many bypasses': neva`
      ${via('L0', 'Pair')}

      ${PAIR}

      ${levels}

      def Main(start any) (stop any) {
        n L3000
        ---
        :start -> «n[0]»
        n -> :stop
      }
    `,
    'two bypasses of different widths': {
      code: neva`
        ${PICK}

        def Main(start any) (stop any) {
          n Pick
          ---
          :start -> [n:when[0], «n:when[1]», n:what[0]]
          n -> :stop
        }
      `,
      severity: 'error',
    },
    'too few for a template': {
      code: neva`
        ${SHOW}

        def Main(start any) (stop any) {
          n Show
          ---
          :start -> [n:sig, «n:data[0]»]
          n -> :stop
        }
      `,
      message: 'the inport `n:data` has 1 slot connected, but `Show` prints 2',
    },
  },
});
