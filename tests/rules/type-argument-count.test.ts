import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const through = (node: string, type = 'int') => neva`
  pub def Step(data ${type}) (res any) {
    n ${node}
    ---
    :data -> n -> :res
  }
`;

testRule('type-argument-count', {
  valid: {
    'as many as parameters': through('Pass<dict<int>>', 'dict<int>'),
    'an implied any': { code: through('Pass'), release: ['0.31', '0.37'] },
  },
  invalid: {
    'none on a type': {
      code: neva`
        pub def Step(data «list») (res any) {
          :data -> :res
        }
      `,
      message: '`list` takes 1 type argument, but is given none',
      severity: 'error',
    },
    'in an unused type': { code: 'pub type Ids «dict<string, int>»\n', severity: 'warning' },
    'on a type parameter': neva`
      pub def Keep<T>(data «T<int>») (res any) {
        :data -> :res
      }
    `,
    'none on a node': { code: through('«Pass»'), release: '0.38', output: through('Pass<int>') },
    'the item type of a container': {
      code: neva`
        import { lists }

        ${through('«lists.FromStream»', 'stream<bool>')}
      `,
      hint: 'write `lists.FromStream<bool>`',
    },
    'too many on a node': { code: through('«Pass<int, int>»'), output: through('Pass<int>') },
    'on what became an overload': {
      code: through('«Inc<int>»'),
      notes: '`Inc` takes 1 type argument in Neva 0.26 to 0.31',
      output: through('Inc'),
    },
    'where the argument makes the ports': {
      code: neva`
        pub def Step(data int) (res int) {
          n «Struct»
          ---
          :data -> n:age
          n -> :res
        }
      `,
      release: '0.31',
    },
    'senders of several types call for `any`': {
      code: neva`
        pub def Either(a int, b string) (res any) {
          pass «Pass»
          ---
          [:a, :b] -> pass -> :res
        }
      `,
      hint: 'write `Pass<any>`',
      output: neva`
        pub def Either(a int, b string) (res any) {
          pass Pass<any>
          ---
          [:a, :b] -> pass -> :res
        }
      `,
    },
    'a dependency takes the type of its interface': {
      code: neva`
        import {
          fmt
          streams
        }

        pub def Show(data stream<int>) (res stream<int>, err error) {
          for_each streams.ForEach<int>{«fmt.Println»}?
          ---
          :data -> for_each -> :res
        }
      `,
      output: neva`
        import {
          fmt
          streams
        }

        pub def Show(data stream<int>) (res stream<int>, err error) {
          for_each streams.ForEach<int>{fmt.Println<int>}?
          ---
          :data -> for_each -> :res
        }
      `,
    },
  },
});
