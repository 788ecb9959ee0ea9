import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const add = (left: string, right: string, node = 'Add') => neva`
  pub def Sum(a ${left}, b ${right}) (res any) {
    n ${node}
    ---
    :a -> n:left
    :b -> n:right
    n -> :res
  }
`;
const RUN = neva`
  interface IStep(bool) (bool)

  def Run(data bool) (res bool) {
    inner IStep
    ---
    :data -> inner -> :res
  }
`;

testRule('unresolved-overload', {
  valid: {
    'by the senders': add('float', 'float'),
    'by the receiver': neva`
      #extern(a)
      def Read(data string) (res int)

      #extern(b)
      def Read(data string) (res bool)

      pub def Step(data string) (res bool) {
        n Read
        ---
        :data -> n -> :res
      }
    `,
    'by the interface of a slot': neva`
      import { streams }

      pub def Total(data stream<int>, zero int) (res int) {
        n streams.Reduce<int, int>{Add}
        ---
        :data -> n:data
        :zero -> n:init
        n -> :res
      }
    `,
    'a misspelt port': { code: add('int', 'int').replace('n:left', 'n:lefft'), also: ['unresolved-name'] },
    'a sender of unknown type': { code: add('Nothing', 'Nothing'), also: ['unresolved-name'] },
    'type arguments': { code: add('int', 'int', 'Add<int>'), also: ['type-argument-count'] },
    'an unused node': {
      code: neva`
        pub def Step(data int) (res int) {
          n Add
          ---
          :data -> :res
        }
      `,
      also: ['port-usage'],
    },
    'a type with an unknown part is reported elsewhere': {
      code: neva`
        pub def Next(data list<Typo>) (res int) {
          inc Inc
          ---
          :data -> inc -> :res
        }
      `,
      also: ['unresolved-name'],
    },
  },
  invalid: {
    none: {
      code: add('int', 'float', '«Add»'),
      message: 'no overload of `Add` takes `int` on `left` and takes `float` on `right`',
    },
    several: {
      code: neva`
        def Keep(data int) (res int) {
          :data -> :res
        }

        def Keep(data any) (res any) {
          :data -> :res
        }

        pub def Step(data int) (res any) {
          n «Keep»
          ---
          :data -> n -> :res
        }
      `,
      notes: ['it could be `Keep(data int) (res int)`', 'it could be `Keep(data any) (res any)`'],
    },
    'a dependency': neva`
      ${RUN}

      pub def Step(data bool) (res bool) {
        n Run{«Inc»}
        ---
        :data -> n -> :res
      }
    `,
    'a type parameter': {
      code: neva`
        pub def Twice<T>(data T) (res T) {
          add «Add»
          ---
          :data -> [add:left, add:right]
          add -> :res
        }
      `,
      message: /takes `T` on `left`/,
      hint: /^an overload is chosen once, not for each `T`/,
      output: null,
    },
    'an integer literal among floats': {
      code: neva`
        pub def Warmer(data float) (res float) {
          add «Add»
          ---
          :data -> [add:left, 32 -> add:right]
          add -> :res
        }
      `,
      output: neva`
        pub def Warmer(data float) (res float) {
          add Add
          ---
          :data -> [add:left, 32.0 -> add:right]
          add -> :res
        }
      `,
    },
  },
});
