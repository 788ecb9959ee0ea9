import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const show = (template: string, args = ':data -> [printf:args[0], printf:args[1]]') => neva`
  import { fmt }

  const one string = 'only $0'

  pub def Show(${args.includes('*') ? '[data]' : 'data'} any, text string) (sig any, err error) {
    printf fmt.Printf?
    ---
    ${args}
    :text -> ${template}printf:tpl
    printf:sig -> :sig
  }
`;
const BYPASS = ':data[*] -> printf:args[*]';

testRule('printf-mismatch', {
  valid: {
    'each argument, in any order and twice': show("'$1 $0 $1' -> "),
    'a dollar sign without a number': show("'$0$ and $x $01' -> "),
    'a template that is no constant': show(''),
    'a bypass of unknown width': show("'$0 $1 $2' -> ", BYPASS),
  },
  invalid: {
    'a placeholder too many': {
      code: show("«'$0 $1 $2'» -> "),
      release: ['0.31', '0.41'],
      message: 'the template uses `$2`, but `printf:args` has 2 slots',
      hint: 'connect `printf:args[2]`, or use no placeholder above `$1`',
    },
    'counted from one': { code: show("«'$1 $2'» -> "), hint: 'number the placeholders from `$0`' },
    'an unused argument': { code: show('«$one» -> '), message: 'the template does not use `printf:args[1]`' },
    'the verbs of another language': { code: show("«'%d %s'» -> "), hint: /^write `\$0` and `\$1` in the template/ },
    'a gap that no bypass can fill': show("«'$0 $2'» -> ", BYPASS),
  },
});
