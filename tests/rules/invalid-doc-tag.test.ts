import { neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('invalid-doc-tag', {
  valid: {
    'every port': neva`
      // Keeps a number.
      // @INPORT data The number.
      // @outport res The same.
      // @example 1 -> step
      pub def Step(data int) (res int) {
        :data -> :res
      }
    `,
    'before tags were checked': {
      code: neva`
        // @inport nothing
        pub def Step(data int) (res int) {
          :data -> :res
        }
      `,
      release: '0.36',
    },
    'a detached comment': neva`
      // @inport nothing

      pub def Step(data int) (res int) {
        :data -> :res
      }
    `,
    'unnamed ports': neva`
      // @inport _ In.
      // @outport _ Out.
      pub interface IStep(int) (int)
    `,
  },
  invalid: {
    'an unknown port': {
      code: neva`
        // «@inport dta» In.
        // @outport res Out.
        pub def Step(data int) (res int) {
          :data -> :res
        }
      `,
      hint: 'did you mean `data`?',
    },
    'a port left out': {
      code: neva`
        // «@inport data» In.
        pub def Step(data int) (res int) {
          :data -> :res
        }
      `,
      hint: 'add `@outport res`',
    },
    'on a type': neva`
      // «@inport data» In.
      pub type Id int
    `,
    'unnamed ports in an earlier release': {
      code: neva`
        // «@inport _» In.
        // @outport res Out.
        pub interface IStep(int) (res int)
      `,
      release: '0.40',
    },
    'the last overload against the first': neva`
      pub def Step(text string) (res string) {
        :text -> :res
      }

      // «@inport data» In.
      // @outport res Out.
      pub def Step(data int) (res int) {
        :data -> :res
      }
    `,
  },
});
