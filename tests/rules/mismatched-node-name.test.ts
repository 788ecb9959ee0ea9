import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const relay = (node: string) => neva`
  import { strings }

  pub def Relay(data string) (res string) {
    ${node}
    ---
    :data -> ${node.split(/[« »]+/).find(Boolean)} -> :res
  }
`;
const wrapped = (name: string) => neva`
  interface IStep(string) (string)

  def Run(data string) (res string) {
    inner IStep
    ---
    :data -> inner -> :res
  }

  ${relay(`${name} Run{strings.ToUpper}`)}
`;

testRule('mismatched-node-name', {
  valid: {
    'the same name': relay('to_upper strings.ToUpper'),
    'a longer name': relay('title_to_upper strings.ToUpper'),
    'both names, and a slot': wrapped('run_to_upper'),
    'two of a kind': neva`
      pub def Relay(data string) (res string) {
        a Pass<string>
        b Pass<string>
        ---
        :data -> a -> b -> :res
      }
    `,
    'a keyword': neva`
      pub def Box(data int) (res any) {
        box Struct<struct { id int }>
        ---
        :data -> box:id
        box -> :res
      }
    `,
    'before the guide asked for it': { code: relay('shout strings.ToUpper'), release: '0.33' },
    'a user replaces the node by its name': {
      code: neva`
        pub def Outer(data int) (res int) {
          run_less Run{step Less}
          ---
          :data -> run_less -> :res
        }

        def Run(data int) (res int) {
          step Inc
          ---
          :data -> step -> :res
        }

        def Less(data int) (res int) {
          dec Dec
          ---
          :data -> dec -> :res
        }
      `,
    },
    'the usual name would catch an injection': {
      code: neva`
        pub def Outer(data int) (res int) {
          run_less Run{inc Less}
          ---
          :data -> run_less -> :res
        }

        def Run(data int) (res int) {
          step Inc
          ---
          :data -> step -> :res
        }

        def Less(data int) (res int) {
          dec Dec
          ---
          :data -> dec -> :res
        }
      `,
    },
  },
  invalid: {
    'another name': {
      code: relay('«shout» strings.ToUpper'),
      message: 'the node `shout` is not named after `ToUpper`',
      output: relay('to_upper strings.ToUpper'),
      // A user in another module may replace the node by its name.
      safe: false,
    },
    'only the wrapper': { code: wrapped('«run»'), output: wrapped('run_to_upper') },
    'a node of a private component': {
      code: neva`
        def Main(start any) (stop any) {
          «relay» Pass<any>
          ---
          :start -> relay -> :stop
        }
      `,
      safe: true,
      output: neva`
        def Main(start any) (stop any) {
          pass Pass<any>
          ---
          :start -> pass -> :stop
        }
      `,
    },
  },
});
