import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const EMPTY = neva`
  def Main(start any) (stop any) {
    :start -> :stop
  }
`;

testRule('invalid-main', {
  valid: {
    'a program': EMPTY,
    'ports without types': {
      code: neva`
        def Main(start) (stop) {
          :start -> :stop
        }
      `,
      release: '0.28',
    },
    'an imported package is a library': neva`
      //- lib/lib.neva
      pub def Main(data int) (res int) {
        :data -> :res
      }

      //- app/app.neva
      import { @:lib }

      pub def Step(data int) (res int) {
        n lib.Main
        ---
        :data -> n -> :res
      }
    `,
  },
  invalid: {
    'a public neighbour': {
      code: neva`
        «pub» const one int = 1

        ${EMPTY}
      `,
      output: neva`
        const one int = 1

        ${EMPTY}
      `,
    },
    'in another file': neva`
      //- main/a.neva
      «pub» const one int = 1

      //- main/main.neva
      ${EMPTY}
    `,
    'another port name': {
      code: neva`
        def Main(«go any») (stop any) {
          :go -> :stop
        }
      `,
      mended: neva`
        def Main(start any) (stop any) {
          :start -> :stop
        }
      `,
    },
    'another type': neva`
      def Main(start «int») (stop any) {
        :start -> :stop
      }
    `,
    'an array port': {
      code: neva`
        def Main(start any) («[stop] any») {
          :start -> :stop[0]
        }
      `,
      mended: neva`
        def Main(start any) (stop any) {
          :start -> :stop
        }
      `,
    },
    'type parameters': {
      code: neva`
        def Main<«T»>(start any) (stop any) {
          :start -> :stop
        }
      `,
      mended: neva`
        def Main(start any) (stop any) {
          :start -> :stop
        }
      `,
    },
    'an interface node': neva`
      interface IStep(any) (any)

      def Main(start any) (stop any) {
        n «IStep»
        ---
        :start -> n -> :stop
      }
    `,
    overloaded: neva`
      ${EMPTY}

      def «Main»(start int) (stop int) {
        :start -> :stop
      }
    `,
  },
});
