import { ECHO, neva } from '../support/neva.js';
import { testRule } from '../support/rule-tester.js';

const unnamed = (node: string) => neva`
  ${ECHO}

  pub def Step(data int) (res int) {
    ${node}
    ---
    :data -> echo -> :res
  }
`;

testRule('invalid-node', {
  valid: { 'unnamed in an old release': { code: unnamed('Echo'), release: '0.34' } },
  invalid: {
    unnamed: { code: unnamed('«Echo»'), release: '0.35', output: unnamed('echo Echo'), safe: true },
    'named like the own ports': neva`
      ${ECHO}

      pub def Step(data int) (res int) {
        «in» Echo
        ---
        :data -> :res
      }
    `,
    'an injection into an interface': neva`
      ${ECHO}

      pub interface IStep(int) (int)

      pub def Step(data int) (res int) {
        n IStep{«Echo»}
        ---
        :data -> n -> :res
      }
    `,
    'a Union of no union': neva`
      pub def Step(data int) (res int) {
        n Union<«int»>
        ---
        :data -> [n:data, n:tag]
        n -> :res
      }
    `,
  },
});
