import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const join = (receivers: string) => neva`
  pub def Step(data int) (res int) {
    n FanIn<int>
    ---
    :data -> [${receivers}]
    n -> :res
  }
`;
const LANES = neva`
  def Lanes([lane] int) ([lane] int) {
    :lane[0] -> :lane[0]
    :lane[1] -> :lane[1]
  }
`;

testRule('array-port-hole', {
  valid: {
    'any order and spelling': join('n[2], n:data[0], n[1]'),
    'links without names': neva`
      ${LANES}

      pub def Two(a int, b int) (x int, y int) {
        n Lanes
        ---
        :a -> n[0] -> :x
        :b -> n[1] -> :y
      }
    `,
    'a repeated slot may be the missing one': { code: join('n[1], n[1]'), also: ['port-usage'] },
    'so may an address without a slot': { code: join('n:data, n[1]'), also: ['invalid-slot'] },
  },
  invalid: {
    'in the middle': {
      code: join('n[0], «n[2]»'),
      release: ['0.31', '0.41'],
      message: 'array inport `n:data` skips slot 1',
      hint: 'slots count from 0 without gaps: renumber `[2]` to `[1]`, or connect slot 1',
      output: join('n[0], n[1]'),
      safe: false,
    },
    'several gaps': {
      code: join('n[7], «n[1]», n[2]'),
      message: 'array inport `n:data` skips slots 0 and 3 to 6',
      output: join('n[0], n[1], n[2]'),
    },
    'an own inport': {
      code: neva`
        pub def Last([data] int) (res int) {
          «:data[1]» -> :res
        }
      `,
      message: 'array inport `:data` skips slot 0',
    },
    'an outport in a fan-in': {
      code: neva`
        pub def Step(data int) (res int) {
          n FanOut<int>
          ---
          :data -> n
          [n[0], «n[3]»] -> :res
        }
      `,
      message: 'array outport `n:data` skips slots 1 and 2',
    },
    'a link is one finding for both sides': {
      code: neva`
        ${LANES}

        pub def Two(a int, b int) (x int, y int) {
          n Lanes
          ---
          :a -> n:lane[0] -> :x
          :b -> «n:lane[2]» -> :y
        }
      `,
      output: neva`
        ${LANES}

        pub def Two(a int, b int) (x int, y int) {
          n Lanes
          ---
          :a -> n:lane[0] -> :x
          :b -> n:lane[1] -> :y
        }
      `,
    },
    'a branch of a switch': {
      code: neva`
        pub def Route(data int) ([res] int) {
          :data -> switch {
          1 -> :res[0]
          _ -> «:res[2]»
          }
        }
      `,
      release: '0.31',
    },
    'links that the compiler counts apart': {
      code: neva`
        ${LANES}

        pub def Two(a int, b int) (x int, y int) {
          n Lanes
          ---
          :a -> n:lane[0] -> :x
          :b -> «n[1]» -> :y
        }
      `,
      output: neva`
        ${LANES}

        pub def Two(a int, b int) (x int, y int) {
          n Lanes
          ---
          :a -> n:lane[0] -> :x
          :b -> n:lane[1] -> :y
        }
      `,
      safe: true,
    },
    'a mistyped slot leaves the other pairs alone': {
      code: neva`
        pub def Name(data int) (res int) {
          match Match<int>
          ---
          :data -> [match:data, 0 -> match:else, 1 -> match:if[2], 10 -> match:then[0], 2 -> «match:if[1]», 20 -> match:then[1]]
          match -> :res
        }
      `,
      output: neva`
        pub def Name(data int) (res int) {
          match Match<int>
          ---
          :data -> [match:data, 0 -> match:else, 1 -> match:if[0], 10 -> match:then[0], 2 -> match:if[1], 20 -> match:then[1]]
          match -> :res
        }
      `,
    },
    'a slot whose connection is missing is not closed up': {
      code: neva`
        pub def Name(data int) (res int) {
          match Match<int>
          ---
          :data -> [match:data, 0 -> match:else, 10 -> match:then[0], 2 -> «match:if[1]», 20 -> match:then[1]]
          match -> :res
        }
      `,
      hint: 'slots count from 0 without gaps: connect slot 0',
      output: null,
    },
  },
});
