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
      hint: 'add `:b -> …`; if it is not needed, send it to a `Del` node or remove the port',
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
      hint: 'add `… -> :stop`, from the port that sends last',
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
      output: neva`
        pub def Pick(a any, b any) (res int) {
          merge FanIn<int>
          ---
          :a -> 1 -> merge[0]
          :b -> 2 -> merge[1]
          merge -> :res
        }
      `,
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
      output: neva`
        pub def Step(data int) (res int) {
          data_copy Pass<int>
          data_copy2 Pass<int>
          ---
          (data_copy * data_copy2) -> :res
          :data -> [data_copy, data_copy2]
        }
      `,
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
    'a sender that is also in a fan-in': {
      code: neva`
        pub def Total(data int) (res int) {
          add Add
          seed Pass<int>
          ---
          :data -> [add:left, 0 -> seed]
          [seed, add] -> add:right
          «add» -> :res
        }
      `,
      hint: 'send to all from one place, with a fan-out: declare `add_copy Pass<int>`, and write `[seed, add_copy] -> add:right` and `add -> [add_copy, :res]`',
      output: neva`
        pub def Total(data int) (res int) {
          add Add
          seed Pass<int>
          add_copy Pass<int>
          ---
          :data -> [add:left, 0 -> seed]
          [seed, add_copy] -> add:right
          add -> [add_copy, :res]
        }
      `,
    },
    'a link that also starts a connection': {
      code: neva`
        pub def Both(data int) (a int, b int) {
          inc Inc
          ---
          :data -> inc -> :a
          «inc» -> :b
        }
      `,
      output: neva`
        pub def Both(data int) (a int, b int) {
          inc Inc
          ---
          :data -> inc -> [:a, :b]
        }
      `,
    },
    'a long fan-out gets a line for each branch': {
      code: neva`
        pub def Spread(data int) (first_of_the_results int, second_of_the_results int, very_last_of_the_results int) {
          :data -> [:first_of_the_results, :second_of_the_results]
          «:data» -> :very_last_of_the_results
        }
      `,
      output: neva`
        pub def Spread(data int) (first_of_the_results int, second_of_the_results int, very_last_of_the_results int) {
          :data -> [
            :first_of_the_results,
            :second_of_the_results,
            :very_last_of_the_results,
          ]
        }
      `,
    },
    'a comment is not swallowed into the hint': {
      code: neva`
        pub def Spread(data int) (a int, b int, c string) {
          :data -> 'x // y' -> :c
          «:data» -> 1 -> [
            :a, // first
            :b,
          ]
        }
      `,
      also: ['syntax'],
      hint: "send to all from one place, with a fan-out: `:data -> ['x // y' -> :c, 1 -> [:a, :b]]`",
      output: null,
      mended: neva`
        pub def Spread(data int) (a int, b int, c string) {
          :data -> ['x // y' -> :c, 1 -> [:a, :b]]
        }
      `,
    },
    'two chains end in one port': {
      code: neva`
        pub def Either(a int, b int) (res int) {
          inc Inc
          dec Dec
          ---
          :a -> inc -> :res
          :b -> dec -> «:res»
        }
      `,
      output: neva`
        pub def Either(a int, b int) (res int) {
          inc Inc
          dec Dec
          ---
          :a -> inc
          :b -> dec
          [inc, dec] -> :res
        }
      `,
    },
    'a doubled slot with one free': {
      code: neva`
        pub def Merge(a int, b int, c int) (res int) {
          merge FanIn<int>
          ---
          :a -> merge[1]
          :b -> «merge[1]»
          :c -> merge[2]
          merge -> :res
        }
      `,
      hint: /^give the first the free slot `merge:data\[0\]`/,
      output: neva`
        pub def Merge(a int, b int, c int) (res int) {
          merge FanIn<int>
          ---
          :a -> merge[0]
          :b -> merge[1]
          :c -> merge[2]
          merge -> :res
        }
      `,
    },
    'a doubled slot where no other is of use': {
      code: neva`
        pub def Pick(a any, b any, value int) (res int) {
          select Select<int>
          ---
          :a -> select:if[0]
          :b -> «select:if[0]»
          :value -> select:then[0]
          select -> :res
        }
      `,
      output: neva`
        pub def Pick(a any, b any, value int) (res int) {
          select Select<int>
          ---
          [:a, :b] -> select:if[0]
          :value -> select:then[0]
          select -> :res
        }
      `,
    },
    'the only connection that can be missing': {
      code: neva`
        pub def Twice(data int) (res int) {
          «first» Pass<int>
          second Pass<int>
          ---
          :data -> first
          second -> :res
        }
      `,
      output: neva`
        pub def Twice(data int) (res int) {
          first Pass<int>
          second Pass<int>
          ---
          :data -> first
          second -> :res
          first:res -> second:data
        }
      `,
    },
    'an unused node between two loose ends is wired, not removed': {
      code: neva`
        import { strings }

        pub def Shout(«data string») (res string) {
          «upper» strings.ToUpper
          pass Pass<string>
          ---
          pass -> :res
        }
      `,
      output: neva`
        import { strings }

        pub def Shout(data string) (res string) {
          upper strings.ToUpper
          pass Pass<string>
          ---
          pass -> :res
          :data -> upper -> pass:data
        }
      `,
    },
    'a node that an unhandled error needs is not removed': {
      code: neva`
        import {
          fmt
          runtime
        }

        def Main(start any) (stop any) {
          println fmt.Println<any>
          «panic» runtime.Panic
          ---
          :start -> println
          println:res -> :stop
        }
      `,
      also: ['unhandled-error'],
      hint: 'connect `panic:data`, or remove it',
      output: null,
    },
  },
});
