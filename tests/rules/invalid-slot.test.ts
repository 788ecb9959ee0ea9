import { ECHO, neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const join = (second: string) => neva`
  pub def Step(data int) (res int) {
    n FanIn<int>
    ---
    :data -> [n[0], ${second}]
    n -> :res
  }
`;

testRule('invalid-slot', {
  valid: { 'a slot on each array port': join('n:data[1]') },
  invalid: {
    'no slot': {
      code: join('«n:data»'),
      message: '`n:data` is an array inport, so it needs a slot',
      output: join('n:data[1]'),
    },
    'a slot on a plain port': {
      code: neva`
        pub def Step(data int) (res int) {
          «:data[0]» -> :res
        }
      `,
      output: neva`
        pub def Step(data int) (res int) {
          :data -> :res
        }
      `,
    },
    'a link is one finding': neva`
      ${ECHO}

      pub def Step(data int) (res int) {
        n Echo
        ---
        :data -> «n[0]» -> :res
      }
    `,
    'the inport of a link, which the compiler overlooks': {
      code: neva`
        pub def Step(data int) (res int) {
          n FanIn<int>
          ---
          :data -> «n» -> :res
        }
      `,
      severity: 'warning',
    },
    'the same where it stops a program': {
      code: neva`
        def Main(start any) (stop any) {
          n FanIn<any>
          ---
          :start -> «n» -> :stop
        }
      `,
      severity: 'error',
    },
    'a bypass of a plain port': neva`
      pub def Join(data int) (res int) {
        n FanIn<int>
        ---
        «:data[*]» -> n:data[*]
        n -> :res
      }
    `,
  },
});
