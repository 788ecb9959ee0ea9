import { testRule } from '../support/rule-tester.js';

const def = (header: string, ...lines: string[]) => [`${header} {`, ...lines].join('\n\t') + '\n}\n';
const wait = (duration: string, alias = '') =>
  `import { ${alias && `${alias} `}time }\n${def('pub def Wait(sig any) (res any)', `after ${alias || 'time'}.After`, '---', `:sig -> ${duration} -> after -> :res`)}`;
const send = (literal: string) => def('pub def Send(sig any) (res any)', `:sig -> ${literal} -> :res`);

testRule('handwritten-constant', {
  valid: {
    'the named constant': wait('$time.second'),
    'another duration': wait('2000000000'),
    'a number that is no duration': send('1000000000'),
    'an int constant': 'pub const billion int = 1000000000\n',
    'too few digits': send('2.72'),
    'other digits': send('3.145'),
    'the declaration of pi': 'pub const pi float = 3.14159\n',
  },
  invalid: {
    'a duration': {
      code: wait('«1000000000»'),
      message: '`1000000000` is `time.second` typed out',
      output: wait('$time.second'),
      safe: true,
    },
    'under an alias': { code: wait('«60000000000»', 't'), output: wait('$t.minute', 't') },
    'without the import': {
      code: `//- lib/lib.neva\nimport { time }\n#extern(nap)\npub def Nap(span time.Duration) (res any)\n//- app/app.neva\nimport { @:lib }\n${def('pub def Rest(sig any) (res any)', 'nap lib.Nap', '---', ':sig -> «1000000» -> nap -> :res')}`,
      hint: 'use `$time.millisecond`',
      output: null,
    },
    'a constant': {
      code: 'import { time }\npub const tick time.Duration = «1000»\n',
      hint: 'use `$time.microsecond` in place of `$tick`',
      output: null,
    },
    'pi cut short': { code: send('«3.14»'), hint: 'declare `const pi float = 3.141592653589793` once, and use `$pi`' },
    'pi rounded': send('«-3.1416»'),
  },
});
