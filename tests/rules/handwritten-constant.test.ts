import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const send = (literal: string) => neva`
  pub def Send(sig any) (res any) {
    :sig -> ${literal} -> :res
  }
`;

testRule('handwritten-constant', {
  valid: {
    'the named constant': neva`
      import { time }

      pub def Wait(sig any) (res any) {
        after time.After
        ---
        :sig -> $time.second -> after -> :res
      }
    `,
    'another duration': neva`
      import { time }

      pub def Wait(sig any) (res any) {
        after time.After
        ---
        :sig -> 2000000000 -> after -> :res
      }
    `,
    'a number that is no duration': send('1000000000'),
    'an int constant': 'pub const billion int = 1000000000\n',
    'too few digits': send('2.72'),
    'other digits': send('3.145'),
    'the declaration of pi': 'pub const pi float = 3.14159\n',
  },
  invalid: {
    'a duration': {
      code: neva`
        import { time }

        pub def Wait(sig any) (res any) {
          after time.After
          ---
          :sig -> «1000000000» -> after -> :res
        }
      `,
      message: '`1000000000` is `time.second` typed out',
      output: neva`
        import { time }

        pub def Wait(sig any) (res any) {
          after time.After
          ---
          :sig -> $time.second -> after -> :res
        }
      `,
      safe: true,
    },
    'under an alias': {
      code: neva`
        import { t time }

        pub def Wait(sig any) (res any) {
          after t.After
          ---
          :sig -> «60000000000» -> after -> :res
        }
      `,
      output: neva`
        import { t time }

        pub def Wait(sig any) (res any) {
          after t.After
          ---
          :sig -> $t.minute -> after -> :res
        }
      `,
    },
    'without the import': {
      code: neva`
        //- lib/lib.neva
        import { time }

        #extern(nap)
        pub def Nap(span time.Duration) (res any)

        //- app/app.neva
        import { @:lib }

        pub def Rest(sig any) (res any) {
          nap lib.Nap
          ---
          :sig -> «1000000» -> nap -> :res
        }
      `,
      hint: 'use `$time.millisecond`',
      output: null,
    },
    'a constant': {
      code: neva`
        import { time }

        pub const tick time.Duration = «1000»
      `,
      hint: 'use `$time.microsecond` in place of `$tick`',
      output: null,
    },
    'pi cut short': { code: send('«3.14»'), hint: 'declare `const pi float = 3.141592653589793` once, and use `$pi`' },
    'pi rounded': send('«-3.1416»'),
  },
});
