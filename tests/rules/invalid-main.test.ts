import { def, main, step } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const EMPTY = main(':start -> :stop');

testRule('invalid-main', {
  valid: {
    'a program': EMPTY,
    'ports without types': { code: def('def Main(start) (stop)', ':start -> :stop'), release: '0.28' },
    'an imported package is a library': `//- lib/lib.neva\n${def('pub def Main(data int) (res int)', ':data -> :res')}//- app/app.neva\nimport { @:lib }\n${step('n lib.Main; ---; :data -> n -> :res')}`,
  },
  invalid: {
    'a public neighbour': { code: `«pub» const one int = 1\n${EMPTY}`, output: `const one int = 1\n${EMPTY}` },
    'in another file': `//- main/a.neva\n«pub» const one int = 1\n//- main/main.neva\n${EMPTY}`,
    'another port name': def('def Main(«go any») (stop any)', ':go -> :stop'),
    'another type': def('def Main(start «int») (stop any)', ':start -> :stop'),
    'an array port': def('def Main(start any) («[stop] any»)', ':start -> :stop[0]'),
    'type parameters': def('def Main<«T»>(start any) (stop any)', ':start -> :stop'),
    'an interface node': `interface IStep(any) (any)\n${main('n «IStep»; ---; :start -> n -> :stop')}`,
    overloaded: EMPTY + def('def «Main»(start int) (stop int)', ':start -> :stop'),
  },
});
