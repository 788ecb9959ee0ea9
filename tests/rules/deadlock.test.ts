import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const OLD = '0.31';
const STUCK = neva`
  def Stuck(data int) (res int) {
    add Add
    ---
    :data -> add:left
    add -> [add:right, :res]
  }
`;
const MARKED_STUCK = STUCK.replace('add:right', '«add:right»');
const STEP = 'interface IStep(data int) (res int)\n';
const RUN = neva`
  def Run(data int) (res int) {
    step IStep
    ---
    :data -> step -> :res
  }
`;
const counter = (limit: string, start = '') => neva`
  def Main(start any) (stop any) {
    seed Pass<int>
    inc Inc
    lt Lt
    cond Cond<int>
    ---
    :start -> [0 -> seed${start}]
    [seed, cond:then] -> inc
    inc -> [cond:data, lt:left${limit}]
    lt -> cond:if
    cond:else -> :stop
  }
`;

testRule('deadlock', {
  valid: {
    'a seeded loop': counter(', 500 -> lt:right'),
    'one lap is enough': counter('', ', 1 -> lt:right'),
    'lanes of a component that do not meet': neva`
      def Main(start any) (stop any) {
        lanes Lanes
        ---
        :start -> lanes:a
        lanes:x -> lanes:b
        lanes:y -> :stop
      }

      def Lanes(a any, b any) (x any, y any) {
        :a -> :x
        :b -> :y
      }
    `,
    'a turn needs no first `done`': neva`
      import {
        sync
      }

      def Main(start any) (stop any) {
        turn sync.Turn<any>
        ---
        :start -> turn:data
        turn -> [turn:done, :stop]
      }
    `,
    'a race needs one case': neva`
      def Main(start any) (stop any) {
        race Race<any>
        ---
        :start -> [race:data, race:case[1]]
        race:case[1] -> :stop
        race:case[0] -> race:case[0]
      }
    `,
    'a wait group of none': neva`
      import {
        sync
      }

      def Main(start any) (stop any) {
        group sync.WaitGroup
        ---
        :start -> 0 -> group:count
        group -> [:stop, group:sig]
      }
    `,
    'a bare constant seeds': {
      code: neva`
        def Main(start any) (stop any) {
          add Add<int>
          back Pass<int>
          ---
          :start -> 1 -> add:left
          [5, back] -> add:right
          add -> [back, :stop]
        }
      `,
      release: OLD,
    },
    'branches that are merged': neva`
      import {
        os
        strconv
      }

      def Main(start any) (stop any) {
        env os.Getenv
        atoi strconv.Atoi
        ---
        :start -> 'N' -> env -> atoi
        [atoi:res, atoi:err] -> :stop
      }
    `,
    'a router that fires twice': neva`
      import {
        os
        strconv
      }

      def Main(start any) (stop any) {
        env os.Getenv
        atoi strconv.Atoi
        a Pass<any>
        b Pass<any>
        lock Lock<int>
        ---
        :start -> [a, b]
        [a, b] -> 'N' -> env -> atoi
        atoi:res -> lock:data
        atoi:err -> lock:sig
        lock -> :stop
      }
    `,
    'a node that sends both': neva`
      import {
        strconv
        sync
      }

      def Main(start any) (stop any) {
        both sync.Sync<string>{strconv.Atoi}
        lock Lock<string>
        ---
        :start -> 'x' -> both
        both:res -> lock:data
        both:err -> lock:sig
        lock -> :stop
      }
    `,
    'only the error leads on': neva`
      import {
        os
        strconv
      }

      def Main(start any) (stop any) {
        env os.Getenv
        atoi strconv.Atoi
        del Del
        ---
        :start -> 'N' -> env -> atoi
        atoi:res -> del
        atoi:err -> :stop
      }
    `,
    'an exit': neva`
      import {
        os
      }

      def Main(start any) (stop any) {
        exit os.Exit
        lock Lock<any>
        ---
        :start -> [0 -> exit, lock:data]
        lock -> [lock:sig, :stop]
      }
    `,
    'an exit further in': neva`
      import {
        os
      }

      def Main(start any) (stop any) {
        quit Quit
        ---
        :start -> quit -> :stop
      }

      def Quit(data any) (res any) {
        exit os.Exit
        lock Lock<any>
        ---
        :data -> [0 -> exit, lock:data]
        lock -> [lock:sig, :res]
      }
    `,
    'an int that wraps round': neva`
      def Main(start any) (stop any) {
        inc Inc
        lt Lt
        if If<any>
        ---
        :start -> [9223372036854775807 -> inc -> lt:left, 0 -> lt:right]
        lt -> if
        if:then -> :stop
      }
    `,
    'an empty stream needs no handler': neva`
      import {
        streams
      }

      def Main(start any) (stop any) {
        range streams.Range
        map streams.Map<int, int>{Stuck}
        wait streams.Wait
        ---
        :start -> 2 -> [range:from, range:to]
        range -> map -> wait -> :stop
      }

      ${STUCK}
    `,
    'a predicate with a memory may accept the last item': {
      code: neva`
        def Main(start any) (stop any) {
          filter Filter<int>{predicate Late}
          wait Wait
          ---
          :start -> 1..3 -> filter -> wait -> :stop
        }

        def Late(data int) (res bool) {
          a Pass<int>
          b Pass<int>
          both Pass<int>
          ---
          :data -> [a, b]
          [a, b] -> both
          (both < 2) -> :res
        }
      `,
      release: OLD,
    },
    'a private component': STUCK,
    'a public component that answers on one outport': neva`
      pub def Half(data any) (res any, never any) {
        lock Lock<any>
        ---
        :data -> [:res, lock:data]
        lock -> [lock:sig, :never]
      }
    `,
    'a public component may be asked twice': neva`
      import {
        strconv
      }

      pub def Pair(data string) (res int) {
        atoi strconv.Atoi
        lock Lock<int>
        ---
        :data -> atoi
        atoi:res -> lock:data
        atoi:err -> lock:sig
        lock -> :res
      }
    `,
    'a slot that its user fills': STEP + RUN.replace('def', 'pub def'),
  },
  invalid: {
    'an unseeded loop': {
      code: neva`
        def Main(start any) (stop any) {
          add Add
          back Pass<int>
          ---
          :start -> 1 -> add:left
          add -> [back -> «add:right», :stop]
        }
      `,
      message:
        '`Main` never reaches `:stop`: `add:right` waits for a message that only comes after `add:res` has sent one',
      hint: /^seed the loop: merge a first message into `add:right`/,
      notes: ['`add:right` waits for `back:res`', '`back:data` waits for `add:res`'],
      severity: 'error',
    },
    'a loop through an expression': {
      code: neva`
        def Main(start any) (stop any) {
          back Pass<int>
          del Del
          ---
          :start -> del
          «(back * 2)» -> [back, :stop]
        }
      `,
      release: OLD,
      message: /the left operand of `\(back \* 2\)`/,
    },
    'a chained constant is no seed': neva`
      def Main(start any) (stop any) {
        lock Lock<any>
        ---
        :start -> lock:data
        lock -> [1 -> «lock:sig», :stop]
      }
    `,
    'a loop whose seed fails to come blames the seed': {
      code: neva`
        def Main(start any) (stop any) {
          gate Gate<int>
          inc Inc
          back Pass<int>
          ---
          :start -> [1 -> gate:data, false -> gate:if]
          [back, «gate»] -> inc -> [back, :stop]
        }
      `,
      message: /`gate:res` never sends, because `gate` lets no message through/,
    },
    'a loop inside a component': {
      code: neva`
        def Main(start any) (stop any) {
          stuck Stuck
          ---
          :start -> 1 -> stuck -> :stop
        }

        ${MARKED_STUCK}
      `,
      message: /^`Main` never reaches `:stop`: `add:right` waits/,
    },
    'a loop in an injected component': neva`
      def Main(start any) (stop any) {
        run Run{Stuck}
        ---
        :start -> 1 -> run -> :stop
      }

      ${STEP}

      ${RUN}

      ${MARKED_STUCK}
    `,
    'a dependency that is handed down': neva`
      def Main(start any) (stop any) {
        outer Outer{step Stuck}
        ---
        :start -> 1 -> outer -> :stop
      }

      ${STEP}

      ${RUN}

      ${MARKED_STUCK}

      def Outer(data int) (res int) {
        run Run{step IStep}
        ---
        :data -> run -> :res
      }
    `,
    'a dead handler of a stream with items': {
      code: neva`
        import {
          streams
        }

        def Main(start any) (stop any) {
          just streams.Just<int>
          map streams.Map<int, int>{Stuck}
          wait streams.Wait
          ---
          :start -> 1 -> just -> map -> wait -> :stop
        }

        ${MARKED_STUCK}
      `,
      message: /`add:right` waits/,
    },
    'a public component': {
      code: neva`
        pub def Stuck(data int) (res int) {
          add Add
          ---
          :data -> add:left
          add -> [«add:right», :res]
        }
      `,
      message: /^`Stuck` can never send anything/,
    },
    'its user is not blamed as well': neva`
      //- main/main.neva
      import { @:lib }

      def Main(start any) (stop any) {
        stuck lib.Stuck
        ---
        :start -> 1 -> stuck -> :stop
      }

      //- lib/lib.neva
      pub ${STUCK.replace('add:right', '«add:right»')}
    `,
    '`res` and `err` meet': {
      code: neva`
        import {
          os
          strconv
        }

        def Main(start any) (stop any) {
          env os.Getenv
          atoi strconv.Atoi
          lock Lock<int>
          ---
          :start -> 'N' -> env -> atoi
          atoi:res -> lock:data
          atoi:err -> «lock:sig»
          lock -> :stop
        }
      `,
      message: /`lock` needs `lock:data` and `lock:sig`, but `atoi` feeds only one of them/,
      hint: /fan-in/,
    },
    'they meet after leaving a component': neva`
      import {
        strconv
      }

      def Main(start any) (stop any) {
        parse Parse
        lock Lock<int>
        ---
        :start -> 'x' -> parse
        parse:res -> lock:data
        parse:err -> «lock:sig»
        lock -> :stop
      }

      def Parse(data string) (res int, err error) {
        atoi strconv.Atoi?
        ---
        :data -> atoi -> :res
      }
    `,
    'they meet behind a tap': neva`
      import {
        strconv
      }

      def Main(start any) (stop any) {
        tap Tap<string>{strconv.Atoi}
        lock Lock<string>
        ---
        :start -> 'x' -> tap
        tap:res -> lock:data
        tap:err -> «lock:sig»
        lock -> :stop
      }
    `,
    'merged branches are still one message': neva`
      import {
        fmt
        os
        strconv
      }

      def Main(start any) (stop any) {
        env os.Getenv
        atoi strconv.Atoi
        print fmt.Println<any>
        lock Lock<any>
        ---
        :start -> 'N' -> env -> atoi
        [atoi:res, atoi:err] -> print
        print:res -> lock:data
        print:err -> «lock:sig»
        lock -> :stop
      }
    `,
    'a select needs every `then`': neva`
      import {
        os
        strconv
      }

      def Main(start any) (stop any) {
        env os.Getenv
        atoi strconv.Atoi
        select Select<any>
        ---
        :start -> 'N' -> env -> atoi
        atoi:res -> [select:if[0], select:then[0]]
        atoi:err -> [select:if[1], «select:then[1]»]
        select -> :stop
      }
    `,
    'flipping the constant would not help': {
      code: neva`
        def Main(start any) (stop any) {
          cond Cond<int>
          add Add
          ---
          :start -> [1 -> cond:data, false -> cond:if]
          cond:then -> add:left
          cond:else -> «add:right»
          add -> :stop
        }
      `,
      message: /`cond` feeds only one of them/,
    },
    'a short wait group': {
      code: neva`
        import {
          sync
        }

        def Main(start any) (stop any) {
          group sync.WaitGroup
          ---
          :start -> [2 -> «group:count», group:sig]
          group -> :stop
        }
      `,
      message: /`group` waits for 2 signals, but only 1 comes/,
    },
    'a wait group that counts both branches': {
      code: neva`
        import {
          os
          strconv
          sync
        }

        def Main(start any) (stop any) {
          env os.Getenv
          atoi strconv.Atoi
          group sync.WaitGroup
          ---
          :start -> [2 -> «group:count», 'N' -> env -> atoi]
          [atoi:res, atoi:err] -> group:sig
          group -> :stop
        }
      `,
      message: /but only 1 comes/,
    },
    'a case that never matches': {
      code: neva`
        def Main(start any) (stop any) {
          switch Switch<int>
          inc Inc
          ---
          :start -> [1 -> inc -> switch:data, 1 -> switch:case[0]]
          «switch:case[0]» -> :stop
        }
      `,
      notes: ['the only message at `switch:data` is `2`'],
    },
    'a case that takes everything': neva`
      import {
        os
        strconv
      }

      def Main(start any) (stop any) {
        env os.Getenv
        atoi strconv.Atoi
        switch Switch<int>
        del Del
        drop Del
        ---
        :start -> 'N' -> env -> atoi
        atoi:err -> drop
        atoi:res -> [switch:data, switch:case[0]]
        switch:case[0] -> del
        «switch:else» -> :stop
      }
    `,
    'a loop that goes round for ever': neva`
      def Main(start any) (stop any) {
        seed Pass<int>
        neg Neg
        switch Switch<int>
        ---
        :start -> 1 -> seed
        [seed, switch:else] -> neg -> [switch:data, 0 -> switch:case[0]]
        «switch:case[0]» -> :stop
      }
    `,
    'a tag that never comes': neva`
      def Main(start any) (stop any) {
        switch Switch<Mode>
        ---
        :start -> [Mode::Slow -> switch:data, Mode::Fast -> switch:case[0]]
        «switch:case[0]» -> :stop
      }

      type Mode union {
        Fast
        Slow
      }
    `,
    'the error of `Lift`': neva`
      import {
        errors
      }

      def Main(start any) (stop any) {
        lift errors.Lift<int, int>{Inc}
        del Del
        ---
        :start -> 1 -> lift
        lift:res -> del
        «lift:err» -> :stop
      }
    `,
    'what a `Match` picks': neva`
      def Main(start any) (stop any) {
        match Match<int>
        switch Switch<int>
        ---
        :start -> [1 -> match:data, 1 -> match:if[0], 5 -> match:then[0], 6 -> match:else, 6 -> switch:case[0]]
        match -> switch:data
        «switch:case[0]» -> :stop
      }
    `,
    'a loop in another package is reported at the node that leads there': {
      code: neva`
        //- main/main.neva
        import { @:lib }

        def Main(start any) (stop any) {
          «pair» lib.Pair
          ---
          :start -> 1 -> pair:data
          pair:total -> :stop
        }
        //- lib/lib.neva
        pub def Pair(data int) (total int, echo int) {
          add Add
          ---
          :data -> [add:left, :echo]
          add -> [add:right, :total]
        }
      `,
      message: /: in `Pair`, `add:right` waits/,
    },
    'a loop whose seed comes too late': {
      code: neva`
        def Main(start any) (stop any) {
          reset If<any>
          zero Pass<int>
          total Pass<int>
          state Lock<int>
          ---
          :start -> false -> reset
          reset:then -> 0 -> zero
          reset:else -> state:sig
          [zero, total] -> «state:data»
          state -> [total, :stop]
        }
      `,
      hint: /^seed the loop/,
    },
  },
});
