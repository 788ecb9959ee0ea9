import { ECHO, neva, RISKY } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

testRule('invalid-guard', {
  valid: {
    'beside a written error': neva`
      ${RISKY}

      pub def Try(data int) (res int, err error) {
        a IRisky?
        b IRisky
        ---
        :data -> a -> b
        b:res -> :res
        b:err -> :err
      }
    `,
  },
  invalid: {
    'no error to pass on': {
      code: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          n Echo«?»
          ---
          :data -> n -> :res
        }
      `,
      output: neva`
        ${ECHO}

        pub def Step(data int) (res int) {
          n Echo
          ---
          :data -> n -> :res
        }
      `,
    },
    'nowhere to pass it, said once': {
      code: neva`
        ${RISKY}

        pub def Step(data int) (res int) {
          a IRisky«?»
          b IRisky?
          ---
          :data -> a -> b -> :res
        }
      `,
      hint: 'add `err error` to the outports of `Step`, or remove the `?` and connect `a:err`',
    },
    'connected as well': neva`
      ${RISKY}

      pub def Try(data int) (res int, err error) {
        n IRisky«?»
        ---
        :data -> n
        n:res -> :res
        n:err -> :err
      }
    `,
    'the missing outport is added': {
      code: neva`
        import { strconv }

        pub def Parse(data string) (res int) {
          atoi strconv.Atoi«?»
          ---
          :data -> atoi -> :res
        }
      `,
      output: neva`
        import { strconv }

        pub def Parse(data string) (res int, err error) {
          atoi strconv.Atoi?
          ---
          :data -> atoi -> :res
        }
      `,
    },
  },
});
