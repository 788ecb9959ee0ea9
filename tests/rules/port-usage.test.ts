import { ECHO, neva, RISKY, SHAPE } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('port-usage', {
  valid: {
    'everything wired': neva`
      ${ECHO}

      pub def Step(data int) (res int) {
        n Echo
        ---
        :data -> n -> :res
      }
    `,
    'a spare outport of a node': neva`
      pub def Step(data int) (res int) {
        n Cond<int>
        ---
        :data -> [n:data, true -> n:if]
        n:then -> :res
      }
    `,
    'two slots of one port': neva`
      pub def Step(data int) (res int) {
        n FanIn<int>
        ---
        :data -> [n[0], n[1]]
        n -> :res
      }
    `,
    'an `err` outport that only guards feed': neva`
      ${RISKY}

      pub def Try(data int) (res int, err error) {
        n IRisky?
        ---
        :data -> n -> :res
      }
    `,
    'a misspelt node': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          echo Echo
          ---
          :data -> ehco -> :res
        }
      `,
      also: ['unresolved-name'],
    },
    'a misspelt own port': {
      code: neva`
        pub def Step(data int) (res int) {
          :dat -> :res
        }
      `,
      also: ['unresolved-name'],
    },
    'a connection with a syntax error': {
      code: neva`
        ${ECHO}
        pub def Step(data int) (res int) {
          n Echo
          ---
          :data -> n
          n -> -> :res
        }
      `,
      also: ['syntax'],
    },
  },
  invalid: {
    'a port that is written only into a tag without a payload': {
      code: neva`
        ${SHAPE}

        pub def Draw(«data int») (res Shape) {
          Shape::Dot(:data) -> :res
        }
      `,
      release: '0.33',
    },
    'an unused node': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          «n» Echo
          ---
          :data -> :res
        }
      `,
      release: ['0.31', '0.41'],
      message: 'node `n` is never used',
      hint: 'remove it, or connect `n:data` and `n:res`',
      output: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          :data -> :res
        }
      `,
    },
    'an unused own inport': {
      code: neva`
        pub def First(a int, «b int») (res int) {
          :a -> :res
        }
      `,
      message: 'inport `:b` of `First` is never read',
      hint: 'add `:b -> …`, or remove the port',
    },
    'an unused own outport': {
      code: neva`
        pub def Copy(data int) (x int, «y string») {
          :data -> :x
        }
      `,
      hint: 'add `… -> :y` with a sender of type `string`, or remove the port',
    },
    'an inport of a node': {
      code: neva`
        pub def Step(data int) (res int) {
          «add» Add
          ---
          :data -> add:left
          add -> :res
        }
      `,
      message: 'inport `add:right` has no sender',
    },
    'one missing connection is one finding': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          «a» Echo
          b Echo
          ---
          :data -> a
          b -> :res
        }
      `,
      message: 'nothing receives what `a` sends, and inport `b:data` has no sender',
      hint: 'add `a:res -> b:data`',
    },
    'the ports of Main cannot be removed': {
      code: neva`
        def Main(start any) («stop any») {
          drop Del
          ---
          :start -> drop
        }
      `,
      hint: 'add `… -> :stop`',
    },
    'a guard alone writes no outport': {
      code: neva`
        ${RISKY}

        pub def Try(data int) («err error») {
          n IRisky?
          drop Del
          ---
          :data -> n -> drop
        }
      `,
      message: /`\?` alone does not count/,
    },
    'a sender used twice': {
      code: neva`
        pub def Copy(data int) (x int, y int) {
          :data -> :x
          «:data» -> :y
        }
      `,
      message: '`:data` is used twice as a sender',
      hint: 'send to all from one place, with a fan-out: `:data -> [:x, :y]`',
      output: neva`
        pub def Copy(data int) (x int, y int) {
          :data -> [:x, :y]
        }
      `,
      safe: false,
    },
    'a receiver used twice': {
      code: neva`
        pub def Merge(a int, b int) (res int) {
          :a -> :res
          :b -> «:res»
        }
      `,
      hint: 'join the senders in one place, with a fan-in: `[:a, :b] -> :res`',
      output: neva`
        pub def Merge(a int, b int) (res int) {
          [:a, :b] -> :res
        }
      `,
    },
    'triggered constants cannot stand in a fan-in': {
      code: neva`
        pub def Pick(a any, b any) (res int) {
          :a -> 1 -> :res
          :b -> 2 -> «:res»
        }
      `,
      hint: /`merge FanIn<int>`/,
      output: null,
    },
    'with and without the port name': neva`
      ${ECHO}

      pub def Merge(a int, b int) (res int) {
        n Echo
        ---
        :a -> n
        :b -> «n:data»
        n -> :res
      }
    `,
    'a slot used twice': {
      code: neva`
        pub def Pair(a int, b int) (x int, y int) {
          n FanIn<int>
          ---
          :a -> n[0]
          :b -> «n[0]»
          n -> [:x, :y]
        }
      `,
      hint: /the free slot `n:data\[1\]`/,
    },
    'an operand used twice': {
      code: neva`
        pub def Step(data int) (res int) {
          (:data * «:data») -> :res
        }
      `,
      release: '0.31',
      hint: /copy the message first/,
    },
    'a repeated connection': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          n Echo
          ---
          :data -> n -> :res
          «:data -> n -> :res»
        }
      `,
      output: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          n Echo
          ---
          :data -> n -> :res
        }
      `,
    },
    'a slot beside a bypass': {
      code: neva`
        pub def Join([data] int, b int) (res int) {
          n FanIn<int>
          ---
          :data[*] -> n:data[*]
          :b -> «n:data[0]»
          n -> :res
        }
      `,
      hint: /a bypass takes the whole port/,
    },
    'a link that the compiler counts apart': {
      code: neva`
        def Main(start any) (stop any) {
          n Pass<any>
          ---
          :start -> [n -> :stop, «n:data»]
        }
      `,
      severity: 'warning',
    },
  },
});
