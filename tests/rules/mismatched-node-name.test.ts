import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('mismatched-node-name', {
  valid: {
    'the same name': neva`
      import { strings }

      pub def Relay(data string) (res string) {
        to_upper strings.ToUpper
        ---
        :data -> to_upper -> :res
      }
    `,
    'a longer name': neva`
      import { strings }

      pub def Relay(data string) (res string) {
        title_to_upper strings.ToUpper
        ---
        :data -> title_to_upper -> :res
      }
    `,
    'both names, and a slot': neva`
      interface IStep(string) (string)

      def Run(data string) (res string) {
        inner IStep
        ---
        :data -> inner -> :res
      }
      import { strings }

      pub def Relay(data string) (res string) {
        run_to_upper Run{strings.ToUpper}
        ---
        :data -> run_to_upper -> :res
      }
    `,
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
    'before the guide asked for it': {
      code: neva`
        import { strings }

        pub def Relay(data string) (res string) {
          shout strings.ToUpper
          ---
          :data -> shout -> :res
        }
      `,
      release: '0.33',
    },
  },
  invalid: {
    'another name': {
      code: neva`
        import { strings }

        pub def Relay(data string) (res string) {
          «shout» strings.ToUpper
          ---
          :data -> shout -> :res
        }
      `,
      message: 'the node `shout` is not named after `ToUpper`',
      output: neva`
        import { strings }

        pub def Relay(data string) (res string) {
          to_upper strings.ToUpper
          ---
          :data -> to_upper -> :res
        }
      `,
      safe: true,
    },
    'only the wrapper': {
      code: neva`
        interface IStep(string) (string)

        def Run(data string) (res string) {
          inner IStep
          ---
          :data -> inner -> :res
        }
        import { strings }

        pub def Relay(data string) (res string) {
          «run» Run{strings.ToUpper}
          ---
          :data -> run -> :res
        }
      `,
      output: neva`
        interface IStep(string) (string)

        def Run(data string) (res string) {
          inner IStep
          ---
          :data -> inner -> :res
        }
        import { strings }

        pub def Relay(data string) (res string) {
          run_to_upper Run{strings.ToUpper}
          ---
          :data -> run_to_upper -> :res
        }
      `,
    },
  },
});
