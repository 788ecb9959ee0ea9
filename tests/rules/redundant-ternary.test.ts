import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const old = (code: string) => ({ code, release: ['0.26', '0.33'] });

testRule('redundant-ternary', {
  valid: {
    'other constants': old(neva`
      pub def Pick(on bool) (res int) {
        (:on ? 1 : 0) -> :res
      }
    `),
    'one branch is a port': old(neva`
      pub def Pick(on bool, other bool) (res bool) {
        (:on ? :other : false) -> :res
      }
    `),
    'a node with one constant': neva`
      pub def Pick(on bool, other bool) (res bool) {
        t Ternary<bool>
        ---
        :on -> [t:if, true -> t:then]
        :other -> t:else
        t -> :res
      }
    `,
  },
  invalid: {
    'true or false': {
      ...old(neva`
        pub def Pick(on bool) (res bool) {
          «(:on ? true : false)» -> :res
        }
      `),
      message: 'picking `true` or `false` only repeats `:on`',
      hint: 'write `:on` in its place',
      output: neva`
        pub def Pick(on bool) (res bool) {
          :on -> :res
        }
      `,
      safe: true,
    },
    'false or true': {
      ...old(neva`
        pub def Pick(count int) (res bool) {
          «((:count > 3) ? false : true)» -> :res
        }
      `),
      message: 'picking `false` or `true` only negates `(:count > 3)`',
      output: neva`
        pub def Pick(count int) (res bool) {
          not Not
          ---
          (:count > 3) -> not -> :res
        }
      `,
    },
    'the same twice': {
      ...old(neva`
        pub def Pick(on bool) (res bool) {
          «(:on ? true : true)» -> :res
        }
      `),
      message: 'the ternary picks `true` whatever `:on` is',
      output: null,
    },
    'a node': {
      code: neva`
        pub def Pick(on bool) (res bool) {
          «t Ternary<bool>»
          ---
          :on -> [true -> t:then, t:if, false -> t:else]
          t -> :res
        }
      `,
      output: neva`
        pub def Pick(on bool) (res bool) {
          :on -> :res
        }
      `,
      safe: true,
    },
    'a node that negates, in a wider fan-out': {
      code: neva`
        pub def Pick(on bool) (res bool, same bool) {
          «t Ternary<bool>»
          ---
          :on -> [t:if, :same, false -> t:then, true -> t:else]
          t -> :res
        }
      `,
      output: neva`
        pub def Pick(on bool) (res bool, same bool) {
          t Not
          ---
          :on -> [t, :same]
          t -> :res
        }
      `,
    },
    'constants that are all that their trigger does': {
      code: neva`
        pub def Pick(on bool, sig any) (res bool) {
          «t Ternary<bool>»
          ---
          :on -> t:if
          :sig -> [true -> t:then, false -> t:else]
          t -> :res
        }
      `,
      output: null,
    },
  },
});
