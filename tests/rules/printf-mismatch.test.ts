import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('printf-mismatch', {
  valid: {
    'each argument, in any order and twice': neva`
      import { fmt }

      const one string = 'only $0'

      pub def Show(data any, text string) (sig any, err error) {
        printf fmt.Printf?
        ---
        :data -> [printf:args[0], printf:args[1]]
        :text -> '$1 $0 $1' -> printf:tpl
        printf:sig -> :sig
      }
    `,
    'a dollar sign without a number': neva`
      import { fmt }

      const one string = 'only $0'

      pub def Show(data any, text string) (sig any, err error) {
        printf fmt.Printf?
        ---
        :data -> [printf:args[0], printf:args[1]]
        :text -> '$0$ and $x $01' -> printf:tpl
        printf:sig -> :sig
      }
    `,
    'a template that is no constant': neva`
      import { fmt }

      const one string = 'only $0'

      pub def Show(data any, text string) (sig any, err error) {
        printf fmt.Printf?
        ---
        :data -> [printf:args[0], printf:args[1]]
        :text -> printf:tpl
        printf:sig -> :sig
      }
    `,
    'a bypass of unknown width': neva`
      import { fmt }

      const one string = 'only $0'

      pub def Show([data] any, text string) (sig any, err error) {
        printf fmt.Printf?
        ---
        :data[*] -> printf:args[*]
        :text -> '$0 $1 $2' -> printf:tpl
        printf:sig -> :sig
      }
    `,
  },
  invalid: {
    'a placeholder too many': {
      code: neva`
        import { fmt }

        const one string = 'only $0'

        pub def Show(data any, text string) (sig any, err error) {
          printf fmt.Printf?
          ---
          :data -> [printf:args[0], printf:args[1]]
          :text -> «'$0 $1 $2'» -> printf:tpl
          printf:sig -> :sig
        }
      `,
      release: ['0.31', '0.41'],
      message: 'the template uses `$2`, but `printf:args` has 2 slots',
      hint: 'connect `printf:args[2]`, or use no placeholder above `$1`',
    },
    'counted from one': {
      code: neva`
        import { fmt }

        const one string = 'only $0'

        pub def Show(data any, text string) (sig any, err error) {
          printf fmt.Printf?
          ---
          :data -> [printf:args[0], printf:args[1]]
          :text -> «'$1 $2'» -> printf:tpl
          printf:sig -> :sig
        }
      `,
      hint: 'number the placeholders from `$0`',
    },
    'an unused argument': {
      code: neva`
        import { fmt }

        const one string = 'only $0'

        pub def Show(data any, text string) (sig any, err error) {
          printf fmt.Printf?
          ---
          :data -> [printf:args[0], printf:args[1]]
          :text -> «$one» -> printf:tpl
          printf:sig -> :sig
        }
      `,
      message: 'the template does not use `printf:args[1]`',
    },
    'the verbs of another language': {
      code: neva`
        import { fmt }

        const one string = 'only $0'

        pub def Show(data any, text string) (sig any, err error) {
          printf fmt.Printf?
          ---
          :data -> [printf:args[0], printf:args[1]]
          :text -> «'%d %s'» -> printf:tpl
          printf:sig -> :sig
        }
      `,
      hint: /^write `\$0` and `\$1` in the template/,
    },
    'a gap that no bypass can fill': neva`
      import { fmt }

      const one string = 'only $0'

      pub def Show([data] any, text string) (sig any, err error) {
        printf fmt.Printf?
        ---
        :data[*] -> printf:args[*]
        :text -> «'$0 $2'» -> printf:tpl
        printf:sig -> :sig
      }
    `,
  },
});
