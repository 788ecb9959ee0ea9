import { def, main, RISKY, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const attempt = (body: string) => RISKY + def('pub def Try(data int) (res int, err error)', body);

testRule('unhandled-error', {
  valid: {
    guarded: attempt('n IRisky?; ---; :data -> n -> :res'),
    discarded: RISKY + step('n IRisky; drop Del; ---; :data -> n; n:res -> :res; n:err -> drop'),
    'another name': `pub interface IOdd(data int) (res int, failure error)\n${step('n IOdd; ---; :data -> n; n:res -> :res')}`,
    'an unused node': { code: RISKY + step('n IRisky; ---; :data -> :res'), also: ['port-usage'] },
  },
  invalid: {
    'where a guard would do': {
      code: attempt('a IRisky?; «b» IRisky; ---; :data -> a -> b; b:res -> :res'),
      message: 'nothing handles the errors that `b:err` sends',
      output: attempt('a IRisky?; b IRisky?; ---; :data -> a -> b; b:res -> :res'),
    },
    'in Main': {
      code: `import { fmt }\n${main('«say» fmt.Println<any>; ---; :start -> say; say:res -> :stop')}`,
      hint: 'to end the program on an error, declare `panic runtime.Panic` and add `say:err -> panic`',
      notes: '`fmt.Println` has no `err` outport in Neva 0.26 to 0.31',
    },
    'with the names of an old release': {
      code: RISKY + step('«n» IRisky; ---; :data -> n; n:res -> :res'),
      release: '0.31',
      hint: /`panic Panic`/,
    },
  },
});
