import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const SHAPE = neva`
  pub type Shape union {
    Dot
    Side int
  }
`;
const shapes = (first: string, second: string) => neva`
  ${SHAPE}

  pub def Test(data Shape) (res any) {
    kind Switch<Shape>
    ---
    :data -> [kind:data, ${first}, ${second}]
    [kind:case[0], kind:case[1], kind:else] -> :res
  }
`;

testRule('unreachable-case', {
  valid: {
    'any int': {
      code: neva`
        pub def Test(data int) (res any) {
          way0 Pass<any>
          way1 Pass<any>
          way2 Pass<any>
          ---
          :data -> switch {
          1 -> way0
          2 -> way1
          _ -> way2
        }
          [way0, way1, way2] -> :res
        }
      `,
      release: '0.31',
    },
    'every remainder, and the `_` that has to be there': {
      code: neva`
        pub def Test(data int) (res any) {
          way0 Pass<any>
          way1 Pass<any>
          way2 Pass<any>
          way3 Pass<any>
          ---
          (:data % 2) -> switch {
          0 -> way0
          1 -> way1
          -1 -> way2
          _ -> way3
        }
          [way0, way1, way2, way3] -> :res
        }
      `,
      release: '0.31',
    },
    'a repeated case': {
      code: neva`
        pub def Test(data int) (res any) {
          way0 Pass<any>
          way1 Pass<any>
          way2 Pass<any>
          ---
          :data -> switch {
          1 -> way0
          1 -> way1
          _ -> way2
        }
          [way0, way1, way2] -> :res
        }
      `,
      release: '0.31',
    },
    'the narrower pattern first': shapes('Shape::Side(1) -> kind:case[0]', 'Shape::Side -> kind:case[1]'),
    'a switch that never fires': neva`
      def Main(start any) (stop any) {
        kind Switch<int>
        del Del
        ---
        :start -> [:stop, 1 -> kind:case[0]]
        kind:case[0] -> kind:data
        kind:else -> del
      }
    `,
  },
  invalid: {
    'a remainder that cannot occur': {
      code: neva`
        pub def Test(data int) (res any) {
          way0 Pass<any>
          way1 Pass<any>
          way2 Pass<any>
          ---
          (:data % 3) -> switch {
          0 -> way0
          «3» -> way1
          _ -> way2
        }
          [way0, way1, way2] -> :res
        }
      `,
      release: '0.31',
      message: 'the case `3` is never taken: no message that can get so far matches it',
      notes: [/is between -2 and 2/],
    },
    'one finding for several': {
      code: neva`
        pub def Test(data int) (res any) {
          way0 Pass<any>
          way1 Pass<any>
          way2 Pass<any>
          way3 Pass<any>
          ---
          (:data & 1) -> switch {
          «2» -> way0
          1 -> way1
          4 -> way2
          _ -> way3
        }
          [way0, way1, way2, way3] -> :res
        }
      `,
      release: '0.31',
      message: /^the cases `2` and `4` are/,
    },
    'the wider pattern first': shapes('Shape::Side -> kind:case[0]', 'Shape::Side(1) -> «kind:case[1]»'),
  },
});
